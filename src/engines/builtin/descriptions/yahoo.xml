<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Yahoo</ShortName>
  <Description>The web, by Yahoo</Description>
  <Alias>yh</Alias>
  <Url type="text/html" template="https://search.yahoo.com/search?p={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://search.yahoo.com/sugg/os?output=fxjson&amp;command={searchTerms}"/>
</OpenSearchDescription>
