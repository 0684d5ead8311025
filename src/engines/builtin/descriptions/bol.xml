<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>bol</ShortName>
  <Description>Goods on bol</Description>
  <Alias>bol</Alias>
  <Url type="text/html" template="https://www.bol.com/nl/nl/s/?searchtext={searchTerms}"/>
</OpenSearchDescription>
