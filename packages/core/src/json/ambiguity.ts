// JSON's grammar allows text on whose meaning parsers disagree (RFC 7493, section 2). A signature over such text
// could hold for one reading here while another program acts on a second.

/** Each string, with the colon that makes it a name, and each number. The text must be JSON. */
const LITERALS = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|(-?[0-9][0-9.e+-]*)/gi;

const QUOTE = 0x22;

/**
 * Whether an object in JSON text has one name twice. Some parsers keep the first value, and some the last.
 *
 * @param members How many members the parsed value has, at all levels.
 */
export function repeatsName(text: string, members: number): boolean {
  // A name's colon follows a quote or white space. Few other colons do, so this count nearly always decides.
  let atMost = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    if (text.charCodeAt(at - 1) <= QUOTE) atMost++;
  }
  return atMost > members && [...text.matchAll(LITERALS)].filter(([, colon]) => colon).length > members;
}

/** Finds the numbers in JSON text that say more than the nearest double does, such as 9007199254740993 or -0. */
export function findRoundedNumbers(text: string): number[] {
  return [...text.matchAll(LITERALS)].flatMap(([, , written]) =>
    written === undefined || normalise(written) === normalise(String(Number(written))) ? [] : Number(written),
  );
}

/** Gives one spelling for each decimal number, so that `1.50` and `15e-1` compare as equal. */
function normalise(number: string): string {
  const [mantissa = "", exponent = "0"] = number.toLowerCase().split("e");
  const [whole = "", fraction = ""] = mantissa.replace("-", "").split(".");
  const sign = number.startsWith("-") ? "-" : "";
  const digits = /[1-9](?:[0-9]*[1-9])?/.exec(whole + fraction);
  return digits ? `${sign}.${digits[0]}e${Number(exponent) + whole.length - digits.index}` : `${sign}0`;
}

/** Whether JSON text holds half of a surrogate pair, as it is or as an escape. Parsers keep, replace or refuse it. */
export function hasLoneSurrogate(text: string): boolean {
  const unescaped = text.replace(/\\(?:u([0-9a-f]{4})|.)/gi, (sequence, hex: string | undefined) =>
    hex === undefined ? sequence : String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return [text, unescaped].some((each) => /\p{Surrogate}/u.test(each));
}
