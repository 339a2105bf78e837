import { Lexer, Source, TokenKind } from "graphql";
import { LimitError } from "../../kit";

/** The bounds on a request as a whole. docs/limits.md lists them for operators. */
export const REQUEST_LIMITS = {
  bodyBytes: { max: 4 * 1024 * 1024, unit: "bytes in its body" },
  brackets: { max: 128, unit: "levels of brackets" },
  tokens: { max: 250_000, unit: "tokens or lines in its document" },
  selections: { max: 1000, unit: "fields and fragments in its document" },
  arguments: { max: 1000, unit: "arguments, directives and variables in its document" },
  queryDepth: { max: 20, unit: "levels of fields" },
  aliases: { max: 100, unit: "aliases" },
  cost: { max: 200_000, unit: "fields in its largest possible answer" },
} as const;

export type RequestLimit = keyof typeof REQUEST_LIMITS;

/** The `LIMIT_EXCEEDED` that names `limit`. */
export function pastLimit(limit: RequestLimit): LimitError {
  const { max, unit } = REQUEST_LIMITS[limit];
  return new LimitError(limit, max, `The request is past the limit of ${max} ${unit}.`);
}

/** Throws if `actual` is past `limit`. */
export function enforce(limit: RequestLimit, actual: number): void {
  if (actual > REQUEST_LIMITS[limit].max) throw pastLimit(limit);
}

const OPENING = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/** Runs before the parser, which would overflow the stack on deep input. */
export function limitText(query: string): void {
  // The lexer keeps every comment but does not return it. Each takes a line, so lines bound them.
  const lineEnds = /\r\n?|\n/g;
  for (let lines = 2; lineEnds.test(query); lines++) enforce("tokens", lines);

  const lexer = new Lexer(new Source(query));
  let depth = 0;
  for (let tokens = 1; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    enforce("tokens", tokens);
    if (OPENING.includes(lexer.token.kind)) enforce("brackets", ++depth);
    else if (CLOSING.includes(lexer.token.kind)) depth--;
  }
}

/** Runs before coercion, which would overflow the stack on deep input. */
export function limitVariables(value: unknown, depth = 1): void {
  if (typeof value !== "object" || value === null) return;
  enforce("brackets", depth);
  for (const inner of Object.values(value)) limitVariables(inner, depth + 1);
}
