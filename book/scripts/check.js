// Finds the broken includes, links, anchors and images that mdbook lets through.
// Usage: node check.js SOURCES BUILT_BOOK

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { load } from "cheerio";

const [sources, built] = process.argv.slice(2).map((folder) => resolve(folder));

/**
 * @param {string} folder
 * @param {string} extension
 */
function files(folder, extension) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

/**
 * mdbook includes nothing, and says nothing, when an anchor is missing.
 * @param {string} file
 */
function* includeFaults(file) {
  const includes = /(?<!\\)\{\{\s*#include\s+([^:}\s]+)(?::([A-Za-z][\w-]*))?/g;
  for (const [, path, anchor] of readFileSync(file, "utf8").matchAll(includes)) {
    const included = join(dirname(file), path);
    if (!existsSync(included)) {
      yield `there is no ${path} to include`;
    } else if (anchor) {
      const text = readFileSync(included, "utf8");
      const has = (/** @type {string} */ mark) => RegExp(`${mark}: ${anchor}\\s`).test(text);
      if (!has("ANCHOR") || !has("ANCHOR_END")) yield `${path} has no anchor ${anchor}`;
    }
  }
}

const pages = new Map(files(built, ".html").map((file) => [file, load(readFileSync(file))]));
const anchors = new Map(
  [...pages].map(([file, page]) => [file, new Set([...page("[id]")].map((tag) => tag.attribs.id))]),
);

/**
 * @param {string} file
 * @param {import("cheerio").CheerioAPI} page
 */
function* pageFaults(file, page) {
  for (const { name, attribs } of page("[href], [src]")) {
    const address = attribs.href ?? attribs.src;
    const url = new URL(address, pathToFileURL(file));
    if (url.protocol !== "file:") {
      if (name !== "a") yield `${address} would be fetched from the network`;
      continue;
    }
    const [target, anchor] = [fileURLToPath(url), decodeURIComponent(url.hash.slice(1))];
    if (!target.startsWith(built + sep) || !existsSync(target)) {
      yield `${address} is not in the book`;
    } else if (anchor && !anchors.get(target)?.has(anchor)) {
      yield `the anchor of ${address} does not exist`;
    }
  }
  for (const { attribs } of page("main img")) {
    if (!attribs.alt) yield `${attribs.src} has no alternative text`;
  }
  const prose = page("main").clone().find("code, .katex").remove().end().text();
  for (const [leftover] of prose.matchAll(/\{\{\s*#.*|\]\[.*|\]\(.*/g)) {
    yield `this was not understood as an include or a link: ${leftover}`;
  }
}

/**
 * @param {string} file
 * @param {Iterable<string>} faults
 */
function report(file, faults) {
  for (const fault of new Set(faults)) {
    console.error(`error: ${basename(file)}: ${fault}`);
    process.exitCode = 1;
  }
}

for (const file of files(sources, ".md")) report(file, includeFaults(file));
for (const [file, page] of pages) report(file, pageFaults(file, page));
