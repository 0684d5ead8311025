<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>LEO</ShortName>
  <Description>German and English dictionary</Description>
  <Alias>leo</Alias>
  <Url type="text/html" template="https://dict.leo.org/englisch-deutsch/{searchTerms}"/>
</OpenSearchDescription>
