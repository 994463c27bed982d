// Draws the relative error around a number, for the page "Try a format".

/**
 * @param {Element} svg
 * @param {bigint[]} values Neighbouring values, in order, that reach to both sides of the number.
 * @param {Fraction} number
 * @param {Map<bigint, string>} labels What to write under some of the values.
 */
// biome-ignore lint/correctness/noUnusedVariables: explorer.js uses it
function drawCurve(svg, values, number, labels) {
  /** Points in each interval. The number is even, so that the peak is one of them. */
  const STEPS = 16n;
  /** The share of the height, in percent, that is above the axis. */
  const HEIGHT = 80;

  const float = (/** @type {Fraction} */ fraction) => Number(Numbers.decimal(fraction, 6));
  const [first, last] = [values[0], values[values.length - 1]];
  const across = (/** @type {Fraction} */ [top, bottom]) =>
    100 * float([top - first * bottom, (last - first) * bottom]);

  /**
   * @param {bigint} a
   * @param {bigint} b
   * @param {Fraction} v From a to b.
   */
  const point = (a, b, [top, bottom]) => {
    const distance = 2n * top < (a + b) * bottom ? top - a * bottom : b * bottom - top;
    const error = top === 0n ? 0 : float([distance, top]);
    return { x: across([top, bottom]), error };
  };

  const curve = values.slice(1).flatMap((b, index) => {
    const a = values[index];
    const steps = Array.from({ length: Number(STEPS) + 1 }, (_, step) => BigInt(step));
    return steps.map((step) => point(a, b, [a * STEPS + (b - a) * step, STEPS]));
  });
  // Zero is stored exactly, but all just above it is wholly lost.
  if (first === 0n) curve[0].error = 1;
  const peak = Math.max(...curve.map(({ error }) => error));
  const down = (/** @type {number} */ error) => HEIGHT * (1 - error / peak);

  const end = values.findIndex((value, index) => index > 0 && value * number[1] >= number[0]);
  const dot = point(values[end - 1], values[end], number);

  /**
   * @param {string} tag
   * @param {Record<string, string>} attributes
   * @param {(Node | string)[]} children
   */
  const shape = (tag, attributes, ...children) => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.append(...children);
    return made;
  };
  const points = curve.map(({ x, error }) => `${x},${down(error)}`).join(" ");
  svg.replaceChildren(
    shape(
      "svg",
      { viewBox: "0 0 100 100", preserveAspectRatio: "none", overflow: "visible" },
      shape("line", { x1: "0", x2: "100", y1: `${HEIGHT}`, y2: `${HEIGHT}` }),
      shape("polyline", { points }),
    ),
    ...[...labels].map(([value, text]) =>
      shape("text", { x: `${across([value, 1n])}%`, y: "96%" }, text),
    ),
    shape("circle", { cx: `${dot.x}%`, cy: `${down(dot.error)}%`, r: "6" }),
  );
}
