<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Bilibili</ShortName>
  <Description>Videos on Bilibili</Description>
  <Alias>bili</Alias>
  <Url type="text/html" template="https://search.bilibili.com/all?keyword={searchTerms}"/>
</OpenSearchDescription>
