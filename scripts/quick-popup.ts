// Each file that the popup loads is a round trip through the browser's main process, so it loads few.
import type { Plugin, Rolldown } from "vite";

const POPUP = "/src/pages/popup/";

/**
 * The bundler would make some twenty files of what the popup shares with other pages. This gathers it
 * in two: what the background may import too, and what needs a document.
 */
export function popupChunk(id: string, graph: Rolldown.ChunkingContext): string | undefined {
  if (id.includes(POPUP) || !isLoadedWithPopup(id, graph, new Set())) return undefined;
  return /\/(src\/(ui|pages)|node_modules\/preact)\//.test(id) ? "ui" : "base";
}

function isLoadedWithPopup(id: string, graph: Rolldown.ChunkingContext, seen: Set<string>): boolean {
  if (id.endsWith(`${POPUP}index.html`)) return true;
  if (seen.has(id)) return false;
  seen.add(id);
  return (graph.getModuleInfo(id)?.importers ?? []).some((importer) =>
    isLoadedWithPopup(importer, graph, seen),
  );
}

/** Puts the popup's styles in its page. A disabled link stays, or a lazy panel would load them again. */
export function inlinePopupStyles(): Plugin {
  return {
    name: "inline-popup-styles",
    transformIndexHtml: {
      order: "post",
      handler(html, { path, bundle = {} }) {
        if (!path.includes(POPUP)) return html;
        return html.replace(/<link rel="stylesheet"[^>]* href="\/([^"]+)">/g, (link, file: string) => {
          const asset = bundle[file];
          if (asset?.type !== "asset") return link;
          return `<link rel="stylesheet" href="/${file}" disabled><style>${asset.source}</style>`;
        });
      },
    },
  };
}
