<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Rakuten</ShortName>
  <Description>Goods on Rakuten Ichiba</Description>
  <Alias>rk</Alias>
  <Url type="text/html" template="https://search.rakuten.co.jp/search/mall/{searchTerms}/"/>
</OpenSearchDescription>
