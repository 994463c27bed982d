// What the tests in a browser share. It reads the built book from disk in headless Chromium, with
// the network off, and fails a test during which a script or a request fails.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { after, afterEach } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = new URL("../../", import.meta.url);
export const built = new URL("target/book/", root);
export const PHONE = { width: 375, height: 740 };
const DESK = { width: 1280, height: 800 };

/** Every page but the table of contents and the whole book in one. */
export const PAGES = readdirSync(built).filter((name) => /^(?!toc|print).*\.html$/.test(name));

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
export const page = await browser.newPage({ offline: true });
after(() => browser.close());

/** @type {string[]} */
const faults = [];
page.on("pageerror", (error) => faults.push(`${page.url()}: ${error}`));
page.on("requestfailed", (request) => {
  // Leaving a page aborts what it is still loading, such as its icon.
  const reason = request.failure()?.errorText;
  if (reason !== "net::ERR_ABORTED") faults.push(`${request.url()}: ${reason}`);
});
afterEach(() => assert.deepEqual(faults.splice(0), []));

/**
 * @param {string} name
 * @param {{ width: number, height: number }} size
 */
export async function open(name, size = DESK) {
  await page.setViewportSize(size);
  await page.goto(new URL(name, built).href);
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  });
}

const cargo = { cwd: fileURLToPath(root), encoding: /** @type {const} */ ("utf8") };
const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"], cargo);
const binary = `${JSON.parse(metadata).target_directory}/debug/wint`;

/**
 * What the command says, as JSON, or null if it refuses.
 * @param {string} line
 * @param {string[]} more Arguments that may hold spaces.
 */
export function wint(line, ...more) {
  const all = [...line.split(" "), "--format", "json", ...more];
  const { status, stdout, error } = spawnSync(binary, all, cargo);
  assert.ok(status === 0 || status === 2, `wint ${line}: ${error ?? status}`);
  return status === 0 ? JSON.parse(stdout) : null;
}
