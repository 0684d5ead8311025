<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Seznam</ShortName>
  <Description>The Czech web, by Seznam</Description>
  <Alias>sz</Alias>
  <Url type="text/html" template="https://search.seznam.cz/?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://suggest.seznam.cz/fulltext_ff?phrase={searchTerms}"/>
</OpenSearchDescription>
