// Adds a page for each source file that the book links to as source/PATH.html, so that the code
// which judges a claim can be read offline. A claim's id there is an anchor.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");

/**
 * @param {string} built The book's folder.
 * @param {Iterable<string>} addresses Of its links.
 */
export function addSources(built, addresses) {
  const paths = [...addresses].flatMap((link) => link.match(/^source\/(.+)\.html/)?.[1] ?? []);
  for (const path of new Set(paths)) {
    const code = readFileSync(join(ROOT, path), "utf8")
      .replaceAll("&", "&amp;")
      .replaceAll("<", "&lt;")
      .replace(/\bid: "([\w-]+)"/g, '<span id="$1">$&</span>');
    const file = join(built, "source", `${path}.html`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(
      file,
      `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>${path}</title>
<style>:target { background: Mark; color: MarkText; scroll-margin-top: 4em }</style>
<h1>${path}</h1>
<pre>${code}</pre>
`,
    );
  }
}
