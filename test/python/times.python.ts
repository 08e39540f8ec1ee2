import { join } from "node:path";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import { expect, it } from "vitest";
import { packageFrom, python } from "./kit.js";

const DAY = 86_400_000;
const FIELDS = { day: "date", moment: "date-time", start: "date-time" };
const SHIFTS = ["", " + P1M", " - P1M", " + P1Y", " - P1Y", " + P13M", " - P13M2DT1H", " - P30D"];

const rules = ["day", "moment"]
  .flatMap((field) =>
    ["before", "after", "notBefore", "notAfter"].flatMap((relation) =>
      SHIFTS.map((shift) => ({ [field]: { [relation]: `start${shift}` } })),
    ),
  )
  .map((then, index) => ({ id: `rule-${index}`, severity: "warning", then }));

const { folder, module, spec } = await packageFrom("term", {
  name: "Term",
  fields: Object.fromEntries(
    Object.entries(FIELDS).map(([name, type]) => [name, { type, sensitivity: "public" }]),
  ),
  rules,
});

/** Demands the same findings from both languages, and gives their codes. */
async function compare(credentials: object[]) {
  const [{ id, validate }] = buildDefinitions((await loadSpec(spec)).spec);
  const request = {
    action: "validate",
    type: id,
    now: "2031-03-04T10:00:00Z",
    production: false,
    strict: false,
  };
  const input = credentials.map((credential) => JSON.stringify({ ...request, credential })).join("\n");
  const answers = python([join(import.meta.dirname, "answer.py"), folder, module], { input }).split("\n");
  const listCodes = ({ errors, warnings }) => [...errors, ...warnings].map(({ code }) => code);
  return credentials.map((credential, index) => {
    const codes = listCodes(validate(credential));
    expect(listCodes(JSON.parse(answers[index])), JSON.stringify(credential)).toEqual(codes);
    return codes;
  });
}

it("dates near each bound are judged as in TypeScript, in months and years of every length", async () => {
  const starts = [
    "2031-01-31",
    "2031-03-01",
    "2031-03-31",
    "2031-07-15",
    "2032-02-29",
    "2032-08-31",
    "0001-02-28",
  ];
  const distances = [0, 29, 365, 395].flatMap((days) =>
    [-2, -1, 0, 1, 2, 3, 4, 5].map((more) => days + more),
  );
  const credentials = starts.flatMap((day) =>
    [...distances, ...distances.map((days) => -days)].flatMap((days) =>
      [-1, 0, 1].map((hours) => {
        const start = `${day}T12:00:00Z`;
        const moment = new Date(Date.parse(start) + days * DAY + hours * 3_600_000).toISOString();
        return { start, day: moment.slice(0, 10), moment: moment.replace(".000", "") };
      }),
    ),
  );
  expect(new Set((await compare(credentials)).flat()).size).toBe(rules.length);
});

it("no version of fromisoformat lets another form through", async () => {
  const moments = [
    "2031-03-04T24:00:00Z",
    "2031-03-04 10:00:00Z",
    "2031-03-04T10:00:00",
    "2031-02-29T10:00:00Z",
  ];
  const days = ["20310304", "2031-W10-2", "2031-13-01", "2031-03-00", "0000-02-30", "0100-02-29"];
  const found = await compare([...moments.map((moment) => ({ moment })), ...days.map((day) => ({ day }))]);
  expect(found).toEqual([...moments, ...days].map(() => ["format"]));
});
