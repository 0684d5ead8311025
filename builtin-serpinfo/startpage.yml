name: Startpage
description: Web, images, videos and news.

pages:
  # A search sent by POST does not name its category in the address, so each result does.
  - name: All
    matches:
      - https://*.startpage.com/sp/search*
      - https://*.startpage.com/do/*search*
      - https://*.startpage.com/rvd/search*
    commonProps: { $site: startpage, $category: web }
    results:
      - name: Result
        root: .w-gl > .result, .w-bg > .result, .w-gl__result
        url: a.result-link
        props:
          title: h2, h3
          snippet: .description, .w-gl__description
      # A tile has no link, only the site's name.
      - name: Image
        root: .image-container
        url: [domainToURL, .image-quick-details span]
        props:
          title: .image-quick-details div
          $category: [const, images]
        button: [inset, { top: 4px, right: 4px }]
      - name: Video
        root: .vo-bg > .result
        url: a[href^="http"]
        props:
          title: h2, h3
          snippet: .description
          $category: [const, videos]
      - name: Article
        root: .article
        url: a[href^="http"]
        props:
          title: h2, h3
          snippet: .description
          $category: [const, news]
