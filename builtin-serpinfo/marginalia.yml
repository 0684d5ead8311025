name: Marginalia
description: The current interface and the old one.

pages:
  - name: Web
    matches:
      - https://marginalia-search.com/search*
      - https://search.marginalia.nu/search*
      - https://old-search.marginalia.nu/search*
    commonProps: { $site: marginalia, $category: web }
    results:
      # A result has only utility classes: it is the bordered box around a title.
      - name: Result
        root: [upward, div.border, 'h2 > a[href^="http"]']
        url: h2 a
        props: &props
          title: h2
          snippet: p
        button: [icon, { style: "inset: auto auto 4px 4px" }]
      - name: Result (old interface)
        root: .search-result
        url: h2 a
        props: *props
