// The page "Try a format", held against the command.

import assert from "node:assert/strict";
import { test } from "node:test";
import { open, page, wint } from "./reader.js";

test("the explorer shows what the command prints", async () => {
  await open("explorer.html");
  await page.getByLabel("Width in bits").selectOption("64");
  await page.getByLabel("Exponent bits").fill("3");
  await page.getByLabel("Exponent bits").press("ArrowRight");
  const row = wint("sweep --bits 64 --digits 4").rows[4];
  assert.deepEqual(await page.locator(".figures").first().locator("dd").allInnerTexts(), [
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

/** @param {string[]} names */
const shown = (...names) => Promise.all(names.map((name) => page.innerText(`#shown-${name}`)));

test("a number is stored, or refused, as the command does it", async () => {
  const numbers = [
    ...["0", "-0", "0.25", "1/2", "1", "15.5", "17", "28.9", "31", "120", "120.01", "-1", "+.5"],
    ...["2.8E1", "57/2", "0x1C", "0b1_1100", "7*2^2", "7 × 2^-2", "2^100", "1e-30", "1/3", "5."],
    ...["1.0000000000000025", "1.999999999999999999", "65535.5", "1e38", "1e100001", "1/0"],
    ...["", "abc", "NaN", "1,5", "1e", "--1", "0x", "3^2", "1.5/2", "<b>"],
  ];
  for (const [m, e] of [
    [4, 2],
    [1, 1],
    [16, 0],
    [1, 7],
    [96, 32],
  ]) {
    await open(`explorer.html?bits=${m + e}&e=${e}`);
    for (const number of numbers) {
      await page.getByLabel("Number", { exact: true }).fill(number);
      const expected = wint(`encode -m ${m} -e ${e}`, "--", number);
      const [where, fault] = [`${number} in {${m},${e}}`, await page.innerText("#number-fault")];
      assert.equal(fault === "", expected !== null, `${where}: ${fault}`);
      assert.equal(await page.isVisible("#curve circle"), expected !== null, where);
      if (!expected) continue;
      const bits = (await page.locator("#bits button").allTextContents()).join("");
      assert.deepEqual(
        [bits, ...(await shown("value", "word", "error", "relative"))],
        ["bits", "value", "word", "error", "relative_error"].map((field) => expected[field]),
        where,
      );
    }
  }
});

test("a number lies between its neighbours, on the curve", async () => {
  for (const [number, below, above] of [
    ["28.9", "28", "30"],
    ["31", "30", "32"],
    ["32", "30", "36"],
    ["0", "none", "1"],
    ["120", "112", "none"],
  ]) {
    await open(`explorer.html?bits=6&e=2&number=${number}`);
    assert.deepEqual(await shown("below", "above"), [below, above]);
  }
  // The curve is drawn from 15 to 20, and its highest peak is at 17.
  await open("explorer.html?bits=6&e=2&number=17");
  const dot = page.locator("#curve circle");
  assert.deepEqual([await dot.getAttribute("cx"), await dot.getAttribute("cy")], ["40%", "0%"]);
});

test("Back and a reload bring back all that was chosen", async () => {
  await open("explorer.html");
  await page.getByLabel("Width in bits").selectOption("32");
  await page.getByLabel("Exponent bits").fill("5");
  await page.getByLabel("Number", { exact: true }).fill("+1e9");
  const all = async () => ({
    controls: await Promise.all(["#width", "#split", "#number"].map((id) => page.inputValue(id))),
    format: await page.innerText("#shown-format"),
    text: await page.innerText("main"),
  });
  for (const number of ["+1e9", "1000000008"]) {
    const before = await all();
    assert.deepEqual([before.controls, before.format], [["32", "5", number], "{27,5}"]);
    await page.getByRole("link", { name: "mean relative error", exact: true }).click();
    await page.waitForURL(/error\.html/);
    await page.goBack();
    assert.deepEqual(await all(), before);
    await page.reload();
    assert.deepEqual(await all(), before);
    await page.getByRole("button", { name: "mantissa bit 0", exact: true }).click();
  }
});

test("an address that makes no sense gives a format all the same", async () => {
  await open("explorer.html?bits=999&e=99&word=x");
  assert.deepEqual(await shown("format"), ["{1,15}"]);
});

test("an arrow key on a bit moves to the next bit", async () => {
  await open("explorer.html");
  await page.getByRole("button", { name: "mantissa bit 1", exact: true }).focus();
  for (const key of ["ArrowRight", "ArrowRight", "Space", "ArrowLeft"]) {
    await page.keyboard.press(key);
  }
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "mantissa bit 1");
  assert.match(page.url(), /explorer\.html\?.*word=/);
});
