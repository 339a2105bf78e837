import { findProgram } from "./programs";

/** The Chromium on PATH. Without one, browser tests are skipped. */
export const executablePath = findProgram("chromium", "chromium-browser");
