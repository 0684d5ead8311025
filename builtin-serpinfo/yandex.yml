name: Yandex
description: Web, videos and Site Search, on every country domain.

pages:
  - name: Web
    matches:
      - https://ya.ru/search*
      - https://yandex.az/search*
      - https://yandex.by/search*
      - https://yandex.co.il/search*
      - https://yandex.com/search*
      - https://yandex.com.am/search*
      - https://yandex.com.ge/search*
      - https://yandex.com.tr/search*
      - https://yandex.ee/search*
      - https://yandex.eu/search*
      - https://yandex.kz/search*
      - https://yandex.lt/search*
      - https://yandex.lv/search*
      - https://yandex.md/search*
      - https://yandex.ru/search*
      - https://yandex.tj/search*
      - https://yandex.tm/search*
      - https://yandex.uz/search*
    commonProps: { $site: yandex, $category: web }
    results:
      # An advertisement looks the same, but its link is a redirect that hides its target.
      - name: Result
        root: [upward, .serp-item, ".Organic, .organic"]
        url:
          - regexExclude
          - '^(https?:)?//(ya\.ru|yandex\.[a-z.]+)/(images|video|search|products)/|^/'
          - [attribute, href, 'a.OrganicTitle-Link, h2 a, a[href^="http"]']
        props:
          title: [or, [.Organic-Title, .OrganicTitleContentSpan, h2]]
          snippet: [or, [".ExtendedText-Full, .extended-text__full", ".OrganicText, .TextContainer, .text-container"]]
        button: [icon, { style: "inset: auto 0 0 auto; z-index: 10" }]
      - name: Video card
        root: .showcase__item
        url: .showcase__item-path a
        props:
          title: .showcase__item-subtitle
      - name: Image card
        root: .Gallery-Thumb
        url: [or, [[attribute, href, 'a.ThumbSnippet[href^="http"]'], [domainToURL, .ThumbSnippet-Domain]]]
        props:
          title: .ThumbSnippet-Title
        button: [inset, { top: 4px, right: 4px }]
      - name: Result (Site Search)
        root: .b-serp-item
        url: h3 a
        props:
          title: h3
          snippet: .b-serp-item__text

  - name: Videos
    matches:
      - https://ya.ru/video/*search*
      - https://yandex.az/video/*search*
      - https://yandex.by/video/*search*
      - https://yandex.co.il/video/*search*
      - https://yandex.com/video/*search*
      - https://yandex.com.am/video/*search*
      - https://yandex.com.ge/video/*search*
      - https://yandex.com.tr/video/*search*
      - https://yandex.ee/video/*search*
      - https://yandex.eu/video/*search*
      - https://yandex.kz/video/*search*
      - https://yandex.lt/video/*search*
      - https://yandex.lv/video/*search*
      - https://yandex.md/video/*search*
      - https://yandex.ru/video/*search*
      - https://yandex.tj/video/*search*
      - https://yandex.tm/video/*search*
      - https://yandex.uz/video/*search*
    commonProps: { $site: yandex, $category: videos }
    results:
      - name: Video
        root: .VideoSnippetSerpFeature
        url: [or, [[attribute, href, .VideoHostExtended-Host], [domainToURL, .VideoHostExtended-Host]]]
        props:
          title: .VideoSnippet-Title
        button: [inset, { top: 4px, right: 32px }]
