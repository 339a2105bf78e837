#!/usr/bin/env node
import "./production";
import { Command } from "commander";
import { backupCommand } from "./commands/backup";
import { connectCommand } from "./commands/connect";
import { exportCommand } from "./commands/export";
import { importCommand } from "./commands/import";
import { keysCommand } from "./commands/keys";
import { run, version } from "./run";
import { schemaCommand } from "./commands/schema";
import { serveCommand } from "./commands/serve";
import { simulateCommand } from "./commands/simulate";
import { webhooksCommand } from "./commands/webhooks";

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
