<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>DuckDuckGo</ShortName>
  <Description>The web, by DuckDuckGo</Description>
  <Alias>d</Alias>
  <Url type="text/html" template="https://duckduckgo.com/?q={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://duckduckgo.com/ac/?type=list&amp;q={searchTerms}"/>
</OpenSearchDescription>
