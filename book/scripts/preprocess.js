// An mdbook preprocessor. It expands the listings and the examples, and marks Coq's theorems. It
// puts each formula and graph out of Markdown's reach, in a placeholder that typeset.js fills once
// mdbook has built the search index. That keeps markup out of the index.

import { json } from "node:stream/consumers";
import { characters } from "./characters.js";
import { expandExamples } from "./examples.js";
import { expandRoutes } from "./routes.js";

/** @typedef {{ Chapter?: { content: string, path: string | null, sub_items: Item[] } }} Item */

const SHORT_FORMULA = 20;

// Code comes first, so that a dollar sign inside it is left alone.
const TOKEN = new RegExp(
  [
    /^ *(?<fence>`{3,})(?<language>[^`\n]*)\n(?<code>[\s\S]*?)^ *\k<fence>$/,
    /(?<ticks>`+)[\s\S]*?\k<ticks>/,
    /\\[\\$`]/,
    /\$\$(?<display>[\s\S]+?)\$\$/,
    /\$(?<inline>(?:[^$\n]|\n(?!\n))+)\$(?<stop>[.,;:](?=\s|<|$))?/,
    /(?<stray>\$.*)/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gm",
);

/**
 * @param {"inline" | "display" | "graph"} kind
 * @param {string} source
 * @param {string} searchText
 */
function placeholder(kind, source, searchText = "") {
  const encoded = Buffer.from(source).toString("base64");
  const escaped = searchText.replace(/[*_[\]|\\~`<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<span data-typeset="${kind}" data-source="${encoded}">${escaped}</span>`;
}

/**
 * Gives each Coq claim a block of its own, with the anchor `theorem-NAME`.
 * @param {string} markdown
 */
function anchorTheorems(markdown) {
  const block = (/** @type {string} */ code) => {
    const claims = [...code.matchAll(/^Definition (\w+) : Claim/gm)];
    const anchors = claims.map(([, name]) => `<span id="theorem-${name}"></span>`).join("");
    return `<div class="coq">${anchors}\n\n\`\`\`coq\n${code.trim()}\n\`\`\`\n\n</div>\n`;
  };
  return markdown.replace(/^```coq\n([\s\S]*?)^```$/gm, (_, /** @type {string} */ code) =>
    code
      .split(/(?<=: Claim(?:.+\n)+)\n/)
      .map(block)
      .join("\n"),
  );
}

/** @param {string} markdown */
function protect(markdown) {
  return markdown.replace(TOKEN, (token, ...rest) => {
    /** @type {Record<string, string | undefined>} */
    const { language, code = "", display, inline, stop, stray } = rest.at(-1);
    if (stray) throw new Error(`a formula is not closed: ${stray}`);
    if (language === "dot") return placeholder("graph", code);
    if (display) return placeholder("display", display, characters(display, true));
    if (!inline) return token;
    // Punctuation joins the formula, so that it never starts a line.
    const tex = stop ? `${inline}\\text{${stop}}` : inline;
    // Braces keep a short formula on one line.
    const text = characters(tex, false);
    return placeholder("inline", text.length <= SHORT_FORMULA ? `{${tex}}` : tex, text);
  });
}

/** @param {Item[]} items */
function visit(items) {
  for (const chapter of items.flatMap((item) => item.Chapter ?? [])) {
    try {
      const listed = expandExamples(expandRoutes(chapter.content), chapter.path ?? "");
      chapter.content = protect(anchorTheorems(listed));
    } catch (error) {
      console.error(`${chapter.path}: ${error}`);
      process.exitCode = 1;
    }
    visit(chapter.sub_items);
  }
}

if (process.argv[2] !== "supports") {
  const [, book] = /** @type {[unknown, { items: Item[] }]} */ (await json(process.stdin));
  visit(book.items);
  process.stdout.write(JSON.stringify(book));
}
