import { type Assignment, completeManifest, convertScores, findEvaluations } from "@beltic/core/manifests";
import type { Finding } from "@beltic/verify/validate";
import { InvalidCredentialError } from "../errors.js";
import { type Fields, type Prepared, prepare, type SignOptions } from "../signing/prepare.js";
import type { Manifest } from "./issue.js";
import { checkSubjectKey } from "./subject.js";
import { linkTo, type Terms } from "./terms.js";

/** A manifest that has become a valid credential, which is not signed yet. */
interface Judged {
  readonly credential: Fields;
  readonly prepared: Prepared;
  readonly warnings: readonly Finding[];
}

/**
 * Completes a manifest and validates the result.
 *
 * @throws {@link InvalidCredentialError} with the issuer's own faults and the validator's, once for each place.
 */
export function judgeManifest(
  { fields, definition }: Manifest,
  { production, developer, fault }: Terms,
  assignment: Assignment,
  options: SignOptions,
): Judged {
  const { manifest, unscored, ...scores } = convertScores(fields, findEvaluations(fields, definition));
  const faults = scores.faults.concat(fault ?? []);
  const credential = completeManifest(linkTo(developer, manifest), definition, assignment);
  let others: readonly Finding[] = [];
  try {
    const prepared = prepare(credential, { ...options, production });
    const warnings = [...prepared.warnings, ...checkSubjectKey(credential, definition)];
    if (faults.length === 0) return { credential, prepared, warnings };
  } catch (error) {
    if (!(error instanceof InvalidCredentialError)) throw error;
    const reported = [...unscored, ...faults.map(({ path }) => path)];
    others = error.findings.filter(({ path }) => !reported.includes(path));
  }
  throw new InvalidCredentialError([...faults, ...others]);
}
