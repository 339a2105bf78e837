// The entry `allot/client`: the schema's types, and a typed document for every operation, such as
// `ResolveDocument`. They fit any client that takes a `TypedDocumentNode`, and load nothing else.
export * from "./generated/public";
