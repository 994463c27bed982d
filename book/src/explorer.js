// The page "Try a format". It looks up the library's figures, and computes only a word's value.

/** @typedef {[range: string, distinct: string, mre: string, change: string]} Split */
/** @typedef {Record<string, { best: number, splits: Split[] }>} Widths */

// A block keeps these names out of the global scope, which mdbook's scripts share.
{
  const widths = /** @type {Widths} */ (Reflect.get(globalThis, "WINT_WIDTHS"));

  /** Above this exponent, a value is too long to write out. */
  const LARGEST_WRITTEN_EXPONENT = 255n;

  /** The bars go up to this many exponent bits. Further ones would dwarf the rest. */
  const LAST_BAR = 5;

  const state = { width: 16, e: 3, word: 0b101_0000001100100n };

  /** @param {string} id */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const widthInput = /** @type {HTMLSelectElement} */ (byId("width"));
  const splitInput = /** @type {HTMLInputElement} */ (byId("split"));

  /**
   * @param {string} tag
   * @param {object} properties
   * @param {(Node | string)[]} children
   */
  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };

  /** @param {number} e */
  const formatName = (e) => `{${state.width - e},${e}}`;

  /** @param {string} change */
  const describeChange = (change) => {
    if (change === "0") return "it is the integer";
    return change.startsWith("-") ? `${change.slice(1)}% less error` : `${change}% more error`;
  };

  /**
   * @param {bigint} mantissa
   * @param {bigint} exponent
   */
  const describeValue = (mantissa, exponent) => {
    if (mantissa === 0n) return "= 0";
    if (exponent <= LARGEST_WRITTEN_EXPONENT) return `= ${mantissa << exponent}`;
    const logarithm = Math.log10(Number(mantissa)) + Number(exponent) * Math.log10(2);
    const [digits, carry] = (10 ** (logarithm % 1)).toExponential(2).split("e");
    return `≈ ${digits}e${Math.floor(logarithm) + Number(carry)}`;
  };

  const showWord = () => {
    const m = BigInt(state.width - state.e);
    const [mantissa, exponent] = [state.word & ((1n << m) - 1n), state.word >> m];
    byId("word-value").replaceChildren(
      `${mantissa} · 2`,
      element("sup", {}, `${exponent}`),
      ` ${describeValue(mantissa, exponent)}`,
    );
    const isCanonical = exponent === 0n || mantissa >> (m - 1n) === 1n;
    byId("word-note").textContent = isCanonical
      ? "This is the canonical word of its value."
      : "A word with a smaller exponent has the same value.";
  };

  /** @param {number} place */
  const bitButton = (place) => {
    const m = state.width - state.e;
    const [field, index] = place < m ? ["mantissa", place] : ["exponent", place - m];
    const button = element("button", { className: field, ariaLabel: `${field} bit ${index}` });
    const show = () => {
      const bit = (state.word >> BigInt(place)) & 1n;
      button.textContent = `${bit}`;
      button.ariaPressed = `${bit === 1n}`;
    };
    button.onclick = () => {
      state.word ^= 1n << BigInt(place);
      show();
      showWord();
    };
    show();
    return button;
  };

  const showBars = () => {
    const { best, splits } = widths[state.width];
    const shown = splits.slice(0, LAST_BAR + 1);
    const longest = Math.max(...shown.map(([, , mre]) => Number(mre)));
    const bars = shown.map(([, , mre], e) => {
      const onclick = () => {
        select(state.width, e);
        byId("splits").querySelectorAll("button")[e].focus();
      };
      return element(
        "button",
        { onclick, ariaPressed: `${e === state.e}` },
        element("span", {}, formatName(e)),
        element("span", { className: "bar", style: `width: ${(100 * Number(mre)) / longest}%` }),
        element("span", {}, e === best ? `${mre} best` : mre),
      );
    });
    byId("splits").replaceChildren(...bars);
  };

  /**
   * @param {number} width
   * @param {number} e
   */
  const select = (width, e) => {
    const { splits } = widths[width];
    state.width = width;
    state.e = Math.min(e, splits.length - 1);
    state.word = BigInt.asUintN(width, state.word);
    widthInput.value = `${width}`;
    splitInput.max = `${splits.length - 1}`;
    splitInput.value = `${state.e}`;

    const [range, distinct, mre, change] = splits[state.e];
    const format = formatName(state.e);
    const figures = { format, range, distinct, mre, change: describeChange(change) };
    for (const [name, text] of Object.entries(figures)) byId(`shown-${name}`).textContent = text;

    const places = Array.from({ length: width }, (_, index) => width - 1 - index);
    byId("bits").replaceChildren(...places.map(bitButton));
    showWord();
    showBars();
  };

  widthInput.append(...Object.keys(widths).map((width) => new Option(width)));
  widthInput.onchange = () => select(Number(widthInput.value), state.e);
  splitInput.oninput = () => select(state.width, Number(splitInput.value));
  select(state.width, state.e);
}
