<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Allegro</ShortName>
  <Description>Listings on Allegro</Description>
  <Alias>al</Alias>
  <Url type="text/html" template="https://allegro.pl/listing?string={searchTerms}"/>
</OpenSearchDescription>
