// Writes a formula as a line of plain text, for the search index and its excerpts.

import { load } from "cheerio";
import katex from "katex";

/** @typedef {ReturnType<import("cheerio").CheerioAPI["root"]>[0]["children"][0]} Node */

/** The sign that KaTeX puts after the name of a function. */
const APPLY = "\u2061";

/** @param {string} text */
const grouped = (text) => (/^[\p{L}\d.]+$/u.test(text.trim()) ? text.trim() : `(${text.trim()})`);

/**
 * @param {Node} node Of MathML.
 * @returns {string}
 */
function linear(node) {
  if (node.type === "text") return node.data;
  if (node.type !== "tag" || node.name === "annotation") return "";
  const parts = node.children.map(linear);
  const [base, first, second] = parts;
  const text = parts.join("");
  switch (node.name) {
    case "mfrac":
      return ` ${grouped(base)}/${grouped(first)} `;
    case "msup":
      return `${base.trimEnd()}^${grouped(first)} `;
    case "msub":
    case "munder":
      return `${base.trimEnd()}_${grouped(first)} `;
    case "msubsup":
    case "munderover":
      return `${base.trimEnd()}_${grouped(first)}^${grouped(second)} `;
    case "msqrt":
      return `√${grouped(text)} `;
    case "mi":
      return text.length > 1 ? ` ${text}` : text;
    case "mo":
      return /[()[\]|∣]/.test(text) ? text : ` ${text.replace(APPLY, "")} `;
    case "mspace":
    case "mtd":
      return ` ${text} `;
    default:
      return text;
  }
}

/**
 * Throws if KaTeX does not accept the formula.
 * @param {string} tex
 * @param {boolean} displayMode
 */
export function characters(tex, displayMode) {
  const mathml = katex.renderToString(tex, { displayMode, output: "mathml", strict: "error" });
  const text = load(mathml, { xml: true }).root()[0].children.map(linear).join("");
  return text
    .replace(/\s+/g, " ")
    .replace(/ (?=[)\],.;:])|(?<=[([]) /g, "")
    .replace(/: =/g, " :=")
    .trim();
}
