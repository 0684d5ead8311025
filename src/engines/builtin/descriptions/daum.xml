<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Daum</ShortName>
  <Description>The Korean web, by Daum</Description>
  <Alias>dm</Alias>
  <Url type="text/html" template="https://search.daum.net/search?w=tot&amp;q={searchTerms}"/>
</OpenSearchDescription>
