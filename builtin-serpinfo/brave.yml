name: Brave
description: Web, images, videos and news.

pages:
  - name: Web
    matches:
      - https://search.brave.com/search?*
    commonProps: { $site: brave, $category: web }
    results:
      - &result
        name: Result
        root: .snippet:is([data-type="web"], [data-type="news"], [data-type="videos"])
        url: a[href^="http"]
        props:
          title: .title, .snippet-title
          snippet: [or, [.description, .snippet-description, .generic-snippet .content]]
      - name: Video or news card
        root: a.enrichment-card-item[href^="http"]
        url: [attribute, href]
        props:
          title: .enrichment-card-site + div
      - name: Discussion
        root: .discussions-item
        url: a.source
        props:
          title: .title
          snippet: .content
        button: [icon, { style: "top: auto; bottom: 8px; inset-inline-end: 0" }]

  - name: Images
    matches:
      - https://search.brave.com/images?*
    commonProps: { $site: brave, $category: images }
    results:
      # A tile has no link, only the site's name.
      - name: Image
        root: .image-result:not(.image-result-search-elsewhere)
        url: [domainToURL, .image-metadata-source]
        props:
          title: .image-metadata-title
        button: [inset, { top: 4px, right: 4px }]

  - name: Videos
    matches:
      - https://search.brave.com/videos?*
    commonProps: { $site: brave, $category: videos }
    results:
      - *result

  - name: News
    matches:
      - https://search.brave.com/news?*
    commonProps: { $site: brave, $category: news }
    results:
      - *result
