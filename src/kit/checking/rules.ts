import type { InputPath } from "../errors";
import type { Shapes } from "./shapes";

/** Bounds on every input that a kit checks. */
export interface InputLimits {
  /** How deep choices may nest, and how often any other type may hold itself. */
  readonly nesting: number;
  /** Items in one list. */
  readonly listItems: number;
  /** UTF-16 code units in one string. */
  readonly textLength: number;
}

/** What stays the same for all inputs of one schema. */
export interface Rules {
  readonly shapes: Shapes;
  readonly limits: InputLimits;
  readonly faultInText?: (text: string) => string | undefined;
}

/** What differs from one input to the next. */
export interface CheckOptions {
  /** Selects among the classes that serve a branch. */
  readonly profile?: string;
  /** Put in front of each issue's path. */
  readonly path?: InputPath;
}

/** How far the scalars and enums of an input are parsed already. */
export interface Parsed {
  /** All are, as in what graphql-js hands over. Parsing cannot be done twice. */
  readonly coerced?: boolean;
  /** An enum may be given by its value, as typed code does, as well as by its name. */
  readonly enumValues?: boolean;
}
