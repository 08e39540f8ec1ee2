import type * as model from "../../model/conditions.js";
import type { Duration, TimeFormat } from "../../model/terms.js";
import { findTimeFormat } from "../../model/types.js";
import type { Subject, TimeTest } from "../format/conditions.js";

const ALLOWANCES: Record<TimeFormat, TimeTest["allowance"]> = {
  // "Today" can be 14 hours ahead of UTC, in Kiribati.
  date: { reason: "zoneLead", seconds: 14 * 3600 },
  "date-time": { reason: "clockSkew", seconds: 300 },
};

/** Decides how a time is compared: by day or by instant, and with what allowance for other people's clocks. */
export function planTimeTest(
  subject: model.Subject,
  test: Extract<model.Test, { operator: "time" | "within" }>,
  planSubject: (subject: model.Subject) => Subject,
): TimeTest {
  const parseAs = chooseParser(subject);
  if (test.operator === "within") {
    const unit = chooseUnit(parseAs, test.duration);
    const shift = { ...test.duration, direction: "earlier" } as const;
    return { operator: "time", parseAs, relation: "notBefore", anchor: "now", shift, unit };
  }
  const { relation, plus, minus } = test;
  const anchor =
    test.anchor === "now" ? "now" : { ...planSubject(test.anchor), parseAs: chooseParser(test.anchor) };
  const shift = minus
    ? ({ ...minus, direction: "earlier" } as const)
    : plus && ({ ...plus, direction: "later" } as const);
  // An age is exact: an allowance would make someone come of age early.
  if (anchor === "now" && minus)
    return { operator: "time", parseAs, relation, anchor, shift, unit: chooseUnit(parseAs, minus) };
  if (anchor === "now" && relation === "notAfter")
    return {
      operator: "time",
      parseAs,
      relation,
      anchor,
      shift,
      allowance: ALLOWANCES[parseAs],
      unit: "instant",
    };
  const hasDate = parseAs === "date" || (anchor !== "now" && anchor.parseAs === "date");
  return { operator: "time", parseAs, relation, anchor, shift, unit: hasDate ? "day" : "instant" };
}

/** A span back from the clock counts in whole days, unless both it and the value have a time of day. */
function chooseUnit(parseAs: TimeFormat, { seconds }: Duration): TimeTest["unit"] {
  return parseAs === "date" || seconds === 0 ? "day" : "instant";
}

function chooseParser({ type }: model.Subject): TimeFormat {
  // The loader allows a time test only on a value that has one of the two formats.
  return findTimeFormat(type) ?? "date-time";
}
