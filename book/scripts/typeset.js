// Fills the placeholders that preprocess.js left in the built pages, and adds KaTeX's fonts and
// the source files that they link to.
// Usage: node typeset.js BUILT_BOOK

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { instance } from "@viz-js/viz";
import { load } from "cheerio";
import katex from "katex";
import { addSources } from "./sources.js";

const graphviz = await instance();

/**
 * @param {string} kind
 * @param {string} source
 */
function typeset(kind, source) {
  if (kind !== "graph") return katex.renderToString(source, { displayMode: kind === "display" });
  const svg = graphviz.renderString(source, { format: "svg_inline" });
  return `<span class="graph">${svg}</span>`;
}

/**
 * Returns the addresses of the page's links.
 * @param {string} file
 */
function fill(file) {
  const page = load(readFileSync(file));
  for (const element of page("[data-typeset]")) {
    const { "data-typeset": kind, "data-source": encoded } = element.attribs;
    page(element).replaceWith(typeset(kind, Buffer.from(encoded, "base64").toString()));
  }
  // An address with a query starts the search at once, so ours must be in place before that.
  page("script[src*='elasticlunr']").after(page("script[src*='theme/search']"));
  writeFileSync(file, page.html());
  return [...page("main a[href]")].map((link) => link.attribs.href);
}

/** @param {string} folder */
function addFonts(folder) {
  const source = dirname(fileURLToPath(import.meta.resolve("katex")));
  cpSync(join(source, "katex.min.css"), join(folder, "katex.min.css"));
  cpSync(join(source, "../LICENSE"), join(folder, "LICENSE"));
  cpSync(join(source, "fonts"), join(folder, "fonts"), {
    recursive: true,
    filter: (file) => !/\.(ttf|woff)$/.test(file),
  });
}

const built = process.argv[2];
const pages = readdirSync(built).filter((name) => name.endsWith(".html"));
const links = pages.flatMap((name) => fill(join(built, name)));
addSources(built, links);
addFonts(join(built, "katex"));
