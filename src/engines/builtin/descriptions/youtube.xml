<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>YouTube</ShortName>
  <Description>Videos on YouTube</Description>
  <Alias>yt</Alias>
  <Url type="text/html" template="https://www.youtube.com/results?search_query={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://www.google.com/complete/search?output=firefox&amp;ds=yt&amp;ie=utf-8&amp;oe=utf-8&amp;q={searchTerms}"/>
</OpenSearchDescription>
