import { Store } from "../../src/store/store";

const opened = [];

/** A store that is closed when the test ends. */
export async function openStore(location) {
  const store = await Store.open(location);
  opened.push(store);
  return store;
}

/** The sentence with which a location is refused. */
export function refusalOf(location) {
  return openStore(location).then(
    () => "It was opened.",
    ({ message }) => message,
  );
}

afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));
