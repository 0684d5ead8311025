<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Ecosia</ShortName>
  <Description>The web, by Ecosia</Description>
  <Alias>ec</Alias>
  <Url type="text/html" template="https://www.ecosia.org/search?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://ac.ecosia.org/autocomplete?type=list&amp;q={searchTerms}"/>
</OpenSearchDescription>
