// Reads the built book from disk in headless Chromium, with the network off.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const root = new URL("../../", import.meta.url);
const built = new URL("target/book/", root);
const PHONE = { width: 375, height: 740 };
const DESK = { width: 1280, height: 800 };

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const page = await browser.newPage({ offline: true });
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
async function open(name, size = DESK) {
  await page.setViewportSize(size);
  await page.goto(new URL(name, built).href);
  await page.evaluate(() => document.fonts.ready);
}

/**
 * What the command says, as JSON.
 * @param {string} line
 */
function wint(line) {
  const cargo = ["run", "--quiet", "--", ...line.split(" "), "--format", "json"];
  return JSON.parse(execFileSync("cargo", cargo, { cwd: fileURLToPath(root), encoding: "utf8" }));
}

test("every page loads whole, and fits a phone", async () => {
  const names = readdirSync(built).filter((name) => /^(?!toc|print).*\.html$/.test(name));
  assert.ok(names.includes("index.html"));
  for (const name of names) {
    await open(name, PHONE);
    const found = await page.locator("main").evaluate((main) => ({
      overflow: main.scrollWidth - main.clientWidth,
      notTypeset: main.querySelectorAll("[data-typeset], .katex-error").length,
      blankImages: [...main.querySelectorAll("img")].filter((image) => !image.naturalWidth).length,
    }));
    assert.deepEqual({ name, ...found }, { name, overflow: 0, notTypeset: 0, blankImages: 0 });
  }
});

test("formulas are set in their own font", async () => {
  await open("cre_closed_form.html");
  assert.ok(await page.locator(".derivation .katex-html").first().isVisible());
  const loaded = await page.evaluate(() =>
    [...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family),
  );
  assert.ok(loaded.includes("KaTeX_Math"), loaded.join());
});

test("figures change with the theme", async () => {
  const filters = [];
  for (const colorScheme of /** @type {const} */ (["dark", "light"])) {
    await page.emulateMedia({ colorScheme });
    await open("triangle.html");
    const figure = page.locator("main img").first();
    filters.push(await figure.evaluate((image) => getComputedStyle(image).filter));
  }
  assert.match(filters[0], /invert/);
  assert.equal(filters[1], "none");
});

test("search finds a chapter", async () => {
  await open("index.html");
  await page.locator("#mdbook-search-toggle").click();
  await page.locator("#mdbook-searchbar").pressSequentially("Glaisher");
  await page.locator("#mdbook-searchresults a[href^='cre_sum']").first().click();
  await page.waitForURL(/cre_sum\.html/);
});

test("the first page leads to the verdict on each equation and table", async () => {
  await open("index.html");
  assert.equal(await page.locator("main .numbers a").count(), 23);
  assert.equal(await page.locator("main td a[href^='tables.html#']").count(), 7);
  await page.locator("main .numbers").getByText("13", { exact: true }).click();
  assert.match(await page.locator(".verdict:has(:target)").innerText(), /^Equation 13 refuted/);
});

test("the graph links to the equations", async () => {
  await open("equations.html");
  await page.locator(".graph .node", { hasText: "23." }).click();
  await page.waitForURL(/odd_harmonic\.html#equation-23/);
});

test("the explorer shows what the command prints", async () => {
  await open("explorer.html");
  await page.getByLabel("Width in bits").selectOption("64");
  await page.getByLabel("Exponent bits").fill("3");
  await page.getByLabel("Exponent bits").press("ArrowRight");
  const row = wint("sweep --bits 64 --digits 4").rows[4];
  assert.deepEqual(await page.locator(".figures dd").allInnerTexts(), [
    "{60,4}",
    row.range,
    row.im,
    `${-row.change}% less error`,
    row.distinct_values,
  ]);
  await page.getByRole("button", { name: "best" }).click();
  assert.equal(await page.locator("#shown-format").innerText(), "{61,3}");
});

test("a word's bits can be clicked", async () => {
  await open("explorer.html");
  for (const [m, e] of [
    [4, 2],
    [59, 5],
    [96, 32],
  ]) {
    await page.getByLabel("Width in bits").selectOption(`${m + e}`);
    await page.getByLabel("Exponent bits").fill(`${e}`);
    const bits = async () => (await page.locator("#bits button").allInnerTexts()).join("");
    const before = BigInt(`0b${await bits()}`);
    for (const name of [`exponent bit ${e - 1}`, `mantissa bit ${m - 1}`]) {
      await page.getByRole("button", { name, exact: true }).click();
    }
    const word = BigInt(`0b${await bits()}`);
    assert.equal(word ^ before, (1n << BigInt(m + e - 1)) + (1n << BigInt(m - 1)));

    const { value, value_is, canonical_word } = wint(`decode -m ${m} -e ${e} ${word}`);
    const [digits, power] = value.split("e");
    const expected = value_is === "exact" ? `= ${value}` : `≈ ${(+digits).toFixed(2)}e${power}`;
    const shown = await page.locator("#word-value").innerText();
    assert.ok(shown.endsWith(expected), `${shown} should end in ${expected}`);
    const note = await page.locator("#word-note").innerText();
    assert.equal(note.includes("canonical"), canonical_word === `${word}`);
  }
});
