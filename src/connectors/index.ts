export { connect, type ConnectOptions } from "./connect";
export { Outage, RequestFailed, SetupError } from "./errors";
export { answeredAt, type Send } from "./http";
export type { Adapter, Agent, Listing, Ticket, Tracker, WebhookFormat } from "./tracker";
