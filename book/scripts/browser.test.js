// The pages, as a reader meets them: on a phone, in print and through search.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "cheerio";
import { built, open, PAGES, PHONE, page, wint } from "./reader.js";

test("every page loads whole, and fits a phone with no formula cut off", async () => {
  assert.ok(PAGES.includes("index.html"));
  for (const name of PAGES) {
    await open(name, PHONE);
    const found = await page.locator("main").evaluate((main) => {
      // A table may scroll as a whole.
      const holders = [...main.querySelectorAll(":has(.katex):not(.table-wrapper)")];
      const scrolling = holders.filter((box) => getComputedStyle(box).overflowX !== "visible");
      return {
        overflow: main.scrollWidth - main.clientWidth,
        cutOff: scrolling
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map((box) => box.querySelector("annotation")?.textContent),
        notTypeset: main.querySelectorAll("[data-typeset], .katex-error").length,
        blank: [...main.querySelectorAll("img")].filter((image) => !image.naturalWidth).length,
      };
    });
    assert.deepEqual(
      { name, ...found },
      { name, overflow: 0, cutOff: [], notTypeset: 0, blank: 0 },
    );
  }
});

test("a step has its reason at the right, and the routes stand side by side", async () => {
  await open("cre_closed_form.html");
  const routes = ".routes:has(#exact-cumulative_relative_error)";
  const step = ".derivation:has(#derivation-cre_closed_form) .step:last-child";
  for (const pair of [
    [`${routes} .route-exact`, `${routes} .route-formula`],
    [`${step} .side`, `${step} .reason`],
  ]) {
    const [left, right] = await Promise.all(pair.map((part) => page.locator(part).boundingBox()));
    assert.ok(left && right && left.x + left.width < right.x && right.y < left.y + left.height);
  }
  assert.match(await page.innerText(`${routes} .route-exact`), /fn cumulative_relative_error\(/);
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

test("a dark page prints as dark ink, with nothing folded away", async () => {
  await page.emulateMedia({ colorScheme: "dark", media: "print" });
  await open("print.html");
  const found = await page.locator("main").evaluate((main) => {
    const all = (/** @type {string} */ selector) => [...main.querySelectorAll(selector)];
    const isPale = (/** @type {Element} */ element) => {
      const { color } = getComputedStyle(element);
      const [r, g, b] = (color.match(/[\d.]+/g) ?? []).map(Number);
      return (r + g + b) / (color.startsWith("rgb") ? 3 * 255 : 3) > 0.55;
    };
    return {
      isDark: document.documentElement.classList.contains("navy"),
      inverted: all("img").filter((image) => getComputedStyle(image).filter !== "none").length,
      pale: all("p, td, a, code, code span, .badge, .reason").filter(isPale).length,
      folded: all(".derivation, .verdict, .chain a").filter((part) => !part.checkVisibility())
        .length,
    };
  });
  await page.emulateMedia({ colorScheme: "light", media: "screen" });
  assert.deepEqual(found, { isDark: true, inverted: 0, pale: 0, folded: 0 });
});

/**
 * The address and the excerpt of each result.
 * @param {string} query
 */
async function search(query) {
  await open(`index.html?search=${encodeURIComponent(query)}`);
  await page.locator("#mdbook-searchresults-header", { hasText: "search result" }).waitFor();
  return page.locator("#mdbook-searchresults li").evaluateAll((results) =>
    results.map((result) => ({
      address: result
        .querySelector("a")
        ?.getAttribute("href")
        ?.replace(/\?[^#]*/, ""),
      excerpt: result.querySelector(".teaser")?.textContent ?? "",
    })),
  );
}

test("search puts a subject's own section first", async () => {
  for (const [query, address] of [
    ["equation 13", "geometric_sum.html#equation-13"],
    ["Eq. 1", "other_formats.html#equation-1"],
    ["table V", "tables.html#table-v"],
    ["Euler-Maclaurin", "euler_maclaurin.html#eulermaclaurin"],
    ["Glaisher", "cre_sum.html"],
  ]) {
    const [first] = await search(query);
    assert.ok(first.address?.startsWith(address), `${query} leads to ${first.address}`);
  }
});

test("search takes any dash, and its excerpts keep a formula's meaning", async () => {
  const savings = await search("12–33%");
  assert.ok(savings.slice(0, 3).some(({ excerpt }) => excerpt.includes("12% to 33%")));
  const [octave] = await search("every octave adds");
  assert.match(octave.excerpt, /adds 1\/4 ln 2/);
});

test("the first page leads to the verdict on each equation and table", async () => {
  await open("index.html");
  assert.equal(await page.locator("main .numbers a").count(), 23);
  assert.equal(await page.locator("main td a[href^='tables.html#']").count(), 7);
  await page.locator("main .numbers").getByText("13", { exact: true }).click();
  assert.match(await page.locator(":target ~ .verdict").first().innerText(), /^refuted/);
});

test("every claim has an anchor, with its evidence beside it", async () => {
  /** @type {Map<string, number>} For each anchor, the links in its evidence. */
  const anchors = new Map();
  for (const name of PAGES) {
    const html = load(readFileSync(new URL(name, built)));
    for (const anchor of html("main [id]")) {
      const place = html(anchor);
      const evidence = place.is("h2")
        ? place.nextAll(".verdict").first().find(".chain")
        : place.find(".chain").add(place.closest(".column").prev(".chain"));
      if (evidence.length) anchors.set(anchor.attribs.id, evidence.find("a").length);
    }
  }
  const ids = wint("audit").claims.map((/** @type {{ id: string }} */ { id }) => id);
  assert.deepEqual(
    ids.filter((/** @type {string} */ id) => !anchors.get(id)),
    [],
  );
});

test("a bullet of the first page leads to a cell, and that to its theorem", async () => {
  await open("index.html");
  await page.locator("main li", { hasText: "15% to 50%" }).getByRole("link").click();
  await page
    .locator(":target")
    .getByRole("link", { name: /\{13,3\}\sIM/ })
    .click();
  assert.match(await page.innerText("tr:has(:target)"), /4\.48e-5.*wint mre -m 13 -e 3/s);
  const chain = page.locator(".chain:has(+ .column :target)");
  await chain.getByRole("link", { name: "table_V" }).click();
  assert.match(await page.innerText(".coq:has(:target)"), /Definition table_V .*4\.48e-5/s);
});

test("the graph links to the equations", async () => {
  await open("equations.html");
  await page.locator(".graph .node", { hasText: "23." }).click();
  await page.waitForURL(/odd_harmonic\.html#equation-23/);
});
