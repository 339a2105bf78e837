import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../support/manual";

const pages = readdirSync(path.join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

const proseOf = (page) =>
  readFileSync(path.resolve(ROOT, page), "utf8").replace(/^ *```.*?^ *```/gms, "");

/** The targets of a text's relative links and images. */
const linksIn = (text) =>
  [...text.replace(/`[^`]*`/g, "").matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, to]) => to);

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(["README.md", ...pages])("every link in %s leads somewhere", (page) => {
  const broken = linksIn(proseOf(page)).filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(ROOT, path.dirname(page), file) : page;
    if (file && !existsSync(target)) return true;
    return anchor !== undefined && !anchorsOf(target).includes(anchor);
  });
  expect(broken).toEqual([]);
});

test("the README's manual lists every page", () => {
  const listed = linksIn(proseOf("README.md").split(/^## Manual$/m)[1]);
  expect(pages.filter((page) => !listed.includes(page))).toEqual([]);
});
