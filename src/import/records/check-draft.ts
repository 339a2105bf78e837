import { InputError, type Issue, type Kit, LimitError } from "../../kit";
import type { Draft, RecordKind } from "./kind";

/**
 * Checks a draft as the API would. Beside its issues, a faulty draft gives a record of its sound
 * fields if it can, so that other rows may refer to it without a fault of their own.
 */
export function checkDraft<T extends object>(
  draft: Draft,
  { Input, fields }: RecordKind<T>,
  kit: Kit,
): { record?: T; issues: Issue[] } {
  const attempt = (raw: Draft): T | InputError | LimitError => {
    try {
      return kit.check(Input, raw);
    } catch (error) {
      if (error instanceof InputError || error instanceof LimitError) return error;
      throw error;
    }
  };
  /** A limit names no field. It is the first with which the limit is reached. */
  const behindLimit = (raw: Draft, { message }: LimitError): Issue => {
    const entries = Object.entries(raw);
    const culprit = entries.find((_, index) => {
      const result = attempt(Object.fromEntries(entries.slice(0, index + 1)));
      return result instanceof LimitError && result.message === message;
    });
    return { path: culprit ? [culprit[0]] : [], message };
  };
  /** The reader has reported a required cell that it could not read. */
  const isReported = ({ path }: Issue): boolean =>
    fields.some(({ name, required }) => required && name === path[0] && !(name in draft));

  const issues: Issue[] = [];
  for (let rest = draft; ;) {
    const result = attempt(rest);
    if (!(result instanceof InputError || result instanceof LimitError)) {
      return { record: result, issues };
    }
    const found = result instanceof InputError ? result.issues : [behindLimit(rest, result)];
    const known = new Set(issues.map(({ path }) => path[0]));
    issues.push(...found.filter((issue) => !known.has(issue.path[0]) && !isReported(issue)));
    const sound = Object.entries(rest).filter(([name]) => !found.some((it) => it.path[0] === name));
    if (sound.length === Object.keys(rest).length) return { issues };
    rest = Object.fromEntries(sound);
  }
}
