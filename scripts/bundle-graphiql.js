// Bundles src/web/graphiql into dist/graphiql, with the licence of every package that went into it.
const { readdirSync, readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");

process.chdir(path.join(__dirname, ".."));

const { metafile } = buildSync({
  entryPoints: ["src/web/graphiql/index.html", "src/web/graphiql/main.tsx"],
  outdir: "dist/graphiql",
  bundle: true,
  minify: true,
  metafile: true,
  loader: { ".html": "copy", ".graphql": "text" },
  banner: { js: "/*! Third-party licences: licenses.txt */" },
});

// The system's fonts will do. GraphiQL's own are most of its style sheet, and come with no licence.
const styles = readFileSync("dist/graphiql/main.css", "utf8");
writeFileSync("dist/graphiql/main.css", styles.replace(/@font-face\{[^}]*\}/g, ""));

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

const packages = Object.keys(metafile.inputs).flatMap(
  (file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
);
const notices = [...new Set(packages)].sort().map(noticeOf);
writeFileSync("dist/graphiql/licenses.txt", `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
