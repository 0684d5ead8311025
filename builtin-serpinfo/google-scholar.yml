name: Google Scholar
description: Articles, by the address of their title. A citation with no link is left alone.

pages:
  - name: Articles
    commonProps: { $site: googleScholar, $category: web }
    results:
      - name: Article
        root: .gs_r.gs_or
        url: h3 a
        props:
          title: h3 a
          snippet: .gs_rs
        button: [text, { style: "margin-inline-start: 8px" }, .gs_ri .gs_fl]
    matches:
      - https://scholar.google.com/scholar?*
      - https://scholar.google.ae/scholar?*
      - https://scholar.google.at/scholar?*
      - https://scholar.google.be/scholar?*
      - https://scholar.google.bg/scholar?*
      - https://scholar.google.ca/scholar?*
      - https://scholar.google.ch/scholar?*
      - https://scholar.google.cl/scholar?*
      - https://scholar.google.co.id/scholar?*
      - https://scholar.google.co.il/scholar?*
      - https://scholar.google.co.in/scholar?*
      - https://scholar.google.co.jp/scholar?*
      - https://scholar.google.co.kr/scholar?*
      - https://scholar.google.co.nz/scholar?*
      - https://scholar.google.co.th/scholar?*
      - https://scholar.google.co.uk/scholar?*
      - https://scholar.google.co.ve/scholar?*
      - https://scholar.google.co.za/scholar?*
      - https://scholar.google.com.ar/scholar?*
      - https://scholar.google.com.au/scholar?*
      - https://scholar.google.com.br/scholar?*
      - https://scholar.google.com.co/scholar?*
      - https://scholar.google.com.eg/scholar?*
      - https://scholar.google.com.hk/scholar?*
      - https://scholar.google.com.mx/scholar?*
      - https://scholar.google.com.my/scholar?*
      - https://scholar.google.com.pe/scholar?*
      - https://scholar.google.com.ph/scholar?*
      - https://scholar.google.com.pk/scholar?*
      - https://scholar.google.com.sg/scholar?*
      - https://scholar.google.com.tr/scholar?*
      - https://scholar.google.com.tw/scholar?*
      - https://scholar.google.com.ua/scholar?*
      - https://scholar.google.com.vn/scholar?*
      - https://scholar.google.cz/scholar?*
      - https://scholar.google.de/scholar?*
      - https://scholar.google.dk/scholar?*
      - https://scholar.google.es/scholar?*
      - https://scholar.google.fi/scholar?*
      - https://scholar.google.fr/scholar?*
      - https://scholar.google.gr/scholar?*
      - https://scholar.google.hr/scholar?*
      - https://scholar.google.hu/scholar?*
      - https://scholar.google.it/scholar?*
      - https://scholar.google.lt/scholar?*
      - https://scholar.google.nl/scholar?*
      - https://scholar.google.no/scholar?*
      - https://scholar.google.pl/scholar?*
      - https://scholar.google.pt/scholar?*
      - https://scholar.google.ro/scholar?*
      - https://scholar.google.ru/scholar?*
      - https://scholar.google.se/scholar?*
      - https://scholar.google.si/scholar?*
      - https://scholar.google.sk/scholar?*
