name: Ecosia
description: Web, images, videos and news.

pages:
  - name: Web
    matches:
      - https://www.ecosia.org/search?*
    commonProps: { $site: ecosia, $category: web }
    results:
      - &result
        name: Result
        root: '[data-test-id="organic-result"], .web-result, .news-result, .video-result'
        url: a:is([data-test-id="result-link"], .result__link)
        props:
          title: h2
          snippet: '[data-test-id="result-description"], .result__description'
        button: [icon, { style: "top: 0; inset-inline-end: 36px" }]
      - name: News or video card
        root: .news-snippet__item, .videos-snippet__item
        url: a[href^="http"]
        props:
          title: h2, h3
        button: [inset, { top: 4px, right: 4px }]

  - name: Images
    matches:
      - https://www.ecosia.org/images?*
    commonProps: { $site: ecosia, $category: images }
    results:
      # The other link is to the image's file.
      - name: Image
        root: .image-result
        url: .image-result__details a
        props:
          title: h2
        button: [inset, { top: 4px, right: 4px }]
        preserveSpace: true

  - name: Videos
    matches:
      - https://www.ecosia.org/videos?*
    commonProps: { $site: ecosia, $category: videos }
    results:
      - { <<: *result, root: .result }

  - name: News
    matches:
      - https://www.ecosia.org/news?*
    commonProps: { $site: ecosia, $category: news }
    results:
      - { <<: *result, root: .result }
