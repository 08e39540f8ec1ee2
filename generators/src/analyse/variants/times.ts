import { holds, type Leaf, type TimeTest } from "../../plan/index.js";
import { DAY } from "../solver/ordering.js";
import { NOW } from "./samples.js";
import { type Group, type IsNew, type Path, put, type Variant } from "./variant.js";

const SECOND = 1000;
/** How far from the clock an edge is looked for: 500 years. */
const REACH = 182_621 * DAY;

/** Finds by halving the last day or second on one side of a test, and the first on the other. `other` is its anchor. */
export function listTimes(
  leaf: Leaf,
  { parseAs, anchor }: TimeTest,
  other: unknown,
  now: number = NOW,
): Variant[] {
  const isDate = parseAs === "date";
  const unit = isDate ? DAY : SECOND;
  const write = (units: number, zone = "Z"): string => {
    const text = new Date(units * unit).toISOString();
    return isDate ? text.slice(0, 10) : text.slice(0, 19) + zone;
  };
  // Only the keys that the test reads are copied at each step.
  const around = anchor === "now" ? {} : put({}, anchor.path, other);
  const passes = (units: number): boolean => holds(leaf, put(around, leaf.path, write(units)), now);

  let [before, after] = [Math.floor((NOW - REACH) / unit), Math.floor((NOW + REACH) / unit)];
  const early = passes(before);
  if (early === passes(after)) return [];
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (passes(middle) === early) before = middle;
    else after = middle;
  }
  const sides = [
    { about: "just before the edge", value: write(before) },
    { about: "just after the edge", value: write(after) },
  ];
  if (isDate) return sides;
  return [
    ...sides,
    { about: "half a second from both sides of the edge", value: write(before, ".5Z") },
    { about: "just before the edge, in a zone ahead", value: write(before + 5.5 * 3600, "+05:30") },
    { about: "just after the edge, in a zone behind", value: write(after - 8 * 3600, "-08:00") },
  ];
}

/** Lists the edges of a test that counts months, from a day that the month at the other end lacks or exceeds. */
export function listMonthEnds(leaf: Leaf, at: Path, isNew: IsNew): Omit<Group, "from">[] {
  if (leaf.kind !== "value" || leaf.test.operator !== "time") return [];
  const { test } = leaf;
  const { anchor, shift } = test;
  if (!shift?.months || !isNew(shift, test.relation, anchor === "now")) return [];
  const path = [...at, ...leaf.path];
  return chooseMonthEnds(shift.direction === "earlier" ? -shift.months : shift.months).map((day) => {
    const noon = `${day}T12:00:00Z`;
    const value = anchor !== "now" && anchor.parseAs === "date" ? day : noon;
    const variants = listTimes(leaf, test, value, Date.parse(noon))
      .slice(0, 2)
      .map((variant) => ({ ...variant, about: `${variant.about}, counted from ${day}` }));
    return anchor === "now"
      ? { now: noon, path, variants }
      : { patch: [{ path: [...at, ...anchor.path], value }], path, variants };
  });
}

function chooseMonthEnds(months: number): string[] {
  // The second day is the one from which so many years lead to a leap year.
  if (months % 12 === 0) return ["2032-02-29", `${2036 - ((months / 12) % 4)}-02-28`];
  const findLastDay = (month: number): Date => new Date(Date.UTC(2031, month + 1, 0));
  return Array.from({ length: 12 }, (_, month) => month)
    .filter((month) => findLastDay(month).getUTCDate() > findLastDay(month + months).getUTCDate())
    .slice(0, 1)
    .map((month) => findLastDay(month).toISOString().slice(0, 10));
}
