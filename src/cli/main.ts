#!/usr/bin/env node
import "./production";
import { Command } from "commander";
import { backupCommand } from "./backup";
import { connectCommand } from "./connect";
import { exportCommand } from "./export";
import { importCommand } from "./import";
import { keysCommand } from "./keys";
import { run, version } from "./run";
import { schemaCommand } from "./schema";
import { serveCommand } from "./serve";
import { simulateCommand } from "./simulate";
import { webhooksCommand } from "./webhooks";

// Each command loads its heavy modules in its action, so that --help answers at once.
const program = new Command("allot")
  .description("Decides which clerk gets a task, and says why.")
  .version(version())
  .addCommand(serveCommand())
  .addCommand(importCommand())
  .addCommand(exportCommand())
  .addCommand(backupCommand())
  .addCommand(keysCommand())
  .addCommand(webhooksCommand())
  .addCommand(connectCommand())
  .addCommand(simulateCommand())
  .addCommand(schemaCommand());

void run(program);
