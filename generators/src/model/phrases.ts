import type { Duration } from "./terms.js";

/** Words a duration, such as "1 year and 2 days". */
export function describeDuration({ text, months, days, seconds }: Duration): string {
  const weeks = Number(/(\d+)W/.exec(text)?.[1] ?? 0);
  const amounts: [number, string][] = [
    months % 12 === 0 ? [months / 12, "year"] : [months, "month"],
    [weeks, "week"],
    [days - weeks * 7, "day"],
    [Math.floor(seconds / 3600), "hour"],
    [Math.floor(seconds / 60) % 60, "minute"],
    [seconds % 60, "second"],
  ];
  const parts = amounts.filter(([amount]) => amount > 0).map(([amount, unit]) => counted(amount, unit));
  return parts.length > 0 ? listed(parts, "and") : "0 days";
}

/** Words an amount, such as "1 item" or "2 items". */
export function counted(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Joins items as a sentence does: "a", "a or b", "a, b or c". */
export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
