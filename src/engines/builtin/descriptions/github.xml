<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>GitHub</ShortName>
  <Description>Code and repositories</Description>
  <Alias>gh</Alias>
  <Url type="text/html" template="https://github.com/search?q={searchTerms}"/>
</OpenSearchDescription>
