import type { Rolldown } from "vite";

const POPUP = "/src/pages/popup/";

/**
 * Each file that the popup loads is a round trip through the browser's main process, and the bundler would
 * make some twenty of what the popup shares with other pages. This gathers it in two: what the background
 * may import too, and what needs a document.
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
