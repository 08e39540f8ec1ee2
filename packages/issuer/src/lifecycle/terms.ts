import { shift } from "@beltic/verify/primitives";
import { agentCredential, type CredentialDefinition, developerCredential } from "@beltic/verify/validate";
import { LifecycleError } from "../errors.js";
import type { Fields } from "../prepare.js";
import { contentsOf, find, type Stored, select, statusOf } from "../store/credentials.js";
import type { Action } from "./action.js";

/** What a credential's kind and KYB tier decide about its issue. */
export interface Terms {
  /** The end of the longest validity that is allowed. */
  readonly latestExpiry: number;
  /** Whether the rules of severity `production` are errors. */
  readonly production: boolean;
  /** For an agent, its developer's credential. */
  readonly developer?: string;
}

/** A developer's validity at each KYB tier, from 0 up, as months and days. */
const DEVELOPER_VALIDITY = [
  [0, 90],
  [12, 0],
  [6, 0],
  [3, 0],
  [3, 0],
] as const;
const AGENT_MONTHS = 6;
const OTHER_MONTHS = 12;

/** -1 for a value that is no tier, which validation goes on to report. */
function rankOf(fields: Fields, name: string, definition: CredentialDefinition): number {
  return definition.fields.find((field) => field.name === name)?.scale?.indexOf(String(fields[name])) ?? -1;
}

export function termsOf(manifest: Fields, definition: CredentialDefinition, action: Action): Terms {
  const { now } = action;
  if (definition.name === developerCredential.name) {
    const tier = rankOf(manifest, "kybTier", definition);
    const [months, days] = DEVELOPER_VALIDITY[tier] ?? DEVELOPER_VALIDITY[0];
    return { latestExpiry: shift(now, months, days), production: tier > 0 };
  }
  if (definition.name !== agentCredential.name)
    return { latestExpiry: shift(now, OTHER_MONTHS), production: true };

  const latestExpiry = shift(now, AGENT_MONTHS);
  const link = manifest.developerCredentialId ?? manifest.developerId;
  if (typeof link !== "string") return { latestExpiry, production: false };
  const developer = activeDeveloper(link, action);
  const tier = rankOf(contentsOf(action.database, developer).body, "kybTier", developerCredential);
  if (tier < rankOf(manifest, "kybTierRequired", definition)) {
    throw new LifecycleError(
      "developer-unfit",
      `The KYB tier of the developer ${developer.id} is below the agent's kybTierRequired.`,
    );
  }
  return { latestExpiry, production: tier > 0, developer: developer.id };
}

/** The newest credential in a developer's line of renewals, so that a manifest needs no edit after each. */
function activeDeveloper(id: string, { database, definitions, now }: Action): Stored {
  const named = find(database, id);
  const newest = select(database, "line = ?", named.line).at(-1) ?? named;
  if (definitions.find((definition) => definition.id === newest.type)?.name !== developerCredential.name) {
    throw new LifecycleError("developer-unfit", `${newest.id} is not a developer's credential.`);
  }
  const status = statusOf(newest, now);
  if (status !== "active")
    throw new LifecycleError(
      "developer-unfit",
      `An agent needs an active developer, and ${newest.id} is ${status}.`,
    );
  return newest;
}

/** An agent's fields with the link to its developer under the name that issuers write. */
export function linkedTo(developer: string | undefined, fields: Fields): Fields {
  const { developerId, ...others } = fields;
  const disagrees = developerId != null && (fields.developerCredentialId ?? developerId) !== developerId;
  // Two links that differ are left for validation to report.
  return developer === undefined || disagrees ? fields : { ...others, developerCredentialId: developer };
}
