<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Brave Search</ShortName>
  <Description>The web, from Brave's own index</Description>
  <Alias>br</Alias>
  <Url type="text/html" template="https://search.brave.com/search?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://search.brave.com/api/suggest?q={searchTerms}"/>
</OpenSearchDescription>
