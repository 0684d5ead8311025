<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>MDN Web Docs</ShortName>
  <Description>Reference for web developers</Description>
  <Alias>mdn</Alias>
  <Url type="text/html" template="https://developer.mozilla.org/search?q={searchTerms}"/>
</OpenSearchDescription>
