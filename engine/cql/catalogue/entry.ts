export interface Entry {
  name: string;
  /** Other spellings, close relatives and parameters that the help also explains. */
  aliases?: readonly string[];
  /** One form to a line. Capitals stand for what the user writes. */
  signature: string;
  /** Plain text, with code between backticks. */
  help: string;
  /** A whole query. */
  example: string;
}

export interface Section {
  title: string;
  introduction: string;
  entries: readonly Entry[];
}
