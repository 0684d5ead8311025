import {
  createScanner,
  findNodeAtLocation,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { tidyText } from "./decode.ts";
import { errorAt, locator, type Parsed, type Position, START } from "./problem.ts";

const MAX_JSON_DEPTH = 64;

export interface JsonDocument {
  data: unknown;
  /** Where the value at `path` is, or else its nearest parent. */
  locate(path: readonly PropertyKey[]): Position;
}

const EXPECTED: Record<string, string> = {
  PropertyNameExpected: "a name in double quotes is expected (is there a comma too many?)",
  ValueExpected: "a value is expected (is there a comma too many?)",
  ColonExpected: "a colon is expected",
  CommaExpected: "a comma is expected",
  CloseBraceExpected: "a closing } is expected",
  CloseBracketExpected: "a closing ] is expected",
  EndOfFileExpected: "there is text after the end",
  InvalidCommentToken: "comments are not allowed",
  UnexpectedEndOfString: "a string is not closed",
  InvalidEscapeCharacter: "a backslash must be written twice",
  InvalidSymbol: "text must be in double quotes",
};

/** Strict JSON, with a position for its first syntax error and for any value in it. */
export function parseJson(source: string): Parsed<JsonDocument> {
  const text = tidyText(source);
  const positionOf = locator(text);
  const tooDeep = offsetPastDepthLimit(text);
  if (tooDeep !== undefined) {
    const problem = errorAt(positionOf(tooDeep), `JSON is nested more than ${MAX_JSON_DEPTH} levels deep`);
    return { value: undefined, problems: [problem] };
  }

  const errors: ParseError[] = [];
  let tree: Node | undefined;
  // The native parser is much faster, so the tree is built only when a position is wanted.
  const syntaxTree = () => (tree ??= parseTree(text, errors, { disallowComments: true }));
  const locate = (path: readonly PropertyKey[]): Position => {
    const root = syntaxTree();
    const steps = path.filter((step) => typeof step !== "symbol");
    for (let length = steps.length; root && length >= 0; length--) {
      const node = findNodeAtLocation(root, steps.slice(0, length));
      if (node) return positionOf((node.parent?.type === "property" ? node.parent : node).offset);
    }
    return START;
  };

  try {
    return { value: { data: JSON.parse(text), locate }, problems: [] };
  } catch {
    syntaxTree();
    const [first] = errors;
    const cause = (first && EXPECTED[printParseErrorCode(first.error)]) ?? "an unexpected character";
    return {
      value: undefined,
      problems: [errorAt(positionOf(first?.offset ?? 0), `Not valid JSON: ${cause}`)],
    };
  }
}

function offsetPastDepthLimit(text: string): number | undefined {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === "}" || first === "]") depth = Math.max(0, depth - 1);
    else if ((first === "{" || first === "[") && ++depth > MAX_JSON_DEPTH) return scanner.getTokenOffset();
  }
  return undefined;
}
