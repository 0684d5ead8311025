import { RuleError } from "./rule-error.ts";

/** A position in one line of rules. */
export class Scanner {
  readonly line: string;
  offset = 0;

  constructor(line: string) {
    // Zero-width characters and direction marks come along when an address is copied from a page.
    this.line = line.replace(/^\p{Cf}+|(?<!\p{Cf})\p{Cf}+(?=\s*$)/gu, (marks) => " ".repeat(marks.length));
    this.skipSpace();
  }

  /** Whether only a comment is left. */
  get done(): boolean {
    return this.offset >= this.line.length || this.line[this.offset] === "#";
  }

  /** What the sticky `token` matches here, without moving. */
  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    return token.exec(this.line);
  }

  /** Moves past the sticky `token` and the space after it, if it is here. */
  take(token: RegExp): RegExpExecArray | null {
    const match = this.peek(token);
    if (match) {
      this.offset += match[0].length;
      this.skipSpace();
    }
    return match;
  }

  fail(message: string, offset = this.offset): never {
    throw new RuleError(message, offset);
  }

  private skipSpace(): void {
    this.offset += this.peek(/\s+/y)?.[0].length ?? 0;
  }
}
