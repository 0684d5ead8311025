<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Yahoo! JAPAN</ShortName>
  <Description>The Japanese web, by Yahoo! JAPAN</Description>
  <Alias>yj</Alias>
  <Url type="text/html" template="https://search.yahoo.co.jp/search?ei=UTF-8&amp;p={searchTerms}"/>
</OpenSearchDescription>
