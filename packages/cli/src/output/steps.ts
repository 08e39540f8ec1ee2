import { printable } from "@beltic/generators/source";
import {
  type ChainResult,
  type CredentialDefinition,
  type PresentationResult,
  type StepReport,
  stepsOf,
  type VerificationEvent,
  type VerificationResult,
} from "@beltic/verify";
import { describe } from "./verdict.js";

type Role = "agent" | "developer";
/** What the verifier says of a credential, a presentation or a chain. */
export type Result =
  VerificationResult<CredentialDefinition> | PresentationResult<CredentialDefinition> | ChainResult;
type Findings = Pick<VerificationResult, "errors" | "warnings">;

/** How one credential went. */
export interface Checked {
  /** Its type and issuer, as far as they are known. */
  readonly title: string;
  readonly steps: readonly StepReport[];
}

/**
 * Picks out one credential's part of a result.
 *
 * @param event Absent when its turn never came, as for the developer of a rejected agent.
 * @param role Its place in a chain.
 */
export function collectSteps(result: Findings, event: VerificationEvent | undefined, role?: Role): Checked {
  const own = (kind: keyof Findings): Findings["errors"] =>
    result[kind].filter(({ credential }) => credential === role);
  const steps = stepsOf({ errors: own("errors"), warnings: own("warnings") });
  const what = event ? (event.type ?? "unknown type") : "not checked";
  return {
    title: `${role ?? "credential"}: ${what}${event?.issuer ? ` from ${event.issuer}` : ""}`,
    steps: event ? steps : steps.map((step) => ({ ...step, outcome: "skipped" })),
  };
}

/** Writes a line for each step, with its findings under it. */
export function formatChecked({ title, steps }: Checked): string {
  const lines = steps.flatMap(({ step, outcome, errors, warnings }, index) => [
    `  ${index + 1} ${step.padEnd(10)} ${outcome === "passed" && warnings.length > 0 ? "warning" : outcome}`,
    ...errors.map((error) => `      ${describe("error", error)}`),
    ...warnings.map((warning) => `      ${describe("warning", warning)}`),
  ]);
  return [title, ...lines].map(printable).join("\n");
}

/**
 * Writes a line for the lists that a valid presentation may have abridged, and one for the rules that it leaves
 * undecided.
 */
export function formatLeftOpen(result: Result, role: Role): string[] {
  if (!result.valid || !("undecided" in result)) return [];
  return (["abridged", "undecided"] as const).flatMap((kind) => {
    const names = "agent" in result ? result[kind][role] : result[kind];
    const label = kind === "abridged" ? "may have more items" : "rules left undecided";
    return names.length > 0 ? printable(`  ${label}: ${names.join(", ")}`) : [];
  });
}

/** Gives the steps for `--json`, where the findings already stand beside them. */
export function listOutcomes({ steps }: Checked): Pick<StepReport, "step" | "outcome">[] {
  return steps.map(({ step, outcome }) => ({ step, outcome }));
}
