export type Vector = readonly number[];
export type Matrix = readonly Vector[];

export const at = (v: Vector, i: number): number => v[i] ?? 0;
export const dot = (u: Vector, v: Vector): number => u.reduce((s, x, i) => s + x * at(v, i), 0);
export const norm = (v: Vector): number => Math.sqrt(dot(v, v));
export const scale = (k: number, v: Vector): Vector => v.map((x) => k * x);
/** u + k v */
export const plus = (u: Vector, k: number, v: Vector): Vector => u.map((x, i) => x + k * at(v, i));
export const times = (a: Matrix, v: Vector): Vector => a.map((row) => dot(row, v));
export const transpose = (a: Matrix): Matrix => a.map((_, j) => a.map((row) => at(row, j)));
