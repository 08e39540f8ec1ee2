import { agentCredential, type CredentialDefinition, developerCredential } from "@beltic/verify";
import { readMember } from "../json.js";

/** The field that gives the KYB tier of each credential that is spared the production rules at tier 0. */
const TIER_FIELDS: ReadonlyMap<string, string> = new Map([
  [developerCredential.name, "kybTier"],
  [agentCredential.name, "kybTierRequired"],
]);

/** Whether an issuer takes the rules of severity `production` as errors in a manifest. The issuer runs only in Node. */
export function isHeldToProduction(
  { name, mediaType, fields }: CredentialDefinition,
  manifest: unknown,
): boolean {
  const tierField = TIER_FIELDS.get(name);
  if (tierField === undefined) return mediaType !== undefined;
  const scale = fields.find((field) => field.name === tierField)?.scale ?? [];
  return scale.indexOf(String(readMember(manifest, tierField))) > 0;
}
