name: Naver
description: Web documents, blog and cafe posts, questions and news.

pages:
  - name: Web
    matches: &naver
      - https://search.naver.com/search.naver?*
      - https://m.search.naver.com/search.naver?*
    excludeRegex: &news-tab '[?&](where=(m_)?news|ssc=tab\.(m_)?news\.\w+)(&|#|$)'
    commonProps: { $site: naver, $category: web }
    results:
      # A card that holds one result is its root, so that no empty frame is left.
      - &result
        name: Result
        root: >-
          [data-block-id*="_web_basic_"] > .api_subject_bx:has(.fds-web-doc-root:only-child),
          [data-block-id*="_rra_"] > .api_subject_bx
        # The first link of a post is to its author.
        url: [attribute, href, [upward, a, &title a .sds-comps-text-type-headline1]]
        props:
          title: *title
          snippet: a .sds-comps-text-type-body1
        button: [icon, { style: "top: 16px; inset-inline-end: 48px" }]
      - <<: *result
        name: Result in a list
        root: >-
          [data-block-id*="_web_basic_"] .fds-web-doc-root:not(:only-child),
          [data-block-id]:not([data-block-id*="_web_basic_"], [data-block-id*="_rra_"])
          :is(.fds-web-doc-root, [data-template-id="ugcItem"], [data-template-id="kinItem"])
      - &article
        <<: *result
        name: Article
        root: '[class*="fds-news-item-list"] > div'

  - name: News
    matches: *naver
    includeRegex: *news-tab
    commonProps: { $site: naver, $category: news }
    results:
      - *article
