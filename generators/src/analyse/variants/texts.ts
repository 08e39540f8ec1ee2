import { compilePattern, type Format } from "../../plan/index.js";
import type { Variant } from "./variant.js";

/** Texts on which the parsers that come with languages disagree with a format, or with each other. */
const DISPUTED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  date: {
    "year 0": "0000-02-29",
    "the last day of year 9999": "9999-12-31",
    "a leap day": "2028-02-29",
    "a leap day in a common year": "2029-02-29",
    "a leap day in 1900": "1900-02-29",
    "a leap day in 2000": "2000-02-29",
    "31 April": "2030-04-31",
    "month 13": "2030-13-01",
    "no leading zeros": "2030-1-5",
    "no hyphens": "20300131",
    "a week date": "2030-W05-4",
    "a time too": "2030-01-31T00:00:00Z",
  },
  "date-time": {
    "year 0": "0000-01-01T00:00:00+23:59",
    "an instant after year 9999": "9999-12-31T23:59:59-23:59",
    "a leap second": "2016-12-31T23:59:60Z",
    "a leap second at noon": "2016-12-31T12:00:60Z",
    "a leap second with an offset": "2016-12-31T23:59:60+00:00",
    tenths: "2030-01-31T09:30:00.5Z",
    nanoseconds: "2030-01-31T09:30:00.123456789Z",
    "ten decimals": "2030-01-31T09:30:00.1234567891Z",
    "a decimal comma": "2030-01-31T09:30:00,5Z",
    "no offset": "2030-01-31T09:30:00",
    "an offset without a colon": "2030-01-31T09:30:00+0200",
    "an offset of 24 hours": "2030-01-31T09:30:00+24:00",
    "no seconds": "2030-01-31T09:30Z",
    "hour 24": "2030-01-31T24:00:00Z",
    "a space for the T": "2030-01-31 09:30:00Z",
    "30 February": "2030-02-30T09:30:00Z",
    "a date alone": "2030-01-31",
  },
  time: {
    "a leap second": "23:59:60Z",
    "a leap second at noon": "12:00:60Z",
    nanoseconds: "09:30:00.123456789Z",
    "ten decimals": "09:30:00.1234567891Z",
    "no offset": "09:30:00",
    "no seconds": "09:30Z",
    "hour 24": "24:00:00Z",
  },
  "language-tag": {
    "a script, a region and a variant": "sr-Latn-RS-1996",
    "an extension": "de-u-co-phonebk",
    "private use": "x-harbour",
    "an underscore": "pt_BR",
    "a hyphen at the end": "pt-",
  },
  duration: {
    "every unit": "P1Y2M3W4DT5H6M7S",
    "no unit": "P",
    "nothing after the T": "P1DT",
    "a fraction": "PT0.5S",
    "a sign": "-P1D",
    "units out of order": "P1D1Y",
  },
  email: {
    "signs in the name": "o'neil+tag@mail.example.com",
    "a domain without a dot": "name@localhost",
    "two dots together": "a..b@example.com",
    "a quoted name": '"a b"@example.com',
    "a display name": "Name <name@example.com>",
  },
  uri: {
    "no authority": "urn:example:a",
    "no scheme": "//example.com/a",
    "an IPv6 host": "https://[2001:db8::1]:8443/a?b#c",
    "a space inside": "https://example.com/a b",
    "half an escape": "https://example.com/%a",
  },
  url: {
    "another scheme": "ftp://example.com/a",
    "no host": "https:///a",
    "an IPv6 host": "https://[2001:db8::1]:8443/a?b#c",
    "a space inside": "https://example.com/a b",
    "half an escape": "https://example.com/%a",
  },
  uuid: {
    "all zeros": "00000000-0000-0000-0000-000000000000",
    "no hyphens": "0b9d6c1e52f44a7b9c336e1f8a2d4b70",
    braces: "{0b9d6c1e-52f4-4a7b-9c33-6e1f8a2d4b70}",
  },
  did: {
    "an escape": "did:web:example.com%3A8443:a",
    "a colon at the end": "did:web:example.com:",
    "a fragment": "did:web:example.com#key-1",
  },
  "did-url": { "a path and a query": "did:web:example.com/a?b#c", "no fragment": "did:web:example.com" },
  semver: {
    "a pre-release and a build": "1.0.0-rc.1+007",
    "a leading zero": "1.02.0",
    "a leading v": "v1.0.0",
    "two numbers": "1.0",
  },
};

/**
 * Characters that dialects of regular expressions class differently. Each is tried in a pattern that has `syntax`,
 * at the first place that takes one of the ASCII characters in `like`.
 */
const STAND_INS = [
  { about: "a digit of another script", character: "\u0661", like: "10", syntax: /0-9|\\[dDwWpP]/ },
  { about: "a letter outside ASCII", character: "\u00e9", like: "aA", syntax: /a-z|A-Z|\\[wWbBpP]/ },
  { about: "a no-break space", character: "\u00a0", like: " ~", syntax: /\\[sS]/ },
  { about: "a byte-order mark", character: "\ufeff", like: " ~", syntax: /\\[sS]/ },
  { about: "a next-line character", character: "\u0085", like: " ~", syntax: /\\[sS]/ },
  { about: "a carriage return", character: "\r", like: "~", syntax: /(?<!\\)\./ },
  { about: "a line separator", character: "\u2028", like: "~", syntax: /(?<!\\)\./ },
  { about: "an astral character", character: "\u{1d11e}", like: "~", syntax: /(?<!\\)\.|\[\^|\\[SWDP]/ },
];

const MOST_PLACES = 64;

/** Lists what a lenient reader would take for this text. */
export function listNearTexts(text: string): Variant[] {
  return [
    { about: "a line end after it", value: `${text}\n` },
    { about: "a line end before it", value: `\n${text}` },
    { about: "a space after it", value: `${text} ` },
    { about: "the other case", value: text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase() },
    { about: "empty text", value: "" },
  ];
}

/** Lists changes to a matching text that other dialects of regular expressions judge differently. */
export function listPatternTraps(owner: { readonly pattern: string }, text: string): Variant[] {
  const regex = compilePattern(owner);
  const characters = [...text];
  const replace = (index: number, character: string): string =>
    characters.map((each, at) => (at === index ? character : each)).join("");
  const swapped = STAND_INS.filter(({ syntax }) => syntax.test(owner.pattern)).flatMap(
    ({ about, character, like }) => {
      const index = characters
        .slice(0, MOST_PLACES)
        .findIndex((_, at) => [...like].some((each) => regex.test(replace(at, each))));
      return index < 0 ? [] : { about, value: replace(index, character) };
    },
  );
  return [...listNearTexts(text), ...swapped];
}

/** Lists the texts at the edges of a format, given one that has it. */
export function listFormatTraps(format: Format, text: string): Variant[] {
  if ("pattern" in format) {
    const disputed = Object.entries(DISPUTED[format.name] ?? {}).map(([about, value]) => ({ about, value }));
    return [...listPatternTraps(format, text), ...disputed];
  }
  const { codes, mistakes = {} } = format;
  return [
    ...listNearTexts(text),
    { about: "the first code", value: codes[0] },
    { about: "the last code", value: codes.at(-1) },
    { about: "an unassigned code", value: text.replace(/[A-Z]/g, "Q").replace(/[a-z]/g, "q") },
    ...codes
      .filter((code) => code.startsWith("X"))
      .map((value) => ({ about: "a user-assigned code", value })),
    ...Object.keys(mistakes).map((value) => ({ about: "a common mistake", value })),
  ];
}
