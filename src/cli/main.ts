#!/usr/bin/env node
import { Command } from "commander";
import { run, version } from "./run";

// Each command loads its heavy modules in its action, so that --help answers at once.
const program = new Command("allot")
  .description("Decides which clerk gets a task, and says why.")
  .version(version());

void run(program);
