<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>Stack Overflow</ShortName>
  <Description>Programmers' questions and answers</Description>
  <Alias>so</Alias>
  <Url type="text/html" template="https://stackoverflow.com/search?q={searchTerms}"/>
</OpenSearchDescription>
