/** Text that holds a `T`. Both databases keep JSON as text, so it comes back byte for byte. */
export type Json<T> = string & { readonly holds?: T };

export function toJson<T>(value: T): Json<T> {
  return JSON.stringify(value);
}

export function fromJson<T>(text: Json<T>): T {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- only toJson writes these columns
  return JSON.parse(text);
}
