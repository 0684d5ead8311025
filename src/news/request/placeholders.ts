import { percentEncode } from "../../text/encode.ts";

export interface Values {
  /** For `{}`. */
  terms: string;
  /** For `{#}`. */
  count: number;
  /** For `{T}`. */
  token?: string | undefined;
}

export const PLACEHOLDER = /\{[#T]?\}/g;

/** Fills in one pass, so that terms which hold a placeholder stay as typed. */
export function fill(template: string, values: Values, quote: (value: string, at: number) => string): string {
  return template.replace(PLACEHOLDER, (placeholder, at: number) => {
    if (placeholder === "{#}") return String(values.count);
    return quote(placeholder === "{}" ? values.terms : (values.token ?? ""), at);
  });
}

/** A space is `+` in the query, and `%20` in the path and the fragment. */
export function fillUrl(template: string, values: Values, charset?: string): string {
  return fill(template, values, (value, at) => {
    const before = template.slice(0, at).replaceAll("{#}", "");
    return percentEncode(value, charset, { spaceAsPlus: before.includes("?") && !before.includes("#") });
  });
}

export function fillForm(template: string, values: Values, charset?: string): string {
  return fill(template, values, (value) => percentEncode(value, charset, { spaceAsPlus: true }));
}

export function looksLikeJson(template: string): boolean {
  return /^\s*(\{\s*"|\[)/.test(template);
}

/** Outside a string, `{}` is JSON's own empty object and stays. */
export function fillJson(template: string, values: Values): string {
  return template.replace(/"(?:[^"\\]|\\.)*"|\{[#T]\}/g, (piece) =>
    fill(piece, values, (value) => {
      const quoted = JSON.stringify(value);
      return piece.startsWith('"') ? quoted.slice(1, -1) : quoted;
    }),
  );
}
