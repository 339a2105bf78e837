/** V8 would spend more on optimizing code than that saves in the seconds that a test lasts. */
const OPTIMIZE_LATE = "--interrupt-budget=1000000";

/** With these, a Node process that loads the built package needs half the time to start. */
const NODE_FLAGS = [`--require=${require.resolve("./code-cache")}`, OPTIMIZE_LATE];

module.exports = { NODE_FLAGS, OPTIMIZE_LATE };
