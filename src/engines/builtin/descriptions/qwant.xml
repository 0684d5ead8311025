<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Qwant</ShortName>
  <Description>The web, by Qwant</Description>
  <Alias>q</Alias>
  <Url type="text/html" template="https://www.qwant.com/?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://api.qwant.com/api/suggest/?client=opensearch&amp;q={searchTerms}"/>
</OpenSearchDescription>
