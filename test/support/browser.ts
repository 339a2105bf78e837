import { chromium } from "playwright-core";
import { findProgram } from "./programs";

/**
 * The Chromium on PATH. Without one, browser tests are skipped. The shell draws no toolbars, and so
 * needs half the time.
 */
export const executablePath = findProgram(
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
);

export function launchBrowser() {
  const args = ["--disable-background-networking", "--disable-gpu"];
  return chromium.launch({ executablePath, args });
}
