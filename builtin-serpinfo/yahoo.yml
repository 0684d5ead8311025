name: Yahoo
description: Web and news, in every region but Japan.

pages:
  - name: Web
    matches:
      - https://*.search.yahoo.com/search*
      - https://*.search.yahoo.com/yhs/search*
      - https://*.search.yahoo.com/mobile/s*
    excludeRegex: '^https://([a-z]+\.)?(images|news|video)\.search\.'
    commonProps: { $site: yahoo, $category: web }
    results:
      - name: Result
        root: .algo
        url: [or, [[attribute, href, .compTitle a], [attribute, href, h3 a]]]
        props:
          title: [or, [[attribute, aria-label, h3 a], h3]]
          snippet: .compText
      - name: Video or news card
        root: .searchCenterMiddle .s-card
        url: a[href^="http"]:not([href*="search.yahoo.com/search"])
        props:
          title: .s-card-hl

  - name: News
    matches:
      - https://*.news.search.yahoo.com/*search*
    commonProps: { $site: yahoo, $category: news }
    results:
      - name: Article
        root: .NewsArticle
        url: h4 a
        props:
          title: h4
          snippet: .s-desc
