import { decodeAs, decodeText } from "../../text/decode.ts";
import { outputEncoding } from "../../text/encode.ts";

const MAX_SUGGESTIONS = 8;
const MAX_SUGGESTION_LENGTH = 300;

/**
 * The completions in a reply of the form `["ca", ["cat", "car"]]`; none if it has another form.
 * A reply that names no charset and is not UTF-8 is taken to be in the engine's.
 */
export function readSuggestions(bytes: Uint8Array, replyCharset: string | undefined, engineCharset: string) {
  try {
    const { text, problems } = decodeText(bytes, replyCharset);
    const reply: unknown = JSON.parse(
      problems.length ? decodeAs(bytes, outputEncoding(engineCharset)) : text,
    );
    const entries: unknown[] = Array.isArray(reply) && Array.isArray(reply[1]) ? reply[1] : [];
    const texts = entries
      .filter((entry) => typeof entry === "string")
      .map((entry) => entry.trim())
      .filter((entry) => entry && entry.length <= MAX_SUGGESTION_LENGTH);
    return [...new Set(texts)].slice(0, MAX_SUGGESTIONS);
  } catch {
    return [];
  }
}
