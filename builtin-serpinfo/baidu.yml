name: Baidu
description: Web and news.

pages:
  - name: Web
    matches: &baidu
      - https://www.baidu.com/s?*
      - https://www.baidu.com/baidu?*
      - https://m.baidu.com/s?*
      - https://m.baidu.com/*/s?*
    excludeRegex: &news '[?&](tn|pd)=news(&|#|$)'
    commonProps: { $site: baidu, $category: web }
    results:
      - &result
        name: Result
        root: "#content_left > .result, #content_left > .result-op, .c-result.result"
        # Links hide their target. It is in mu, where Baidu's own boxes have a made-up address.
        url:
          - or
          - - - regexExclude
              - '//(nourl\.|fakeurl\.|[\w.]*recommend_list|(www|m)\.baidu\.com/(s|sf)\b)|^(?!http)'
              - [or, [[attribute, mu], [regexSubstitute, '"mu":"([^"]+)', '\1', [attribute, data-log]]]]
            - [domainToURL, [regexInclude, '^\s*(https?://)?[\w-]+\.', .c-showurl]]
        props:
          title: h3
          snippet: [or, ['[data-module="abstract"], .c-abstract', .c-font-normal.c-color-text]]

  - name: News
    matches: *baidu
    includeRegex: *news
    commonProps: { $site: baidu, $category: news }
    results:
      - *result
