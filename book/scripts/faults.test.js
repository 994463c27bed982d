// Each kind of broken page must fail the build, with a message that names the fault.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

/**
 * Runs book/build on a book of one page.
 * @param {string} page
 */
function build(page) {
  const root = mkdtempSync(join(tmpdir(), "wint-book-"));
  const book = join(root, "book");
  const original = (/** @type {string} */ name) => join(import.meta.dirname, "..", name);
  mkdirSync(join(book, "src"), { recursive: true });
  for (const name of ["build", "book.toml", "package.json", "package-lock.json", "theme"]) {
    cpSync(original(name), join(book, name), { recursive: true });
  }
  for (const name of ["node_modules", "scripts"]) symlinkSync(original(name), join(book, name));
  writeFileSync(join(book, "src/SUMMARY.md"), "[Page](index.md)\n");
  writeFileSync(join(book, "src/index.md"), `# Page\n\n${page}\n`);
  writeFileSync(join(book, "src/parts.txt"), "ANCHOR: part\ntext\nANCHOR_END: part\n");
  const result = spawnSync(join(book, "build"), { encoding: "utf8" });
  rmSync(root, { recursive: true });
  return result;
}

test("a sound page builds", () => {
  const { status, stderr } = build("[top](index.md#page) $x^2$ {{#include parts.txt:part}}");
  assert.equal(status, 0, stderr);
});

for (const [fault, page, message] of [
  ["a link to no page", "[a](absent.md)", "absent.html is not in the book"],
  ["a link to no anchor", "[a](index.md#absent)", "#absent does not exist"],
  ["an include of no file", "{{#include absent.txt}}", "absent.txt"],
  ["an include of no anchor", "{{#include parts.txt:absent}}", "has no anchor absent"],
  ["a listing of no function", "{{#routes exact::absent}}", "0 functions are named exact::absent"],
  ["an unknown command in a formula", "$\\absent{x}$", "Undefined control sequence"],
  ["a formula that is not closed", "$x^2", "not closed"],
  ["an image from the network", "![a](https://example.com/a.png)", "from the network"],
]) {
  test(`${fault} fails the build`, () => {
    const { status, stderr } = build(page);
    assert.equal(status, 1);
    assert.ok(stderr.includes(message), stderr);
  });
}
