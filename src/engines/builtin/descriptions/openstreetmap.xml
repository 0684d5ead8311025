<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>OpenStreetMap</ShortName>
  <Description>Places and addresses</Description>
  <Alias>osm</Alias>
  <Url type="text/html" template="https://www.openstreetmap.org/search?query={searchTerms}"/>
</OpenSearchDescription>
