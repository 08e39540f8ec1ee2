import fc from "fast-check";
import { type FormatName, getFormat, hasFormat } from "../../generators/src/model/formats.js";
import type { StringType } from "../../generators/src/model/types.js";

const USUAL = [
  ...["", "a", "Zoë", "two words", "🚢🚢", "+15550100123", "P90D", "PT4H", "P1Y2M3DT4H"],
  ...["2031-03-01", "2028-02-29", "1990-07-15", "2031-03-01T10:00:00Z", "2031-06-01T10:00:00.5+02:00"],
  ...["https://a.example/b?c#d", "http://a.example", "name@a.example", "did:web:a.example#key-1"],
];

const byPattern = new Map<string, string[]>();
const byType = new Map<StringType, string[]>();

/** Strings that mostly match. fast-check cannot read lookarounds, so callers filter. */
export function stringsLike(pattern: string): string[] {
  const known = byPattern.get(pattern);
  if (known) return known;
  const readable = new RegExp(pattern.replace(/\(\?<?[=!](?:[^()]|\([^()]*\))*\)/g, ""), "u");
  // For a negated class, fast-check throws and catches several errors a character. Their stacks take most of its time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const strings = (["xsmall", "small"] as const).flatMap((size) =>
    fc.sample(fc.stringMatching(readable, { size }), { seed: 1, numRuns: 30 }),
  );
  Error.stackTraceLimit = stackTraceLimit;
  byPattern.set(pattern, strings);
  return strings;
}

export function stringsIn(name: FormatName): readonly string[] {
  const format = getFormat(name);
  if ("codes" in format) return format.codes;
  // Nearly every random scheme would have a capital, and so break a rule that asks for https. Mutations add those.
  const like = stringsLike(format.pattern).map((text) =>
    text.replace(/^https?:/i, (scheme) => scheme.toLowerCase()),
  );
  return [...USUAL, ...like];
}

/** Valid strings of a type, among them the shortest and the longest. */
export function stringsOf(type: StringType): string[] {
  const known = byType.get(type);
  if (known) return known;
  const { format, pattern, minLength = 0, maxLength, suggestions = [] } = type;
  const candidates = [
    ...(format ? stringsIn(format) : USUAL),
    ...(pattern ? stringsLike(pattern) : []).flatMap((text) =>
      [minLength, maxLength ?? 0].map((length) => text.padEnd(length, text.at(-1))),
    ),
    ...suggestions,
    "x".repeat(minLength),
    "🚢".repeat(maxLength ?? 3),
  ];
  const strings = candidates.filter(
    (text) =>
      [...text].length >= minLength &&
      [...text].length <= (maxLength ?? Infinity) &&
      (!format || hasFormat(text, format)) &&
      (!pattern || new RegExp(pattern, "u").test(text)),
  );
  if (strings.length === 0) throw new Error(`No sample string fits ${JSON.stringify(type)}.`);
  byType.set(type, strings);
  return strings;
}

/** Whether a value holds a URL whose scheme has a capital, which the first release wrongly refused. */
export function hasCapitalScheme(value: unknown): boolean {
  const schemes = JSON.stringify(value).match(/"https?:/gi) ?? [];
  return schemes.some((scheme) => scheme !== scheme.toLowerCase());
}
