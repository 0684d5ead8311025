<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Wiktionary</ShortName>
  <Description>Words and their meanings</Description>
  <Alias>wt</Alias>
  <Url type="text/html" template="https://en.wiktionary.org/wiki/Special:Search?search={searchTerms}"/>
  <Url type="application/x-suggestions+json" template="https://en.wiktionary.org/w/api.php?action=opensearch&amp;origin=*&amp;search={searchTerms}"/>
</OpenSearchDescription>
