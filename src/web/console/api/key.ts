/** GraphiQL reads the same item, so one key serves both pages of a browser tab. */
const ITEM = "allot:key";

/** The key to send, or "" for none. */
export function storedKey(): string {
  return sessionStorage.getItem(ITEM) ?? localStorage.getItem(ITEM) ?? "";
}

/** Keeps a key until the tab closes or, with `remember`, until it is forgotten. */
export function storeKey(key: string, remember: boolean): void {
  sessionStorage.setItem(ITEM, key);
  if (remember) localStorage.setItem(ITEM, key);
  else localStorage.removeItem(ITEM);
}

/** Forgets the key, and all that was read or typed with it. */
export function forgetKey(): void {
  localStorage.removeItem(ITEM);
  sessionStorage.clear();
  location.assign("./");
}

/** The header that carries a key, over HTTP and WebSocket alike. */
export function authorization(key: string = storedKey()): Record<string, string> {
  return key ? { authorization: `Bearer ${key}` } : {};
}
