// Starts the long files first, so that none is left to run alone at the end. Jest would do so too,
// but on a fresh clone it knows only their sizes.
const Sequencer = require("@jest/test-sequencer").default;

const LONGEST_FIRST = [
  "faults/cluster",
  "faults/time-outs",
  "engine/model/",
  "web/",
  "plugins/failures",
  "connectors/gitea",
  "faults/",
  "cli/",
  "simulation/",
  "examples/run",
  "types/",
];

function rankOf({ path }) {
  const file = path.replaceAll("\\", "/");
  const rank = LONGEST_FIRST.findIndex((start) => file.includes(`/test/${start}`));
  return rank < 0 ? LONGEST_FIRST.length : rank;
}

module.exports = class extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => rankOf(a) - rankOf(b));
  }
};
