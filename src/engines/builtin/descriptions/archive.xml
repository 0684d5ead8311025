<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Internet Archive</ShortName>
  <Description>Books, recordings and software</Description>
  <Alias>ia</Alias>
  <Url type="text/html" template="https://archive.org/search?query={searchTerms}"/>
</OpenSearchDescription>
