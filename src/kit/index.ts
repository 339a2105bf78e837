// The entry `allot/strategy`: the kit alone. It knows no clerk, database or HTTP server.
import "reflect-metadata";

export type { ParameterInfo, StrategyInfo } from "./building/catalog";
export type { Choice } from "./choice";
export { DefinitionError, InputError, type Issue, LimitError, ParameterError } from "./errors";
export { type ChoiceOf, defineFamily, type Family, type RawParams, type Strategy } from "./family";
export { Kit } from "./kit";
export { decayingCounters, type Learner, moveToFront, rank, type Scores } from "./ranking";
export type { StrategySource } from "./building/registry";
export { findInputFaults } from "./checking/request-faults";
