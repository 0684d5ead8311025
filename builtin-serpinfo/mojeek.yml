name: Mojeek
description: Web and news.

pages:
  - name: Web
    matches: &mojeek
      - https://www.mojeek.com/search?*
      - https://www.mojeek.co.uk/search?*
      - https://www.mojeek.de/search?*
      - https://www.mojeek.fr/search?*
    excludeRegex: '[?&]fmt=(news|images|summary)(&|#|$)'
    commonProps: { $site: mojeek, $category: web }
    results:
      - &result
        name: Result
        root: .results-standard > li
        url: h2 a
        props:
          title: h2
          snippet: p.s

  - name: News
    matches: *mojeek
    includeRegex: '[?&]fmt=news(&|#|$)'
    commonProps: { $site: mojeek, $category: news }
    results:
      - { <<: *result, root: ".results-standard > li, .news-search-result article" }
