<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Sogou</ShortName>
  <Description>The Chinese web, by Sogou</Description>
  <Alias>sg</Alias>
  <Url type="text/html" template="https://www.sogou.com/web?ie=utf8&amp;query={searchTerms}"/>
</OpenSearchDescription>
