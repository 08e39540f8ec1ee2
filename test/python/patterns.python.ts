import fc from "fast-check";
import { expect, it } from "vitest";
import { translatePattern } from "../../generators/src/emit/python/patterns.js";
import { rawString } from "../../generators/src/emit/python/raw-string.js";
import { python } from "./kit.js";

const ATOMS =
  String.raw`a b . \d \D \w \W \s \S \p{L} \P{Lu} [^\s\d] [\S\n] [^\W_] [] [^] [a-c&&~~||] [[\]^-] [\b] \u{1F6A2} 🚢 \ud83d é " \/ \cJ \0 \. # -`.split(
    " ",
  );
const ASSERTIONS = ["^", "$", "\\b", "\\B", "\\1"];
const CHARACTERS = [...'aab1_A \n\r\u2028\u00a0\ufeff\u001c\u0085٣éÉ"/.#-&[\b\0', "🚢", "\ud83d"];

const { choice } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.constantFrom(...ATOMS) },
    fc.tuple(fc.constantFrom("(", "(?:"), tie("choice")).map(([open, inside]) => `${open}${inside})`),
  ),
  term: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie("atom"), fc.constantFrom("", "", "", "?", "*", "+?", "{2}", "{0,2}"))
        .map((parts) => parts.join("")),
    },
    { weight: 2, arbitrary: fc.constantFrom(...ASSERTIONS) },
    fc
      .tuple(fc.constantFrom("(?=", "(?!", "(?<=", "(?<!"), tie("choice"))
      .map(([open, inside]) => `${open}${inside})`),
  ),
  choice: fc
    .array(fc.array(tie("term"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((alternatives) => alternatives.map((terms) => terms.join("")).join("|")),
}));

it("a translated pattern finds a match in the same texts", () => {
  const texts = [
    "",
    ...CHARACTERS,
    ...fc.sample(fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 4 }), {
      seed: 1,
      numRuns: 100,
    }),
  ];
  const patterns = [
    ...[
      ...ATOMS.map((atom) => `^${atom}$`),
      "\\B",
      "(?<x>.)\\k<x>",
      "(a|b?)\\1{2}1",
      "(?<=a|1.)$",
      "(?<!a|1.)$",
    ],
    ...fc
      .sample(choice, { seed: 2, numRuns: 400 })
      .filter((pattern) => !pattern.includes("\\1") || /^\([^?]/.test(pattern)),
  ];
  // V8 also tries an empty match between the halves of a surrogate pair, which the standard does not.
  const cases = patterns
    .map((each) => `^[^]*?(?:${each})`)
    .flatMap((pattern) => {
      const translation = translatePattern(pattern);
      return "source" in translation ? [{ pattern, literal: rawString(translation.source) }] : [];
    });
  const code = `import ast, json, re, sys
literals, texts = json.load(sys.stdin)
for literal in literals:
    regex = re.compile(ast.literal_eval(literal), re.ASCII)
    print("".join("1" if regex.search(text) else "0" for text in texts))`;
  const found = python(["-c", code], {
    input: JSON.stringify([cases.map(({ literal }) => literal), texts]),
  }).split("\n");
  const differences = cases.flatMap(({ pattern }, row) => {
    const regex = new RegExp(pattern, "u");
    return texts
      .filter((text, column) => regex.test(text) !== (found[row][column] === "1"))
      .map((text) => ({ pattern, text }));
  });
  expect(differences).toEqual([]);
  expect(cases.length).toBeGreaterThan(200);
});

it("a long pattern is wrapped between its tokens, and loses nothing", () => {
  const tokens = ["[A-Za-z]{2,3}", "(?:x|y)+", "\\u2028", "\\U0001f6a2", "02-29", "(?<!\\.)"];
  for (let padding = 0; padding < 30; padding++) {
    const source = "\\d".repeat(padding) + tokens.join("").repeat(6);
    const pieces = rawString(source).slice(2, -1).split('" r"');
    expect(pieces.join("")).toBe(source);
    for (const piece of pieces) {
      expect(piece.length).toBeLessThanOrEqual(102);
      expect([...tokens, "\\d"].reduce((rest, token) => rest.replaceAll(token, ""), piece)).toBe("");
    }
  }
});

it("a class that is longer than a line is wrapped between its ranges", () => {
  const range = "\\u0100-\\u0101";
  const pieces = rawString(`[${range.repeat(30)}]+`)
    .slice(2, -1)
    .split('" r"');
  expect(pieces.map((piece) => piece.replaceAll(range, ""))).toEqual(["[", "", "", "", "]+"]);
});
