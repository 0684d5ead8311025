name: DuckDuckGo
description: The main site with its images, videos and news, and the HTML and Lite versions.

pages:
  # Tabs change without a new page, so each result says which category it is in.
  - name: Main
    matches:
      - https://duckduckgo.com/
      - https://noai.duckduckgo.com/
      - https://safe.duckduckgo.com/
      - https://start.duckduckgo.com/
      - https://duckduckgo.com/?*
      - https://noai.duckduckgo.com/?*
      - https://safe.duckduckgo.com/?*
      - https://start.duckduckgo.com/?*
    commonProps: { $site: duckduckgo, $category: web }
    results:
      - name: Result
        root: [upward, li, 'article[data-testid="result"]']
        url: h2 a
        props:
          title: h2
          snippet: '[data-result="snippet"]'
        button: [icon, { style: "top: 8px; inset-inline-end: 40px" }, article]
      - name: Image card
        root: [upward, li, '[data-layout="images"] li img']
        url: &link a[href^="http"]
        props: &card
          title: h2, h3, figcaption p
        button: &on-picture [inset, { top: 4px, left: 4px }]
      - name: Video or news card
        root: [upward, li, '[data-layout="videos"] li article, [data-layout="news"] li a']
        url: *link
        props: *card
      - name: Image
        root: [upward, li, '[data-testid="zci-images"] li figure']
        url: figcaption a
        props: { <<: *card, $category: [const, images] }
        button: *on-picture
      - name: Video
        root: [upward, li, '[data-testid="zci-videos"] li article']
        url: *link
        props: { <<: *card, $category: [const, videos] }
        button: *on-picture
      - name: Article
        root: [upward, li, '[data-testid="news-vertical"] li article']
        url: *link
        props: { <<: *card, snippet: p, $category: [const, news] }

  - name: HTML
    matches:
      - https://html.duckduckgo.com/html*
      - https://duckduckgo.com/html*
    commonProps: { $site: duckduckgo, $category: web }
    results:
      - name: Result
        root: .result:not(.result--ad)
        url: .result__a
        props:
          title: .result__a
          snippet: .result__snippet

  - name: Lite
    matches:
      - https://lite.duckduckgo.com/lite*
      - https://duckduckgo.com/lite*
    commonProps: { $site: duckduckgo, $category: web }
    results:
      # A result is a row with its title, perhaps one with a snippet, one with its address, and a blank one.
      - name: Result
        root: [upward, tr, "tr:not(.result-sponsored) > td > .result-link"]
        extraSelector: "& + tr, & + tr + tr, & + tr + tr + tr:not(:has(.result-link))"
        url: .result-link
        props:
          title: .result-link
        button: [text, { position: afterend, style: "margin-inline-start: 8px; font-size: 80%" }, .result-link]
