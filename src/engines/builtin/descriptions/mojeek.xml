<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Mojeek</ShortName>
  <Description>The web, from Mojeek's own index</Description>
  <Alias>mj</Alias>
  <Url type="text/html" template="https://www.mojeek.com/search?q={searchTerms}"/>
</OpenSearchDescription>
