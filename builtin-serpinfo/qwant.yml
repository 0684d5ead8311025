name: Qwant
description: Web results and their video cards.

pages:
  - name: Web
    matches:
      - https://www.qwant.com/
      - https://www.qwant.com/?*
    excludeRegex: '[?&]t=(images|news|videos)(&|#|$)'
    commonProps: { $site: qwant, $category: web }
    results:
      - name: Result
        root: '[data-testid="webResult"]'
        url: [or, [[attribute, href, h2 a], [attribute, href, 'a[href^="http"]'], [attribute, domain]]]
        props:
          title: [or, [h2, a]]
          snippet: [or, ['[class*="description"]', p, h2 + div]]
      - name: Video or news card
        root: '[data-testid="videoCardResult"], [data-testid="newsCardResult"]'
        url: a[href^="http"]
        props:
          title: [or, [[attribute, alt, 'img:not([alt=""])'], "h2, h3"]]
