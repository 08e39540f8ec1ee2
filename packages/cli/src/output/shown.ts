import { canonicalJson } from "@beltic/core/json";
import { printable } from "@beltic/generators/source";
import type { Result } from "./steps.js";

/** What a valid presentation shows. */
interface Shown {
  readonly credential: unknown;
  readonly atLeast: Readonly<Record<string, string | number>>;
}

/**
 * Collects what a result shows of its one credential, or of a chain's agent and developer. Nothing, with no
 * presentation.
 */
export function listShown(result: Result): Shown[] {
  if (!result.valid || !("atLeast" in result)) return [];
  if (!("agent" in result)) return [result];
  return (["agent", "developer"] as const).map((role) => ({
    credential: result[role],
    atLeast: result.atLeast[role],
  }));
}

/** Writes a line for each field and each threshold. Keys are sorted, as they arrive in the order of their digests. */
export function formatShown({ credential, atLeast }: Shown): string {
  const lines = [
    ...Object.entries(Object(credential)).map(([name, value]) => `${name}: ${canonicalJson(value)}`),
    ...Object.entries(atLeast).map(([name, bound]) => `${name}: at least ${JSON.stringify(bound)}`),
  ];
  return ["  disclosed:", ...lines.sort().map((line) => printable(`    ${line}`))].join("\n");
}
