<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Amazon</ShortName>
  <Description>Goods on Amazon</Description>
  <Alias>az</Alias>
  <Url type="text/html" template="https://www.amazon.com/s?k={searchTerms}"/>
</OpenSearchDescription>
