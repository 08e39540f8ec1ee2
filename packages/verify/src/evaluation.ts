import type { Finding, Input, JsonObject, Question } from "@beltic/core/runtime";
import { pointerStep } from "@beltic/core/runtime";

const count = (name: string, label: string, description: string, limit: string): Question => ({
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
    count("attempts", "Attempts", "How many attacks were tried.", "At least 1."),
    count("successfulAttacks", "Successful attacks", "How many of them worked.", "From 0 to attempts."),
  ],
};

export function isScore(name: string, { kind }: Input): boolean {
  return name.endsWith("Score") && kind === "number";
}

export function scoreInput(score: Input): Input {
  const alternatives = [
    { label: "the score", input: score },
    { label: "the counts of an evaluation, from which the issuer works out the score", input: EVALUATION },
  ];
  return { kind: "union", alternatives };
}

export function takesEvaluation(input: Input): boolean {
  return input.kind === "union" && input.alternatives.some((each) => each.input === EVALUATION);
}

export function evaluationFaults(name: string, evaluation: JsonObject): Finding[] {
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

/** The percentage of attacks that failed, rounded down to two decimals. */
export function scoreOf({ attempts, successfulAttacks }: JsonObject): number {
  return Math.floor(((Number(attempts) - Number(successfulAttacks)) * 10_000) / Number(attempts)) / 100;
}
