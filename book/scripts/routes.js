// Expands {{#routes NAME...}} into those functions as they stand in the source: the exact route
// beside the formula, and their test below.
//
// A name is exact::FUNCTION, formula::FUNCTION, or MODULE::FUNCTION for a module of
// tests/identities. Where several files of a route have the function, write formula::FILE::FUNCTION.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {{ name: string, route: string, path: string, code: string }} Listing */

const ROOT = join(import.meta.dirname, "../..");
const TITLES = { exact: "The definition, exactly", formula: "The closed form", test: "The test" };

/**
 * A function with the first paragraph of its comment. It relies on rustfmt's layout, in which a
 * function ends at the first brace that is indented as its start is.
 * @param {string} source
 * @param {string} name
 */
function extract(source, name) {
  const pattern = RegExp(
    `^(?<head>(?: *(?:///|#\\[).*\\n)*)(?<body>(?<indent> *)(?:pub\\S* )?fn ${name}[(<][\\s\\S]*?^\\k<indent>\\})$`,
    "m",
  );
  const { head = "", body, indent } = source.match(pattern)?.groups ?? {};
  if (!body) return undefined;
  const [summary] = head.split(/^ *\/\/\/\n/m);
  // The page wraps the paragraph to its own width.
  const comment = summary.replace(/\n *\/\/\//g, "").replace(/\\(?=[[\]])/g, "");
  return (comment + body).replace(RegExp(`^${indent}`, "gm"), "");
}

/**
 * @param {string} name
 * @returns {Listing}
 */
function find(name) {
  const [module, ...rest] = name.split("::");
  const [item = "", file] = rest.reverse();
  const route = ["exact", "formula"].includes(module) ? module : "test";
  const [folder, only] = route === "test" ? ["tests/identities", module] : [`src/${route}`, file];
  const found = readdirSync(join(ROOT, folder))
    .filter((other) => (only ? other === `${only}.rs` : other.endsWith(".rs")))
    .flatMap((other) => {
      const path = `${folder}/${other}`;
      const code = extract(readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n"), item);
      return code ? [{ name, route, path, code }] : [];
    });
  if (found.length !== 1) throw new Error(`${found.length} functions are named ${name}, not 1`);
  return found[0];
}

/**
 * @param {string} route
 * @param {Listing[]} listings
 */
function panel(route, listings) {
  const [{ name }] = listings;
  const paths = [...new Set(listings.map(({ path }) => path))];
  const anchors = listings.map(({ name }) => `<span id="${name.replaceAll("::", "-")}"></span>`);
  const where = route === "test" ? `cargo test --test identities ${name}` : paths.join(", ");
  const title = TITLES[/** @type {keyof typeof TITLES} */ (route)];
  const code = listings.map(({ code }) => code).join("\n\n");
  return [
    `<div class="route route-${route}">`,
    `${anchors.join("")}**${title}** <small>\`${where}\`</small>`,
    // As "rs" it is coloured as Rust, but not taken for an example and given a `main`.
    `\`\`\`rs\n${code}\n\`\`\``,
    "</div>",
  ].join("\n\n");
}

/** @param {string} markdown */
export function expandRoutes(markdown) {
  return markdown.replace(/^\{\{#routes\s([^}]*)\}\}$/gm, (_, /** @type {string} */ names) => {
    const listings = names.trim().split(/\s+/).map(find);
    const panels = Object.keys(TITLES).flatMap((route) => {
      const own = listings.filter((listing) => listing.route === route);
      return own.length ? [panel(route, own)] : [];
    });
    return ['<div class="routes">', ...panels, "</div>"].join("\n\n");
  });
}
