// The page "Try a format". Its whole state is in its address, and `show` draws the page from that.

/** @typedef {[range: string, distinct: string, mre: string, change: string]} Split */
/** @typedef {Record<string, { best: number, splits: Split[] }>} Widths */
/**
 * @typedef {object} State
 * @property {number} bits
 * @property {number} e
 * @property {string} number As it was typed.
 * @property {bigint} [word] If it was set bit by bit, and so need not be canonical.
 */

// A block keeps these names out of the global scope, which mdbook's scripts share.
{
  const widths = /** @type {Widths} */ (Reflect.get(globalThis, "WINT_WIDTHS"));

  /** Above this exponent, a value is too long to write out. */
  const LARGEST_WRITTEN_EXPONENT = 255n;

  /** The bars go up to this many exponent bits. Further ones would dwarf the rest. */
  const LAST_BAR = 5;

  /** As `wint encode` prints an error. */
  const DIGITS = 15;

  /** @param {string} id */
  const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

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

  /** @param {Record<string, string>} figures */
  const fill = (figures) => {
    for (const [name, text] of Object.entries(figures)) byId(`shown-${name}`).textContent = text;
  };

  /**
   * A number to start with, which is in the format's range and is not one of its values.
   * @param {number} m
   * @param {number} e
   */
  const sample = (m, e) => `${(((1n << BigInt(m)) - 1n) * (e < 2 ? 3n : 24n)) / 7n}.5`;

  /**
   * The state in an address. What is missing or impossible there takes a default.
   * @param {URLSearchParams} query
   * @returns {State}
   */
  const stateOf = (query) => {
    const whole = (/** @type {string} */ name) => query.get(name)?.match(/^\d{1,40}$/)?.[0];
    const bits = Number(whole("bits")) in widths ? Number(whole("bits")) : 16;
    const e = Math.min(Number(whole("e") ?? 3), widths[bits].splits.length - 1);
    const digits = whole("word");
    if (!digits) return { bits, e, number: query.get("number") ?? sample(bits - e, e) };
    const word = BigInt.asUintN(bits, BigInt(digits));
    const [mantissa, exponent] = fields(word, BigInt(bits - e));
    const isShort = exponent <= 32n || mantissa === 0n;
    const number = isShort ? `${mantissa && mantissa << exponent}` : `${mantissa}*2^${exponent}`;
    return { bits, e, number, word };
  };

  /**
   * @param {bigint} word
   * @param {bigint} m
   */
  const fields = (word, m) => [word & ((1n << m) - 1n), word >> m];

  /** @param {{ bits?: number, e?: number, number?: string, word?: bigint }} changes */
  const change = (changes) => {
    const address = new URL(location.href);
    // A number outlives a change of format, but a word does not.
    const hasNumber = state.word !== undefined || address.searchParams.has("number");
    const kept = hasNumber && changes.word === undefined ? { number: state.number } : {};
    address.search = Object.entries({ bits: state.bits, e: state.e, ...kept, ...changes })
      .map(([name, value]) => `${name}=${encodeURIComponent(`${value}`)}`)
      .join("&");
    history.replaceState(null, "", address);
    show();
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

  const showFormat = () => {
    const { bits, e } = state;
    const { best, splits } = widths[bits];
    const [range, distinct, mre, percent] = splits[e];
    const gain = percent.startsWith("-") ? `${percent.slice(1)}% less` : `${percent}% more`;
    const change = e === 0 ? "it is the integer" : `${gain} error`;
    fill({ format: `{${bits - e},${e}}`, range, distinct, mre, change });

    const shown = splits.slice(0, LAST_BAR + 1);
    const longest = Math.max(...shown.map(([, , mre]) => Number(mre)));
    const bars = shown.map(([, , mre], other) =>
      element(
        "button",
        { id: `split-${other}`, value: other, ariaPressed: `${other === e}` },
        element("span", {}, `{${bits - other},${other}}`),
        element("span", { className: "bar", style: `width: ${(100 * Number(mre)) / longest}%` }),
        element("span", {}, other === best ? `${mre} best` : mre),
      ),
    );
    byId("splits").replaceChildren(...bars);
  };

  /** Shows how the number is rounded, and returns its word. Throws a RangeError if it has none. */
  const showNumber = () => {
    const [m, e] = [BigInt(state.bits - state.e), BigInt(state.e)];
    const number = Numbers.parse(state.number);
    const [top, bottom] = number;
    const inRange = (/** @type {bigint} */ value) => Numbers.exponentOf(value, m) >> e === 0n;
    const floor = Numbers.floor(top / bottom, m);
    const isValue = floor * bottom === top;
    if (!inRange(isValue ? floor : Numbers.next(floor, m))) {
      const largest = describeValue((1n << m) - 1n, (1n << e) - 1n).replace("= ", "");
      throw new RangeError(`That is above the largest value of {${m},${e}}, which is ${largest}.`);
    }

    const before = (/** @type {bigint} */ value) => (value ? Numbers.floor(value - 1n, m) : 0n);
    const after = (/** @type {bigint} */ value) =>
      inRange(Numbers.next(value, m)) ? Numbers.next(value, m) : value;
    const [below, above] = [isValue ? before(floor) : floor, after(floor)];
    const stored = Numbers.nearest(number, m);
    const distance = stored * bottom - top;
    const wordOf = (/** @type {bigint} */ value) => {
      const exponent = Numbers.exponentOf(value, m);
      return (exponent << m) | (value >> exponent);
    };
    const written = (/** @type {bigint} */ value) => {
      const [mantissa, exponent] = fields(wordOf(value), m);
      return exponent > LARGEST_WRITTEN_EXPONENT ? `${mantissa}*2^${exponent}` : `${value}`;
    };
    const typed = state.number.trim();
    fill({
      below: top === 0n ? "none" : written(below),
      above: above === floor ? "none" : written(above),
      value: written(stored),
      word: `${wordOf(stored)}`,
      error: Numbers.decimal([distance, bottom], DIGITS),
      relative: Numbers.decimal([distance < 0n ? -distance : distance, top], DIGITS),
      command: `wint encode -m ${m} -e ${e} ${/^[\w./+-]+$/.test(typed) ? typed : `'${typed}'`}`,
    });

    const label = (/** @type {bigint} */ value, /** @type {string} */ name) =>
      /** @type {[bigint, string]} */ ([value, value < 10n ** 7n ? `${value}` : name]);
    const labels = new Map([label(below, "below"), label(above, "above")]);
    if (isValue) labels.set(...label(floor, "value"));
    const values = new Set([before(below), below, floor, above, after(above)]);
    drawCurve(byId("curve"), [...values], number, labels);
    return wordOf(stored);
  };

  /** @param {bigint | undefined} word */
  const showWord = (word) => {
    const m = state.bits - state.e;
    const buttons = Array.from({ length: state.bits }, (_, place) => {
      const [className, index] = place < m ? ["mantissa", place] : ["exponent", place - m];
      const mask = 1n << BigInt(place);
      const isSet = ((word ?? 0n) & mask) > 0n;
      const properties = { id: `bit-${place}`, className, value: (word ?? 0n) ^ mask };
      const aria = { ariaLabel: `${className} bit ${index}`, ariaPressed: `${isSet}` };
      return element("button", { ...properties, ...aria }, isSet ? "1" : "0");
    });
    byId("bits").replaceChildren(...buttons.reverse());

    const [mantissa, exponent] = fields(word ?? 0n, BigInt(m));
    byId("word-value").replaceChildren(
      `${mantissa} · 2`,
      element("sup", {}, `${exponent}`),
      ` ${describeValue(mantissa, exponent)}`,
    );
    const isCanonical = exponent === 0n || mantissa >> BigInt(m - 1) === 1n;
    const note = isCanonical
      ? "This is the canonical word of its value."
      : "A word with a smaller exponent has the same value.";
    byId("word-note").textContent = word === undefined ? "The number above has no word." : note;
    byId("word-value").hidden = word === undefined;
  };

  const show = () => {
    state = stateOf(new URLSearchParams(location.search));
    const focused = document.activeElement?.id ?? "";
    byId("width").value = `${state.bits}`;
    byId("split").max = `${widths[state.bits].splits.length - 1}`;
    byId("split").value = `${state.e}`;
    // Setting it while it is being typed would move the caret.
    if (byId("number").value !== state.number) byId("number").value = state.number;
    showFormat();

    let [word, fault] = [state.word, ""];
    try {
      const nearest = showNumber();
      word ??= nearest;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      fault = error.message;
    }
    byId("number-fault").textContent = fault;
    byId("number").ariaInvalid = `${fault !== ""}`;
    byId("rounded").hidden = fault !== "";
    showWord(word);
    // The buttons are new ones.
    if (/^(bit|split)-/.test(focused)) byId(focused)?.focus();
  };

  /**
   * Handles a row of buttons. The arrow keys move along it.
   * @param {HTMLElement} row
   * @param {(value: string) => void} press
   */
  const listen = (row, press) => {
    const button = (/** @type {Event} */ { target }) =>
      /** @type {Element} */ (target).closest("button");
    row.onclick = (event) => {
      const value = button(event)?.value;
      if (value) press(value);
    };
    row.onkeydown = (event) => {
      if (event.altKey || !["ArrowLeft", "ArrowRight"].includes(event.key)) return;
      const side = event.key === "ArrowLeft" ? "previousElementSibling" : "nextElementSibling";
      /** @type {HTMLElement | null | undefined} */ (button(event)?.[side])?.focus();
    };
  };

  let state = stateOf(new URLSearchParams());
  byId("width").append(...Object.keys(widths).map((width) => new Option(width)));
  byId("width").onchange = () => change({ bits: Number(byId("width").value) });
  byId("split").oninput = () => change({ e: Number(byId("split").value) });
  byId("number").oninput = () => change({ number: byId("number").value });
  listen(byId("bits"), (word) => change({ word: BigInt(word) }));
  listen(byId("splits"), (e) => change({ e: Number(e) }));
  // mdbook would take an arrow key for a turn of the page.
  for (const panel of document.querySelectorAll(".explorer")) {
    panel.addEventListener("keydown", (event) => event.stopPropagation());
  }
  for (const event of ["pageshow", "popstate"]) addEventListener(event, show);
  show();
}
