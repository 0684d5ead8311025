<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Google</ShortName>
  <Description>The web, by Google</Description>
  <Alias>g</Alias>
  <Url type="text/html" template="https://www.google.com/search?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://www.google.com/complete/search?output=firefox&amp;ie=utf-8&amp;oe=utf-8&amp;q={searchTerms}"/>
</OpenSearchDescription>
