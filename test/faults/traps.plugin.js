// A picker that lets a test act at an exact point of a request. It picks the first candidate.
import { writeSync } from "node:fs";
import { pickers } from "allot";

@pickers.strategy({ name: "freezing", description: "Stops the process under the write lock." })
export class Freezing {
  run() {
    const freeze = () => {
      writeSync(1, "frozen\n");
      process.kill(process.pid, "SIGSTOP");
    };
    return {
      pick([first]) {
        // That is after the decision, and before any of it is written.
        queueMicrotask(freeze);
        return first;
      },
    };
  }
}
