// The arithmetic of the page "Try a format". It is exact, and follows `wint encode`.

/** @typedef {[top: bigint, bottom: bigint]} Fraction The bottom is positive. */

// biome-ignore lint/correctness/noUnusedVariables: explorer.js uses it
const Numbers = (() => {
  /** As in the library's limits. */
  const [LONGEST_NUMBER, LARGEST_POWER] = [10_000, 100_000];

  /** @param {string} text */
  const natural = (text) => {
    const digits = text.trim().replaceAll("_", "");
    return /^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits) ? BigInt(digits) : undefined;
  };

  /**
   * @param {bigint} factor
   * @param {bigint} base
   * @param {number} power
   * @param {number} written The power before digits after a point lowered it.
   * @returns {Fraction}
   */
  const scaled = (factor, base, power, written = power) => {
    if (Math.min(Math.abs(power), Math.abs(written)) > LARGEST_POWER) {
      throw new RangeError(
        `A number's exponent must be from -${LARGEST_POWER} to ${LARGEST_POWER}.`,
      );
    }
    const scale = base ** BigInt(Math.abs(power));
    return power < 0 ? [factor, scale] : [factor * scale, 1n];
  };

  /**
   * @param {string} text
   * @returns {Fraction | undefined}
   */
  const magnitude = (text) => {
    const fraction = text.match(/^([^/]*)\/([^/]*)$/);
    if (fraction) {
      const [top, bottom] = fraction.slice(1).map(natural);
      if (top === undefined || bottom === undefined) return undefined;
      if (bottom === 0n) throw new RangeError("That divides by zero.");
      return [top, bottom];
    }
    const binary = text.match(/^(?:(.*)\*)?\s*2\^\s*([+-]?\d+)$/);
    if (binary) {
      const factor = natural(binary[1] ?? "1");
      return factor === undefined ? undefined : scaled(factor, 2n, Number(binary[2]));
    }
    const whole = natural(text);
    if (whole !== undefined) return [whole, 1n];
    const [, before = "", after = "", power = "0"] =
      text.match(/^(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i) ?? [];
    if (!before && !after) return undefined;
    return scaled(BigInt(before + after), 10n, Number(power) - after.length, Number(power));
  };

  /**
   * Reads a number that is not negative. Throws a RangeError that says what is wrong with any other.
   * @param {string} text
   */
  const parse = (text) => {
    if (text.length > LONGEST_NUMBER) {
      throw new RangeError(`A number may have at most ${LONGEST_NUMBER} characters.`);
    }
    const plain = text.trim().replaceAll("−", "-").replace(/[×·]/g, "*");
    const number = magnitude(plain.replace(/^[+-]/, ""));
    if (!number) throw new RangeError("Write a number such as 28, 2.8e1, 57/2, 0x1c or 7*2^2.");
    if (plain.startsWith("-") && number[0] > 0n) {
      throw new RangeError("This format is unsigned, so its values start at 0.");
    }
    return number;
  };

  /**
   * How far the exponent must shift a whole number for its mantissa to fit in m bits.
   * @param {bigint} whole
   * @param {bigint} m
   */
  const exponentOf = (whole, m) => {
    const excess = BigInt(whole.toString(2).length) - m;
    return excess > 0n ? excess : 0n;
  };

  /**
   * The largest value up to a whole number, if the exponent had no limit.
   * @param {bigint} whole
   * @param {bigint} m
   */
  const floor = (whole, m) => (whole >> exponentOf(whole, m)) << exponentOf(whole, m);

  /**
   * The value after a value, if the exponent had no limit.
   * @param {bigint} value
   * @param {bigint} m
   */
  const next = (value, m) => value + (1n << exponentOf(value, m));

  /**
   * The nearest value. A midpoint rounds up, as in equation 7.
   * @param {Fraction} number
   * @param {bigint} m
   */
  const nearest = ([top, bottom], m) => {
    const below = floor(top / bottom, m);
    const above = next(below, m);
    return 2n * top >= (below + above) * bottom ? above : below;
  };

  /**
   * A fraction to some significant digits, with ties to even.
   * @param {Fraction} fraction
   * @param {number} digits At least 2.
   * @returns {string}
   */
  const decimal = ([top, bottom], digits) => {
    if (top === 0n) return "0";
    if (top < 0n) return `-${decimal([-top, bottom], digits)}`;
    const times = (/** @type {number} */ power) => {
      const scale = 10n ** BigInt(Math.abs(power));
      return power < 0 ? [top, bottom * scale] : [top * scale, bottom];
    };
    let power = `${top}`.length - `${bottom}`.length;
    const [high, low] = times(-power);
    if (high < low) power -= 1;

    const [over, under] = times(digits - 1 - power);
    const [whole, twiceTheRest] = [over / under, 2n * (over % under)];
    const isUp = twiceTheRest > under || (twiceTheRest === under && whole % 2n === 1n);
    const text = `${isUp ? whole + 1n : whole}`;
    return `${text[0]}.${text.slice(1, digits)}e${power + text.length - digits}`;
  };

  return { parse, exponentOf, floor, next, nearest, decimal };
})();
