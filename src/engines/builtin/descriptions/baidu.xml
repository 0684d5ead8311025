<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Baidu</ShortName>
  <Description>The Chinese web, by Baidu</Description>
  <Alias>bd</Alias>
  <Url type="text/html" template="https://www.baidu.com/s?ie=utf-8&amp;wd={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://www.baidu.com/su?action=opensearch&amp;ie=utf-8&amp;wd={searchTerms}"/>
</OpenSearchDescription>
