// Presses Copy on every example, and compiles and runs the text that it gives.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { open, PAGES, page, root } from "./reader.js";

/** In the place of "mine", which may be a reader's own. */
const NAME = "copied_from_the_book";
const folder = new URL(`examples/${NAME}/`, root);
after(() => rmSync(folder, { recursive: true, force: true }));

/** @param {string} command */
function run(command) {
  const result = spawnSync(command, { cwd: root, encoding: "utf8", shell: true });
  assert.equal(result.status, 0, `${command}\n${result.stderr}`);
  return result;
}

/** @type {{ name: string, program: string, commands: string[] }[]} */
const examples = [];

test("every Rust example has a Copy button, and its commands beside it", async () => {
  await page.context().grantPermissions(["clipboard-read"]);
  for (const name of PAGES.map((file) => file.replace(".html", ""))) {
    const source = readFileSync(new URL(`book/src/${name}.md`, root), "utf8");
    const count = source.match(/^ *```rust$/gm)?.length ?? 0;
    if (count === 0) continue;
    await open(`${name}.html`);
    assert.equal(await page.locator(".example").count(), count, name);
    for (const [index, example] of (await page.locator(".example").all()).entries()) {
      await example.locator("pre").hover();
      await example.getByRole("button", { name: "Copy to clipboard" }).click();
      examples.push({
        name: `${name.replaceAll("-", "_")}_${index + 1}`,
        program: await page.evaluate(() => navigator.clipboard.readText()),
        commands: await example.locator("p code").allInnerTexts(),
      });
    }
  }
  assert.equal(new Set(examples.map(({ program }) => program)).size, examples.length);
});

/** @param {string} program */
function runAsACopy(program) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL("main.rs", folder), program);
  const [, , command] = examples[0].commands;
  const { stdout, stderr } = run(command.replace("mine", NAME));
  assert.doesNotMatch(stderr, /^warning/m);
  return stdout;
}

test("a copy runs alone, by the command beside it", () => {
  const example = examples.find(({ name }) => name === "distinct_values_1");
  assert.match(runAsACopy(example?.program ?? ""), /\{4,2\} has 40 distinct values/);
});

// Each is a module of one program, so that there is one compilation.
test("what Copy gives is a whole program, for every example", () => {
  const entry = "pub fn run() -> impl std::process::Termination { main() }";
  for (const { name, program } of examples) {
    writeFileSync(new URL(`${name}.rs`, folder), `${program}\n${entry}\n`);
  }
  const names = examples.map(({ name }) => name);
  const output = runAsACopy(`//! Every example.
    use std::process::{ExitCode, Termination};
    ${names.map((name) => `mod ${name};`).join("\n")}
    fn main() {
      ${names.map((name) => `println!("ran ${name}: {}", ${name}::run().report() == ExitCode::SUCCESS);`).join("\n")}
    }`);
  assert.deepEqual(
    output.match(/^ran .*/gm),
    names.map((name) => `ran ${name}: true`),
  );
});

test("the command beside an example names that page's doctests, and no others", () => {
  const listed = run("cargo test --doc -- --list").stdout.split("\n");
  for (const command of new Set(examples.map(({ commands }) => commands[0]))) {
    const filter = command.replace("cargo test --doc ", "");
    assert.equal(
      listed.filter((name) => name.includes(filter)).length,
      examples.filter(({ commands }) => commands[0] === command).length,
      command,
    );
  }
});
