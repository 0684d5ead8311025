<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Startpage</ShortName>
  <Description>The web, by Startpage</Description>
  <Alias>sp</Alias>
  <Url type="text/html" template="https://www.startpage.com/sp/search?query={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://www.startpage.com/osuggestions?q={searchTerms}"/>
</OpenSearchDescription>
