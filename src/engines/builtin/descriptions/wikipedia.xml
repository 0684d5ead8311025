<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Wikipedia</ShortName>
  <Description>Encyclopedia articles</Description>
  <Alias>wp</Alias>
  <Url type="text/html" template="https://en.wikipedia.org/wiki/Special:Search?search={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://en.wikipedia.org/w/api.php?action=opensearch&amp;origin=*&amp;search={searchTerms}"/>
</OpenSearchDescription>
