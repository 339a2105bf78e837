// Bundles each page of src/web into dist/pages, with the licence of every package that went into it.
// A page whose sources have not changed is left as it is.
const { createHash } = require("node:crypto");
const { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { buildSync } = require("esbuild");

process.chdir(path.join(__dirname, ".."));

const PAGES = {
  console: {
    // A clerk's phone need not load the charts.
    options: { format: "esm", splitting: true },
  },
  graphiql: {
    // The system's fonts will do. GraphiQL's own are most of its style sheet, and have no licence.
    editStyles: (styles) => styles.replace(/@font-face\{[^}]*\}/g, ""),
  },
};

for (const [name, page] of Object.entries(PAGES)) {
  const [source, outdir] = [`src/web/${name}`, `dist/pages/${name}`];
  const [stamp, hash] = [`${outdir}/.sources`, hashOf(source)];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) continue;
  rmSync(outdir, { recursive: true, force: true });
  bundle(source, outdir, page);
  writeFileSync(stamp, hash);
}

function hashOf(source) {
  const files = readdirSync(source, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
  const hash = createHash("sha256");
  for (const file of [...files.sort(), __filename, "src/web/tsconfig.json", "package-lock.json"]) {
    if (existsSync(file)) hash.update(path.relative(".", file)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

function bundle(source, outdir, { options, editStyles }) {
  const { metafile } = buildSync({
    entryPoints: [`${source}/index.html`, `${source}/main.tsx`],
    outdir,
    bundle: true,
    minify: true,
    metafile: true,
    loader: { ".html": "copy", ".graphql": "text", ".woff2": "file" },
    banner: { js: "/*! Third-party licences: licenses.txt */" },
    ...options,
  });
  const styles = `${outdir}/main.css`;
  if (editStyles) writeFileSync(styles, editStyles(readFileSync(styles, "utf8")));

  const packages = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(packages)].sort().map(noticeOf);
  writeFileSync(`${outdir}/licenses.txt`, `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}
