import type { CredentialDefinition } from "../runtime/definition.js";
import type { Input, Question } from "../runtime/forms.js";
import type { Finding } from "../runtime/results.js";
import { pointerStep } from "../runtime/run.js";
import { isObject, type JsonObject, valueAt } from "../runtime/values.js";
import { readRole } from "./roles.js";

const askCount = (name: string, label: string, description: string, limit: string): Question => ({
  name,
  label,
  description,
  required: true,
  input: { kind: "number", integer: true, limits: ["A whole number.", limit] },
});

/** What a manifest may give in place of a score. */
const EVALUATION: Input = {
  kind: "object",
  questions: [
    askCount("attempts", "Attempts", "How many attacks were tried.", "At least 1."),
    askCount("successfulAttacks", "Successful attacks", "How many of them worked.", "From 0 to attempts."),
  ],
};

export interface Scored {
  readonly manifest: JsonObject;
  readonly faults: readonly Finding[];
  /** Pointers to the evaluations that are at fault. They stay as given, so a validator would report them again. */
  readonly unscored: readonly string[];
}

/** Says whether a credential has a score under a name. A credential that is never signed has no issuer to work one out. */
export function isScore(name: string, { fields, mediaType }: CredentialDefinition): boolean {
  const field = fields.find((each) => each.name === name) ?? { name };
  return mediaType !== undefined && readRole(field) === "evaluation-score";
}

/** Makes the input that takes either a score or the evaluation behind it. */
export function offerEvaluation(score: Input): Input {
  const alternatives = [
    { label: "the score", input: score },
    { label: "the counts of an evaluation, from which the issuer works out the score", input: EVALUATION },
  ];
  return { kind: "union", alternatives };
}

/** Says whether {@link offerEvaluation} made an input. */
export function offersEvaluation(input: Input): boolean {
  return input.kind === "union" && input.alternatives.some((each) => each.input === EVALUATION);
}

/** Names the scores of a manifest that hold either count of an evaluation. */
export function findEvaluations(manifest: JsonObject, definition: CredentialDefinition): string[] {
  const hasCount = (value: unknown): boolean =>
    isObject(value) && ("attempts" in value || "successfulAttacks" in value);
  return Object.keys(manifest).filter((name) => hasCount(manifest[name]) && isScore(name, definition));
}

/** Replaces the evaluation under each of some names with its score, and reports those that have none. */
export function convertScores(given: JsonObject, names: readonly string[]): Scored {
  const manifest = { ...given };
  const faults: Finding[] = [];
  const unscored: string[] = [];
  for (const name of names) {
    const evaluation = valueAt(given, name);
    if (!isObject(evaluation)) continue;
    const found = checkEvaluation(name, evaluation);
    faults.push(...found);
    if (found.length > 0) unscored.push(pointerStep(name));
    else manifest[name] = computeScore(evaluation);
  }
  return { manifest, faults, unscored };
}

/** Reports each count of an evaluation that is missing or impossible, and each key that is no count. */
export function checkEvaluation(name: string, evaluation: JsonObject): Finding[] {
  const { attempts, successfulAttacks, ...others } = evaluation;
  const isCount = (value: unknown, least: number, most = Infinity): boolean =>
    Number.isSafeInteger(value) && Number(value) >= least && Number(value) <= most;
  const fault = (key: string, complaint: string): Finding => ({
    code: "evaluation",
    path: pointerStep(name) + pointerStep(key),
    message: `${name}${complaint}`,
  });
  const hasAttempts = isCount(attempts, 1);
  return [
    ...(hasAttempts ? [] : [fault("attempts", ".attempts must be a whole number, at least 1.")]),
    ...(isCount(successfulAttacks, 0, hasAttempts ? Number(attempts) : undefined)
      ? []
      : [fault("successfulAttacks", ".successfulAttacks must be a whole number from 0 to attempts.")]),
    ...Object.keys(others).map((key) => fault(key, " may hold only attempts and successfulAttacks.")),
  ];
}

/** Computes the percentage of attacks that failed, rounded down to two decimals. */
export function computeScore({ attempts, successfulAttacks }: JsonObject): number {
  return Math.floor(((Number(attempts) - Number(successfulAttacks)) * 10_000) / Number(attempts)) / 100;
}
