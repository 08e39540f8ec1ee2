import { randomUUID } from "node:crypto";
import { findField, listSignedDefinitions, pointToField } from "@beltic/core/definitions";
import {
  checkAsIssuer,
  completeManifest,
  convertScores,
  findEvaluations,
  listAssignedFields,
} from "@beltic/core/manifests";
import * as optionChecks from "@beltic/core/options";
import { type CredentialDefinition, credentials, type Finding } from "@beltic/verify/validate";
import { InvalidCredentialError, LifecycleError } from "../errors.js";
import { generateKey } from "../signing/keys.js";
import { assign } from "./assignment.js";
import { type Manifest, takeManifest } from "./issue.js";
import { judgeManifest } from "./judge.js";
import { findLatestExpiry } from "./terms.js";

/** The options of `rehearseIssue`. */
export interface RehearsalOptions {
  /** Your own definitions, besides Beltic's. */
  readonly credentials?: readonly CredentialDefinition[] | undefined;
  /** The credential's id, such as `agent-v1`. Defaults to the one that the manifest's fields fit. */
  readonly type?: string | undefined;
  /** Applies the rules of severity `production` even where an issuer would not. */
  readonly production?: boolean | undefined;
  readonly now?: Date | undefined;
}

/** What an issuer would say of a manifest. It refuses warnings too, unless it is told to accept them. */
export interface Rehearsal {
  readonly valid: boolean;
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

const { date, flag, generatedDefinition, list, plainObject, text } = optionChecks;

const CHECKS: Record<keyof RehearsalOptions, optionChecks.OptionCheck> = {
  credentials: list(generatedDefinition),
  type: text,
  production: flag,
  now: date,
};

/** Stands in for the issuer. Nothing is signed in its name. */
const STAND_IN = { did: "did:web:issuer.example", url: "https://issuer.example" };

/**
 * Checks a manifest as `issue` does, with no store and no key. It cannot know the standing or the tier of an agent's
 * developer, or whether the issuer's own DID and URL suit the spec.
 *
 * @throws {@link OptionError}
 *
 * @example
 * ```ts
 * const { valid, errors, warnings } = rehearseIssue(manifest);
 * ```
 */
export function rehearseIssue(manifest: unknown, options: RehearsalOptions = {}): Rehearsal {
  plainObject(CHECKS)(options, []);
  const { production = false, now = new Date() } = options;
  try {
    const definitions = listSignedDefinitions(credentials, options.credentials);
    const taken = takeManifest(manifest, definitions, options.type);
    return checkAsIssuer(taken.fields, taken.definition, (isHeld) =>
      judgeAlone(taken, isHeld || production, now),
    );
  } catch (error) {
    return { valid: false, errors: readFindings(error), warnings: [] };
  }
}

/** Judges a manifest in the stand-in's name. */
function judgeAlone(manifest: Manifest, production: boolean, now: Date): Rehearsal {
  const { fields, definition } = manifest;
  const latestExpiry = findLatestExpiry(fields, definition, now.getTime());
  const slot = { list: 1, index: 0 };
  const allotment = { id: randomUUID(), slot, now: now.getTime(), expiresAt: latestExpiry };
  const assignment = assign(definition, allotment, STAND_IN);
  const signing = { key: generateKey().privateKey, kid: "key-1", credentials: [definition], now };
  try {
    const { warnings } = judgeManifest(manifest, { latestExpiry, production }, assignment, signing);
    return { valid: true, errors: [], warnings };
  } catch (error) {
    const isOwn = (finding: Finding): boolean => !concernsStandIn(finding, definition);
    const errors = readFindings(error).filter(isOwn);
    // The issuer stops at errors, and the validator does not.
    const scored = convertScores(fields, findEvaluations(fields, definition)).manifest;
    const { warnings } = definition.validate(completeManifest(scored, definition, assignment), {
      now,
      production,
    });
    return { valid: errors.length === 0, errors, warnings: warnings.filter(isOwn) };
  }
}

function readFindings(error: unknown): readonly Finding[] {
  if (error instanceof InvalidCredentialError) return error.findings;
  if (error instanceof LifecycleError) return [{ code: error.code, path: "", message: error.message }];
  throw error;
}

/** Whether a finding is about a made-up value. Of all that the stand-in writes, only the dates are the real issuer's. */
function concernsStandIn({ path }: Finding, definition: CredentialDefinition): boolean {
  return listAssignedFields(definition).some(
    (name) =>
      !findField(definition, name)?.format?.startsWith("date") &&
      `${path}/`.startsWith(`${pointToField(definition, name)}/`),
  );
}
