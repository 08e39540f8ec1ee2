import type { CredentialDefinition } from "../runtime/definition.js";
import type { Finding } from "../runtime/results.js";
import { valueAt } from "../runtime/values.js";

type Findings = Readonly<Record<"errors" | "warnings", readonly Finding[]>>;

const AGENT = "AgentCredential";

/** The field that states a KYB tier, in each credential that is spared the production rules at tier 0. */
const TIER_FIELDS: ReadonlyMap<string, string> = new Map([
  ["DeveloperCredential", "kybTier"],
  [AGENT, "kybTierRequired"],
]);

/** Reads a developer's KYB tier, or the least that an agent requires, as a number from 0. It is -1 when there is none. */
export function readTier(manifest: unknown, { name, fields }: CredentialDefinition): number {
  const field = fields.find((each) => each.name === TIER_FIELDS.get(name));
  return field?.scale?.indexOf(String(valueAt(manifest, field.name))) ?? -1;
}

/** Says whether every issuer takes the rules of severity `production` as errors in a manifest. */
export function isHeldToProduction(manifest: unknown, definition: CredentialDefinition): boolean {
  return TIER_FIELDS.has(definition.name)
    ? readTier(manifest, definition) > 0
    : definition.mediaType !== undefined;
}

/**
 * Checks a manifest under the rules that an issuer applies, as far as they are known with no store. An agent's follow
 * its developer's tier, which can be higher than the one it requires, so a warning that could be an error says so.
 *
 * @param check Checks the manifest, with the rules of severity `production` as errors or as warnings.
 */
export function checkAsIssuer<Result extends Findings>(
  manifest: unknown,
  definition: CredentialDefinition,
  check: (production: boolean) => Result,
): Result {
  const production = isHeldToProduction(manifest, definition);
  const result = check(production);
  if (production || definition.name !== AGENT || result.warnings.length === 0) return result;
  const { errors } = check(true);
  const note = "An issuer refuses this if the agent's developer is at KYB tier 1 or higher.";
  const warnings = result.warnings.map((warning) =>
    errors.some(({ code, path }) => code === warning.code && path === warning.path)
      ? { ...warning, message: `${warning.message} ${note}` }
      : warning,
  );
  return { ...result, warnings };
}
