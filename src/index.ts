// The entry `allot`: embed the service, and write plug-ins for it.
import "reflect-metadata";

export type { ServerOptions } from "./server/options";
export { type Server, startServer } from "./server/server";

export * from "./routing/plugin-api";
