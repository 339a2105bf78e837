// A long queue keeps a plan for each kind of task, and their searches are mostly alike.
import type { Search } from "../../routing/plan/plan";
import { SEARCH_DEPTH } from "./sizes";

/** The same search, without the spare room that V8 gives a list that has grown. */
export function compact(search: Search): Search {
  const { path, among, tests, reasons, stateUpdates } = search;
  const tight = <T>(list: readonly T[]): readonly T[] => (list.length > 0 ? list.slice() : list);
  return {
    ...search,
    path: tight(path),
    among: tight(among),
    tests: tight(tests),
    reasons: tight(reasons),
    stateUpdates: tight(stateUpdates),
  };
}

/**
 * The same search, made of the parts of `other` wherever they are alike. The two must be of one
 * line: then built-in tests and scores that are described alike also behave alike.
 */
export function sharedWith(search: Search, other: Search): Search {
  if (search.callsPlugin || other.callsPlugin) return search;
  let isSame = search.picker === other.picker && search.skipFailures === other.skipFailures;
  const part = <Key extends keyof Search>(key: Key): Search[Key] => {
    if (areAlike(search[key], other[key], SEARCH_DEPTH)) return other[key];
    isSame = false;
    return search[key];
  };
  const shared = {
    ...search,
    path: part("path"),
    among: part("among"),
    description: part("description"),
    tests: part("tests"),
    score: part("score"),
    rankedBy: part("rankedBy"),
    rotation: part("rotation"),
    note: part("note"),
    person: part("person"),
    reasons: part("reasons"),
    stateUpdates: part("stateUpdates"),
  };
  return isSame ? other : shared;
}

/** Compares data. Any two functions count as alike. */
function areAlike(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || (typeof a === "function" && typeof b === "function")) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || depth === 0) return false;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && areAlike(Reflect.get(a, key), Reflect.get(b, key), depth - 1))
  );
}
