<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Mercado Libre</ShortName>
  <Description>Listings on Mercado Libre</Description>
  <Alias>ml</Alias>
  <Url type="text/html" template="https://listado.mercadolibre.com.ar/{searchTerms}"/>
</OpenSearchDescription>
