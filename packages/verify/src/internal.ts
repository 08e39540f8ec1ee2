/**
 * Keeps the names that this subpath once offered to the other Beltic packages, which now use `@beltic/core`.
 *
 * @deprecated It is no part of the public API, and nothing is added to it.
 * @module
 */
import { listSignedDefinitions, type SignedDefinition } from "@beltic/core/definitions";
import { OptionError } from "@beltic/core/errors";
import * as checks from "@beltic/core/options";
import * as layout from "@beltic/core/sd-jwt";
import { type CredentialDefinition, credentials } from "@beltic/verify/validate";

export { canonicalJson } from "@beltic/core/json";
export { didWebUrl, encodeMultibase, encodeMultikey, extractDid as didOf, isDid } from "@beltic/core/keys";
export {
  checkEvaluation as evaluationFaults,
  computeScore as scoreOf,
  listAssignedFields as assignedFields,
} from "@beltic/core/manifests";
export { isObject, parseInstant as instantOf, pointerStep, shift } from "@beltic/core/runtime";
export { isPresentation } from "@beltic/core/sd-jwt";
export { CRYPTOSUITES, MAX_TOKEN_BYTES, proofInput } from "@beltic/core/tokens";
export { OptionError };

export const optionChecks = { ...checks, OptionError, listOf: checks.list, objectOf: checks.plainObject };

export const sdJwtLayout = {
  ...layout,
  issuanceOf: layout.readIssuanceTime,
  statementsOf: layout.listStatements,
  viewsOfItems: layout.alignViews,
};

export function signedDefinitions(own?: readonly CredentialDefinition[]): SignedDefinition[] {
  return listSignedDefinitions(credentials, own);
}
