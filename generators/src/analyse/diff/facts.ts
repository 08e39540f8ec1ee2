import { type Fact, fingerprint } from "../../plan/index.js";

/** Gives text that is the same for two facts when they, and their windows, have the same names. */
export function namesIn(fact: Fact): string {
  return JSON.stringify([fact, ...(fact.kind === "recency" ? fact.windows : [])].map(({ name }) => name));
}

/** Gives text that is the same for two facts when they mean the same, whatever their names. */
export function fingerprintFact(fact: Fact): string {
  if (fact.kind === "recency") return fact.windows.map(({ within }) => within.text).join();
  // The condition of `atLeast` lists an enum's values, so it would change with each new one.
  return fact.kind === "olderThan" ? fingerprint(fact.condition) : writeTest(fact);
}

/** Writes a fact as a spec does. */
export function writeFact(fact: Fact): string {
  return `{ as: ${fact.name}, ${writeTest(fact)} }`;
}

function writeTest(fact: Fact): string {
  switch (fact.kind) {
    case "exists":
      return "exists: true";
    case "atLeast":
      return `atLeast: ${fact.bound}`;
    case "olderThan":
      return `olderThan: ${fact.age.text}`;
    case "recency":
      return `recency: { ${fact.windows.map(({ name, within }) => `${name}: ${within.text}`).join(", ")} }`;
  }
}
