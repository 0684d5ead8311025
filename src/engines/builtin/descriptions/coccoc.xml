<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Cốc Cốc</ShortName>
  <Description>The Vietnamese web, by Cốc Cốc</Description>
  <Alias>cc</Alias>
  <Url type="text/html" template="https://coccoc.com/search?query={searchTerms}"/>
</OpenSearchDescription>
