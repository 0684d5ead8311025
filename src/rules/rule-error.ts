/** Ends the reading of one line. `parseRuleLine` turns it into a problem, so it never reaches a caller. */
export class RuleError {
  // Not an Error: taking a stack trace would make a list of a million bad lines slow to refuse.
  readonly message: string;
  /** From the start of the line. */
  readonly offset: number;
  /** Whether the line is written correctly, and is refused for what it would do. */
  readonly wellFormed: boolean;

  constructor(message: string, offset: number, wellFormed = false) {
    this.message = message;
    this.offset = offset;
    this.wellFormed = wellFormed;
  }
}
