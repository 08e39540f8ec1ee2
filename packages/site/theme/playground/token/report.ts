import {
  type CredentialDefinition,
  type PresentationResult,
  STEPS,
  type Step,
  type StepReport,
  type TrustedIssuer,
  type VerificationResult,
} from "@beltic/verify";
import { type Listed, listFindings, type Tone } from "../findings.js";
import { formatJson } from "../json.js";

export interface ShownStep {
  readonly step: Step;
  /** A step is `not checked` when the page lacks what it needs, and `skipped` when an earlier one stopped the run. */
  readonly outcome: "passed" | "failed" | "not checked" | "skipped";
  readonly note?: string;
  readonly findings: readonly Listed[];
}

export interface Report {
  readonly verdict: string;
  readonly tone: Tone;
  readonly steps: readonly ShownStep[];
  /** The URLs that the verifier wanted. */
  readonly asked: readonly string[];
  readonly type?: string;
  /** As JSON, once every step has passed. */
  readonly credential?: string;
}

/** One verification, and what the page gave it. */
export interface Run {
  readonly result: VerificationResult<CredentialDefinition> | PresentationResult<CredentialDefinition>;
  readonly steps: readonly StepReport[];
  readonly issuer: TrustedIssuer;
  readonly now: Date;
  readonly asked: readonly string[];
  readonly missing: readonly string[];
  readonly presented: boolean;
  readonly given: Readonly<Record<"key" | "nonce" | "policy", boolean>>;
}

/** The report of a verification that could not start. */
export function refusal(verdict: string, tone: Tone = "bad"): Report {
  return {
    verdict,
    tone,
    asked: [],
    steps: STEPS.map((step) => ({ step, outcome: "skipped", findings: [] })),
  };
}

export function buildReport(run: Run): Report {
  const steps = run.steps.map((step) => shown(step, run));
  const { type, valid, credential } = run.result;
  const base = { steps, type, asked: run.asked };
  const when = `${run.now.toISOString().slice(0, 16).replace("T", " ")} UTC`;

  const failed = steps.find(({ outcome }) => outcome === "failed");
  if (failed) return { ...base, tone: "bad", verdict: `Rejected at the ${failed.step} step, as of ${when}.` };
  const open = steps.find(({ outcome }) => outcome === "not checked");
  if (open || !valid)
    return { ...base, tone: "doubtful", verdict: `Not verified: the ${open?.step} could not be checked.` };
  return {
    ...base,
    tone: "good",
    verdict: `Valid as of ${when}, if you trust this issuer and key.`,
    credential: formatJson(credential),
  };
}

function shown(report: StepReport, run: Run): ShownStep {
  const { step, outcome } = report;
  const findings = listFindings(report);
  const has = (...codes: string[]): boolean => findings.some(({ code }) => codes.includes(code));
  const unchecked = (note: string, kept: Listed[] = []): ShownStep => ({
    step,
    outcome: "not checked",
    note,
    findings: kept,
  });
  const { did, keys } = run.issuer;

  const hadNoKey = !keys && !did.startsWith("did:key:") && run.asked.length === run.missing.length;
  if (hadNoKey && has("keys-unavailable", "unknown-key"))
    return unchecked(`This page fetches nothing. Paste the public key of ${did}.`);
  if (step === "status" && outcome === "passed" && has("status-unknown")) {
    const risk = "The credential may be revoked or suspended.";
    // The verifier would blame a server for what was only not pasted.
    return run.missing.length > 0
      ? unchecked(`This page fetches nothing. ${risk} Paste the lists under Published documents.`)
      : unchecked(risk, findings);
  }
  return { step, outcome, findings, note: outcome === "passed" ? explainPass(step, run) : undefined };
}

/** What a step's pass rests on. */
function explainPass(step: Step, { issuer, given, presented, asked, result }: Run): string | undefined {
  switch (step) {
    case "parse":
      return `A ${presented ? "presentation" : "credential"} of the type ${result.type}.`;
    case "key":
      if (issuer.did.startsWith("did:key:"))
        return `The key is in ${issuer.did} itself${given.key ? ", so the pasted one is not used" : ""}.`;
      return `The key that was pasted is taken to be that of ${issuer.did}.`;
    case "claims":
      if (!presented)
        return given.nonce ? "The nonce is not checked, as only a presentation has one." : undefined;
      return given.nonce
        ? "The holder signed it for this nonce."
        : "No nonce was given, so this could be a replay.";
    case "status":
      return asked.length > 0 ? "By the copies under Published documents." : undefined;
    case "policy":
      return given.policy ? undefined : "No policy is set, so it demands nothing.";
    case "signature":
    case "schema":
      return undefined;
  }
}
