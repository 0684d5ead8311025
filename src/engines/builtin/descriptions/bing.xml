<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Bing</ShortName>
  <Description>The web, by Microsoft</Description>
  <Alias>b</Alias>
  <Url type="text/html" template="https://www.bing.com/search?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://www.bing.com/osjson.aspx?query={searchTerms}&amp;language={language}"/>
</OpenSearchDescription>
