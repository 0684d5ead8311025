name: Yahoo! JAPAN
description: Web, images and videos.

pages:
  - name: Web
    matches:
      - https://search.yahoo.co.jp/search?*
      - https://search.yahoo.co.jp/search;*
    commonProps: { $site: yahooJapan, $category: web }
    results:
      - name: Result
        root: .sw-Card.Algo
        url:
          - or
          - - [attribute, href, [upward, a, h3]]
            - [attribute, href, 'a[href^="http"]']
            - [domainToURL, cite]
        props:
          title: h3
          snippet: .sw-Card__summary
        button: [icon, { style: "top: 8px; inset-inline-end: 40px" }]

  - name: Images
    matches:
      - https://search.yahoo.co.jp/image/search?*
    commonProps: { $site: yahooJapan, $category: images }
    results:
      - name: Image
        root: .sw-Thumbnail, .sw-ThumbnailGrid__columnItem
        # On phones a tile opens a viewer, and only its click data names the page.
        url:
          - or
          - - [attribute, href, a.sw-Thumbnail__details]
            - &click-target
              - regexSubstitute
              - 'targurl:(?:https?://)?([^;]+)'
              - 'https://\1'
              - [attribute, data-cl-params, '[data-cl-params*="targurl:"]']
        props:
          title: '[class*="__title"]'
        button: [inset, { top: 4px, right: 4px, zIndex: 5 }]
        preserveSpace: true

  - name: Videos
    matches:
      - https://search.yahoo.co.jp/video/search?*
    commonProps: { $site: yahooJapan, $category: videos }
    results:
      - name: Video
        root: .sw-CardBase, .sw-ListItem, .sw-EmbedListItem
        url: [or, [[attribute, href, 'a[href^="http"]:not([href*="search.yahoo.co.jp"])'], *click-target]]
        props:
          title: h2, h3
          snippet: .sw-Card__summary
