import { decodeAs } from "../../text/decode.ts";

/** UTF-8's lead bytes followed by its later bytes, as windows-1252 shows them: Ã©, â€™, ÐŸÑ€. */
const TELLTALE = /[ÂÃ][\u0080-¿Œ-™]|â[€\u0080]|([Â-ï][\u0080-¿Œ-™]{1,2}){2}/;

let highBytes: Map<string, number> | undefined;

/**
 * Turns "KÃ¶ln" back into "Köln". Feeds get this way by being encoded twice, or by declaring Latin-1
 * and sending UTF-8. Text is changed only if all of it reads as UTF-8, which real prose never does.
 */
export function repairMojibake(text: string): string {
  if (!TELLTALE.test(text)) return text;
  highBytes ??= windowsPunctuation();
  const codes = Array.from(text, (character) => highBytes?.get(character) ?? character.charCodeAt(0));
  if (codes.some((code) => code > 0xff)) return text;
  const repaired = new TextDecoder().decode(Uint8Array.from(codes));
  return repaired.includes("\uFFFD") ? text : repaired;
}

function windowsPunctuation(): Map<string, number> {
  const bytes = Uint8Array.from({ length: 32 }, (_, i) => 0x80 + i);
  return new Map(Array.from(decodeAs(bytes, "windows-1252"), (character, i) => [character, 0x80 + i]));
}
