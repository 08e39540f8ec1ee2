import type { Dice } from "../agreement/random.js";

/** Numbers as JSON that JavaScript would not write. Each stands in a marked string until the text is made. */
const NUMBERS = ["1.0", "2.0", "-0.0", "1e2", "0.30000000000000004", "1e21", "1e-7", "9007199254740993"];

const VALUES = [
  ...NUMBERS.map((text) => `number:${text}`),
  ...[
    true,
    false,
    0,
    1,
    null,
    "١٢",
    " 12px",
    "\ufeff.5",
    "1e999",
    "Infinity",
    "\u0085us",
    "\ufeffuk",
    "ß",
    "\ud83d",
  ],
  ...[
    "0000-02-29",
    "0000-01-01T00:00:00+23:59",
    "9999-12-31",
    "2031-03-04T23:59:60Z",
    "2031-03-04T23:59:60+00:00",
  ],
  ...["2031-03-04T10:05:00.000000001Z", "2031-03-04T10:00:00.1234567891Z", "2031-03-04\n", "２０３１-03-04"],
  ...[
    [1, true],
    [1, "number:1.0"],
    [0, "number:-0.0"],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [[], {}],
  ],
];

const KEYS = [
  "10",
  "2",
  "02",
  "4294967294",
  "4294967295",
  "-1",
  "a/b~c",
  "",
  "{place}",
  "é",
  "a\n",
  "__proto__",
  `a${"🚢".repeat(45)}`,
];

const RESPELLINGS: ((text: string) => string)[] = [
  (text) => `${text}\n`,
  (text) => `${text}🚢`,
  (text) => `🚢${text.slice(1)}🚢`,
  (text) => `${text.slice(0, 1)}${text.slice(2, 3)}${text.slice(1, 2)}${text.slice(3)}`,
  (text) => `\u001c${text.toUpperCase()}\u00a0`,
  (text) => text.replace(/\d/, "٣"),
  (text) => text.replace(/[a-z]/, "é"),
  (text) => text.replace(/(?<=.)./, "\u2028"),
];

/** Changes one place in a credential to something on which Python and JavaScript are known to differ. */
export function provoke(value: unknown, dice: Dice): unknown {
  if (typeof value === "string" && dice.chance(0.6)) return dice.pick(RESPELLINGS)(value);
  if (typeof value !== "object" || value === null || dice.chance(0.05)) return dice.pick(VALUES);
  const entries = Object.entries(value);
  const entry = entries.length > 0 ? dice.pick(entries) : undefined;
  if (entry && dice.chance(0.8)) entry[1] = provoke(entry[1], dice);
  else if (entry && dice.chance(0.4)) entry[0] = dice.pick(RESPELLINGS)(entry[0]);
  else
    for (let count = 3; count > 0; count--)
      entries.push([dice.pick(KEYS), dice.pick([entry?.[1] ?? 1, dice.pick(VALUES)])]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Writes JSON with each object's keys reversed, so that those like array indexes are not in JavaScript's order. */
export function writeJson(value: unknown): string {
  if (typeof value === "string" && NUMBERS.includes(value.slice(7)) && value.startsWith("number:"))
    return value.slice(7);
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(writeJson)}]`;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.reverse().map(([key, item]) => `${JSON.stringify(key)}:${writeJson(item)}`)}}`;
}
