import { discloseProofOfAge, proofOfAge } from "@beltic/verify";
import { describe, expect, it } from "vitest";
import { describeRules, describeValues, value } from "./tables.js";
import { readExample, validatorsOf, variantsOf } from "./variants.js";

const [date, threshold, range] = ["date", "threshold", "range"].map((name) =>
  variantsOf(readExample(`proof-of-age/${name}.json`)),
);
const { validate, findings } = validatorsOf(proofOfAge);

const FLOORS = { basic: 90, standard: 99, enhanced: 99.9, strict: 99.99 };

describeRules(proofOfAge, [
  {
    error: {
      "day-has-a-month": value(date, "ageStatement.month", [undefined, 1]),
      "birth-date-exists": value(date, "ageStatement.day", [31, 30], { "ageStatement.month": 4 }),
      "range-has-a-bound": value(range, "ageStatement.minimumAge", [null, 18], {
        "ageStatement.maximumAge": undefined,
      }),
      "range-runs-upward": value(range, "ageStatement.minimumAge", [46, 45]),
    },
    warning: Object.fromEntries(
      Object.entries(FLOORS).map(([levelOfConfidence, floor]) => [
        `probability-meets-${levelOfConfidence}-level`,
        value(range, "probabilityOfCorrectness", [floor - 0.001, floor], { levelOfConfidence }),
      ]),
    ),
  },
]);

describeValues(
  proofOfAge,
  threshold,
  [
    ["ageStatement", [{ year: 1988 }, { year: 1988, month: 2 }, { minimumAge: 18 }, { maximumAge: 12 }]],
    [
      "ageStatement",
      [
        { type: "AgeDate", year: 1988 },
        { type: "range", maximumAge: 12 },
      ],
    ],
    ["ageStatement.ageOver", [false]],
    ["proofOfAgeMethod", [{ value: "ageInference", enumDefinition: "https://a.example/methods" }]],
    ["verificationMethod", ["voiceCheck", "inPersonCheck"]],
  ],
  [
    ["verificationMethod", "enum", ["document scan"]],
    ["levelOfConfidence", "enum", ["certain"]],
    ["probabilityOfCorrectness", "maximum", [100.5]],
    ["ageStatement", "type", [18, "over 18"]],
  ],
);

it("sets no floor for an asserted age", () => {
  expect(findings(range({ levelOfConfidence: "asserted", probabilityOfCorrectness: 0 }))).toEqual([]);
});

it.each([1900, 1999, 2000, 2024])("takes just the days that the calendar has in %i", (year) => {
  for (let month = 1; month <= 12; month++) {
    for (let day = 1; day <= 31; day++) {
      const exists = new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
      expect(findings(date({ ageStatement: { year, month, day } })), `${month}/${day}`).toEqual(
        exists ? [] : ["error birth-date-exists /ageStatement/day"],
      );
    }
  }
});

it.each([
  [{ year: 1988, month: 13 }, "maximum /ageStatement/month"],
  [{ year: 1988, month: 2, day: 32 }, "maximum /ageStatement/day"],
  [{ month: 7, day: 19 }, "required /ageStatement/year"],
  [{ ageOver: true }, "required /ageStatement/ageThreshold"],
  [{ type: "AgeBoolean", ageOver: "yes", ageThreshold: 18 }, "type /ageStatement/ageOver"],
  [{ ageOver: true, ageThreshold: 18, year: 1988 }, "unknown-field /ageStatement/year"],
  [{ minimumAge: 17.5 }, "type /ageStatement/minimumAge"],
])("reports %j against the closest kind of statement alone", (ageStatement, finding) => {
  expect(findings(threshold({ ageStatement }))).toEqual([`error ${finding}`]);
});

describe("a date of birth", () => {
  it.each(["merchant", "elevated"])("is hidden from %s, who sees a threshold or a range", (profile) => {
    expect(discloseProofOfAge(date(), profile)).toStrictEqual(date({ ageStatement: undefined }));
    expect(discloseProofOfAge(threshold(), profile)).toStrictEqual(threshold());
    expect(discloseProofOfAge(range(), profile)).toStrictEqual(range());
  });

  it("stays hidden when it is mixed into a threshold", () => {
    const mixed = threshold({ "ageStatement.year": 1988 });
    expect(JSON.stringify(discloseProofOfAge(mixed, "merchant"))).not.toContain("1988");
  });

  it("is shown to a regulator", () => {
    expect(discloseProofOfAge(date(), "regulator")).toStrictEqual(date());
  });

  it("is not given away by a finding", () => {
    const { errors } = validate(date({ ageStatement: { year: 1999, month: 2, day: 29 } }));
    expect(errors).toHaveLength(1);
    expect(JSON.stringify(errors)).not.toMatch(/\d|february/i);
  });
});
