name: SearXNG
description: The public instances. One of your own is added from the popup.

pages:
  - name: SearXNG
    # A search sent by POST has no query.
    includeRegex: '/search(\?|#|$)'
    commonProps: { $site: searx, $category: web }
    results:
      # The first link of an image is to its file.
      - name: Image
        root: .result-images
        url: .result-url a
        props:
          title: .title
          $category: [const, images]
        button: [inset, { top: 4px, right: 4px }]
      - name: Result
        root: article.result:not(.result-images)
        url: h3 a
        props:
          title: h3
          snippet: .content
          $category: [regexSubstitute, '\bcategory-(images|news|videos)\b', '\1', [attribute, class]]
    # From the list that the SearXNG project keeps, as of August 2026.
    matches:
      - https://baresearch.org/*
      - https://copp.gg/*
      - https://etsi.me/*
      - https://failsearx.culturanerd.it/*
      - https://find.xenorio.xyz/*
      - https://grep.vim.wtf/*
      - https://kantan.cat/*
      - https://ooglester.com/*
      - https://opnxng.com/*
      - https://paulgo.io/*
      - https://priv.au/*
      - https://sear.lurx.net/*
      - https://search.2b9t.xyz/*
      - https://search.anoni.net/*
      - https://search.bladerunn.in/*
      - https://search.catboy.house/*
      - https://search.chocolatemoo53.com/*
      - https://search.ctq.ro/*
      - https://search.einfachzocken.eu/*
      - https://search.ethibox.fr/*
      - https://search.femboy.ad/*
      - https://search.hbubli.cc/*
      - https://search.im-in.space/*
      - https://search.indst.eu/*
      - https://search.inetol.net/*
      - https://search.internetsucks.net/*
      - https://search.jns.net.ar/*
      - https://search.liuzj.net/*
      - https://search.lumy.live/*
      - https://search.mdosch.de/*
      - https://search.mectov.my.id/*
      - https://search.minus27315.dev/*
      - https://search.pereira.is/*
      - https://search.pi.vps.pw/*
      - https://search.privacyredirect.com/*
      - https://search.rhscz.eu/*
      - https://search.root.hr/*
      - https://search.rowie.at/*
      - https://search.sapti.me/*
      - https://search.seddens.net/*
      - https://search.serpensin.com/*
      - https://search.undertale.uk/*
      - https://search.unredacted.org/*
      - https://search.url4irl.com/*
      - https://search.wdpserver.com/*
      - https://search.yuri.llc/*
      - https://search.zina.dev/*
      - https://searx.ankha.ac/*
      - https://searx.drayko.xyz/*
      - https://searx.dresden.network/*
      - https://searx.linxx.net/*
      - https://searx.mbuf.net/*
      - https://searx.mxchange.org/*
      - https://searx.namejeff.xyz/*
      - https://searx.oloke.xyz/*
      - https://searx.ononoki.org/*
      - https://searx.party/*
      - https://searx.perennialte.ch/*
      - https://searx.redgarden.cv/*
      - https://searx.rhscz.eu/*
      - https://searx.ro/*
      - https://searx.sev.monster/*
      - https://searx.thefloatinglab.world/*
      - https://searx.tiekoetter.com/*
      - https://searx.tsmdt.de/*
      - https://searxng.canine.tools/*
      - https://searxng.cups.moe/*
      - https://searxng.deggo.fyi/*
      - https://searxng.fishfvch.com/*
      - https://searxng.gdebest.net/*
      - https://searxng.gr/*
      - https://searxng.moonshadow.dev/*
      - https://searxng.paralaxitaentomology.org/*
      - https://searxng.shreven.org/*
      - https://searxng.site/*
      - https://searxng.tr/*
      - https://searxng.website/*
      - https://searxng.wuemeli.com/*
      - https://seek.fyi/*
      - https://sx.catgirl.cloud/*
      - https://www.gruble.de/*
      - https://xka.cz/*
