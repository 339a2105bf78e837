// Settings for the whole process, which must be made before anything else loads.
import { setFlagsFromString } from "node:v8";

// graphql-js otherwise makes slow checks on every request.
process.env.NODE_ENV ??= "production";

// After loading a long queue, V8 would take every request's task and plan to be long-lived too.
setFlagsFromString("--no-allocation-site-pretenuring");
