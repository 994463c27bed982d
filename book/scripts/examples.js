// A page's Rust examples are written as doctests. This shows each as a whole program, with the
// commands that run it.

/** The hidden last line by which a doctest names the error that its `?` may return. */
const ENDING = /^# Ok::<\(\), (?<error>.+)>\(\(\)\)\n/m;

/**
 * Indents all lines but those that go on with a string.
 * @param {string} code
 */
function indent(code) {
  const token = /\/\/.*|r#"[\s\S]*?"#|\br"[^"]*"|"(?:\\[\s\S]|[^"\\])*"|'"'|\n(?=.)/g;
  return code.replace(token, (text) => (text === "\n" ? "\n    " : text));
}

/** @param {string} doctest */
function program(doctest) {
  if (/^fn main\(/m.test(doctest)) return doctest;
  const error = doctest.match(ENDING)?.groups?.error;
  const [imports] = doctest.match(/^(?:use [^;]*;\n+)*/) ?? [""];
  const body = doctest.slice(imports.length).replace(ENDING, "Ok(())\n");
  const result = error ? ` -> Result<(), ${error}>` : "";
  return `${imports}fn main()${result} {${indent(`\n${body}`)}}\n`;
}

/**
 * @param {string} markdown
 * @param {string} path The page's file, after which src/book.rs names its module of doctests.
 */
export function expandExamples(markdown, path) {
  const module = path.replace(/\.md$/, "").replace(/[-/]/g, "_");
  // Without it, the package's lints would warn of a crate with no documentation.
  const title = `//! An example from book/src/${path}.\n\n`;
  const commands =
    `In a clone, \`cargo test --doc book::${module}\` runs this page's examples. ` +
    "Save a changed copy as `examples/mine.rs`, and `cargo run --example mine` runs that.";
  return markdown.replace(/^```rust\n([\s\S]*?)^```$/gm, (_, doctest) =>
    [
      '<div class="example">',
      `\`\`\`rust\n${title}${program(doctest)}\`\`\``,
      commands,
      "</div>",
    ].join("\n\n"),
  );
}
