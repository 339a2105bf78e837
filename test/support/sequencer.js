// Starts the fault tests first. They mostly sit out time-outs, which the others can then run during.
const Sequencer = require("@jest/test-sequencer").default;

const isFaultTest = ({ path }) => /[\\/]test[\\/]faults[\\/]/.test(path);

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => isFaultTest(b) - isFaultTest(a));
  }
};
