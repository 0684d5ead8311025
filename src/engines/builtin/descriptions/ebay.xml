<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>eBay</ShortName>
  <Description>Listings on eBay</Description>
  <Alias>eb</Alias>
  <Url type="text/html" template="https://www.ebay.com/sch/i.html?_nkw={searchTerms}"/>
</OpenSearchDescription>
