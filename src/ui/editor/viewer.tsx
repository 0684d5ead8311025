import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { baseSetup } from "./setup.ts";
import "./editor.css";

interface ViewerProps {
  label: string;
  text: string;
  language?: Extension;
}

/** Shows a text of any length, read-only and searchable. */
export function Viewer({ label, text, language = [] }: ViewerProps): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const extensions = [baseSetup(label), language, EditorState.readOnly.of(true)];
    const view = new EditorView({ doc: text, extensions, parent: parent.current ?? undefined });
    return () => view.destroy();
  }, [text]);
  return <div ref={parent} class="editor" />;
}
