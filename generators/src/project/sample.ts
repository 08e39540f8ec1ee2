import { randomInt } from "node:crypto";
import { OptionError } from "@beltic/core/errors";
import { stripAssigned } from "@beltic/core/manifests";
import { Random } from "../analyse/sample/random.js";
import { createSampler } from "../analyse/sample/sampler.js";
import type { Spec } from "../model/spec.js";
import { compileDefinition, planSpec } from "../plan/index.js";
import { ProjectError } from "../project-error.js";

/** What {@link sampleCredentials} makes. */
export interface SampleOptions {
  /** A credential's id or name. By default, each of the spec's credentials takes its turn. */
  readonly type?: string | undefined;
  /** Defaults to 1. */
  readonly count?: number | undefined;
  /** A whole number below 2³². The same spec, seed and clock give the same samples. Defaults to a random one. */
  readonly seed?: number | undefined;
  /** Leaves out the fields that an issuer sets. */
  readonly manifest?: boolean | undefined;
  /** The clock by which samples are dated. Defaults to the system clock. */
  readonly now?: Date | undefined;
}

type Sample = Record<string, unknown>;

const SEEDS = 2 ** 32;

/**
 * Makes up valid credentials from a spec's examples, suggestions and rules. They have no warning where the rules allow
 * that. Each is made when it is asked for, so a large count takes little memory.
 *
 * @throws {@link ProjectError} when no valid credential of a type can be found.
 * @throws `OptionError` when an option is out of range, or names no credential.
 *
 * @example
 * ```ts
 * const { spec } = await loadSpec("spec");
 * const samples = spec && [...sampleCredentials(spec, { type: "membership-v1", count: 20, seed: 1 })];
 * ```
 */
export function sampleCredentials(
  spec: Spec,
  { type, count = 1, seed = randomInt(SEEDS), manifest = false, now = new Date() }: SampleOptions = {},
): IterableIterator<Record<string, unknown>> {
  if (!Number.isSafeInteger(count) || count < 0) throw new OptionError(["count"], "must be a whole number.");
  if (!Number.isInteger(seed) || seed < 0 || seed >= SEEDS)
    throw new OptionError(["seed"], `must be a whole number from 0 to ${SEEDS - 1}.`);
  if (!(now instanceof Date && now.getUTCFullYear() >= 100 && now.getUTCFullYear() < 9999))
    throw new OptionError(["now"], "must be a date in the years 100 to 9998.");

  const plan = planSpec(spec);
  if (plan.credentials.length === 0) throw new ProjectError("The spec has no credential.");
  const named = plan.credentials.filter(({ id, name }) => type === undefined || type === id || type === name);
  if (named.length === 0)
    throw new OptionError(["type"], `must be one of: ${plan.credentials.map(({ id }) => id).join(", ")}.`);
  const signed = named.filter(({ mediaType }) => mediaType);

  const random = new Random(seed);
  const samplers = (manifest && signed.length > 0 ? signed : named).map((credential) => {
    const definition = compileDefinition(credential, plan.vocabulary);
    const sampler = createSampler(credential, definition, random, now);
    if (sampler.kind === "found")
      return (): Sample => (manifest ? stripAssigned(sampler.value(), definition) : sampler.value());
    throw new ProjectError(
      sampler.kind === "impossible"
        ? `No ${credential.id} credential is valid at ${now.toISOString()}. \`beltic lint\` names rules that contradict each other.`
        : `No valid ${credential.id} credential was found. Give examples to the fields that are hardest to fill.`,
    );
  });
  return takeTurns(samplers, count);
}

function* takeTurns(samplers: readonly (() => Sample)[], count: number): IterableIterator<Sample> {
  for (let made = 0; made < count; made += samplers.length)
    for (const sampler of samplers.slice(0, count - made)) yield sampler();
}
