// Adjusts mdbook's search: any dash parts words, and the words in their order rank first.

{
  /** @typedef {{ title: string, body: string }} Section */

  const lunr = Reflect.get(globalThis, "elasticlunr");
  const SEPARATOR = /[\s\-–—−]+/;

  /** @param {string} text */
  const spelledOut = (text) => text.replace(/\beq(?:n|\b)\.? ?(?=\d)/gi, "equation ");

  /** Characters of a section that an excerpt shows before and after the words that were sought. */
  const [BEFORE, AFTER] = [50, 110];

  /**
   * Finds a query's words in their order, with at most `gap` other words between two of them.
   * @param {string} query
   * @param {number} gap
   */
  const phrase = (query, gap) => {
    const [word, space] = ["[\\p{L}\\d]", "[^\\p{L}\\d]+"];
    const words = query.match(RegExp(`${word}+`, "gu")) ?? [];
    const between = `${space}(?:${word}+${space}){0,${gap}}`;
    return RegExp(`(?<!${word})${words.join(between)}(?!${word})`, "iu");
  };

  /**
   * @param {string} query
   * @param {{ doc: Section }[]} results In the order of their scores, which settles ties.
   */
  const phraseFirst = (query, results) => {
    const [exact, loose] = [phrase(query, 0), phrase(query, 1)];
    const ranked = results.map(({ doc, ...result }) => {
      const [inTitle, inBody] = [doc.title.search(exact), doc.body.search(exact)];
      const near = inBody >= 0 ? inBody : doc.body.search(loose);
      const rank = [inTitle === 0, inTitle > 0, inBody >= 0, near >= 0, true].indexOf(true);
      const start = doc.body.lastIndexOf(" ", near - BEFORE) + 1;
      const end = `${doc.body} `.indexOf(" ", Math.min(near + AFTER, doc.body.length));
      const body = near >= 0 && inTitle < 0 ? doc.body.slice(start, end) : doc.body;
      return { ...result, doc: { ...doc, body }, rank };
    });
    return ranked.sort((a, b) => a.rank - b.rank);
  };

  // mdbook's saved index has other separators, so its sections are indexed again.
  lunr.tokenizer.setSeperator(SEPARATOR);
  lunr.Index.load = (/** @type {{ fields: string[], documentStore: { docs: {} } }} */ saved) => {
    const index = lunr();
    for (const field of saved.fields) index.addField(field);
    for (const section of Object.values(saved.documentStore.docs)) index.addDoc(section);
    return {
      search: (/** @type {string} */ query, /** @type {object} */ options) =>
        phraseFirst(spelledOut(query), index.search(spelledOut(query), options)),
    };
  };
}
