<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Yandex</ShortName>
  <Description>The web, by Yandex</Description>
  <Alias>ya</Alias>
  <Url type="text/html" template="https://yandex.com/search/?text={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://suggest.yandex.com/suggest-ff.cgi?part={searchTerms}"/>
</OpenSearchDescription>
