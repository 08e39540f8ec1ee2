import { type Format, hasFormat, type StringType, type ValueTest } from "../../plan/index.js";
import { firstFound, found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";
import { searchText } from "./text-search.js";

/** Natural-looking values of each format. */
export const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  date: ["2030-01-31"],
  "date-time": ["2030-01-31T09:30:00Z"],
  duration: ["P30D", "PT4H"],
  email: ["name@example.com", "other@example.com"],
  uri: ["https://example.com/a", "urn:example:a"],
  url: ["https://example.com/a", "http://example.com/a"],
  uuid: ["0b9d6c1e-52f4-4a7b-9c33-6e1f8a2d4b70", "7c41e0aa-93d8-4f06-b1e5-2a8c5d7f9e13"],
  did: ["did:web:example.com", "did:web:other.example"],
  "did-url": ["did:web:example.com#key-1", "did:web:example.com#key-2"],
  semver: ["1.0.0", "2.0.0"],
  country: ["US", "DE"],
  "country-alpha3": ["USA", "DEU"],
  language: ["en", "de"],
  "language-tag": ["en-GB", "de", "pt-BR"],
  time: ["09:30:00Z", "17:00:00+01:00"],
};

export function isOfType(
  value: unknown,
  { minLength = 0, maxLength = Infinity, format, pattern }: StringType,
): boolean {
  if (typeof value !== "string") return false;
  const { length } = [...value];
  const matches = pattern === undefined || new RegExp(pattern, "u").test(value);
  return length >= minLength && length <= maxLength && matches && (!format || hasFormat(value, format));
}

const searches = new Map<string, Outcome<string>>();
const MOST_SEARCHES_KEPT = 1000;

/** Finds a string of a type that passes the tests: a natural-looking one if any does, or else the shortest. */
export function solveString(
  type: StringType,
  tests: readonly ValueTest[],
  accepts: (value: unknown) => boolean,
): Outcome {
  const check = (value: unknown): Outcome =>
    isOfType(value, type) && accepts(value) ? found(value) : IMPOSSIBLE;
  const formats = tests.flatMap(({ test, negated }) =>
    test.operator === "format" && !negated ? test.format : [],
  );
  if (type.format) formats.unshift(type.format);
  const filler = "Example text. "
    .repeat(Math.min(type.minLength ?? 0, 100_000) / 14 + 1)
    .slice(0, Math.max(type.minLength ?? 0, 7));
  const natural = firstFound(
    [...(type.suggestions ?? []), ...formats.flatMap(({ name }) => SAMPLES[name] ?? []), filler],
    check,
  );
  if (natural.kind === "found") return natural;

  const lists = [
    ...tests.flatMap(({ test, negated }) => (test.operator === "in" && !negated ? [test.values] : [])),
    ...formats.flatMap((format) => ("codes" in format ? [format.codes] : [])),
  ];
  if (lists[0]) return firstFound(lists[0], check);

  const patterns = [
    ...(type.pattern === undefined ? [] : [{ pattern: type.pattern, wanted: true }]),
    ...(type.format ? [{ pattern: formatPattern(type.format), wanted: true }] : []),
    ...tests.flatMap(({ test, negated }) =>
      testPatterns(test).map((pattern) => ({ pattern, wanted: !negated })),
    ),
  ];
  const problem = { patterns, minLength: type.minLength ?? 0, maxLength: type.maxLength ?? Infinity };
  const key = JSON.stringify(problem);
  const outcome = searches.get(key) ?? searchText(problem);
  if (searches.size >= MOST_SEARCHES_KEPT) searches.clear();
  searches.set(key, outcome);
  return outcome.kind === "found" && check(outcome.value).kind !== "found" ? UNDECIDED : outcome;
}

function testPatterns(test: ValueTest["test"]): string[] {
  if (test.operator === "matches") return [test.pattern];
  if (test.operator === "format") return [formatPattern(test.format)];
  return test.operator === "in" ? [exactly(test.values.filter((value) => typeof value === "string"))] : [];
}

function formatPattern(format: Format): string {
  return "codes" in format ? exactly(format.codes) : format.pattern;
}

function exactly(texts: readonly string[]): string {
  return texts.length === 0 ? "[]" : `^(?:${texts.map(escapePattern).join("|")})$`;
}

/** Writes a text as a pattern in which each character stands for itself. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
