// Makes stacks name TypeScript lines. Node's own source maps cost time for every file loaded, and
// write an anonymous function in a way that Jest leaves out of its reports.
const { SourceMap } = require("node:module");
const { transpile } = require("../../scripts/transpile");

const maps = new Map();

function sourceMapOf(file) {
  if (!maps.has(file)) {
    const encoded = transpile(file).split("base64,").at(-1);
    maps.set(file, new SourceMap(JSON.parse(Buffer.from(encoded, "base64").toString())));
  }
  return maps.get(file);
}

function describeFrame(frame) {
  const [file, line, column] = [
    frame.getFileName(),
    frame.getLineNumber(),
    frame.getColumnNumber(),
  ];
  if (!file?.endsWith(".ts") || !require.cache[file]) return String(frame);
  const { lineNumber = line, columnNumber = column } = sourceMapOf(file).findOrigin(line, column);
  return String(frame).replace(`:${line}:${column}`, `:${lineNumber}:${columnNumber}`);
}

/** For `Error.prepareStackTrace`. */
function formatStack(error, frames) {
  return [Error.prototype.toString.call(error), ...frames.map(describeFrame)].join("\n    at ");
}

module.exports = { formatStack };
