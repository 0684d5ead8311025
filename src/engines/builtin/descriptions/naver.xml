<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Naver</ShortName>
  <Description>The Korean web, by Naver</Description>
  <Alias>nv</Alias>
  <Url type="text/html" template="https://search.naver.com/search.naver?query={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://ac.search.naver.com/nx/ac?of=os&amp;ie=utf-8&amp;oe=utf-8&amp;q={searchTerms}"/>
</OpenSearchDescription>
