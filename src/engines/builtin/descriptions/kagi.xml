<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Kagi</ShortName>
  <Description>The web, for Kagi's subscribers</Description>
  <Alias>k</Alias>
  <Url type="text/html" template="https://kagi.com/search?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://kagi.com/api/autosuggest?q={searchTerms}"/>
</OpenSearchDescription>
