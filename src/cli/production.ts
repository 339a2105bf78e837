// graphql-js reads this once, as it loads, and otherwise makes slow checks on every request.
process.env.NODE_ENV ??= "production";
