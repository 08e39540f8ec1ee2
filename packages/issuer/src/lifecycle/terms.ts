import { shift } from "@beltic/verify/internal";
import {
  agentCredential,
  type CredentialDefinition,
  developerCredential,
  type Finding,
} from "@beltic/verify/validate";
import type { Fields } from "../prepare.js";
import { contentsOf, select, statusOf } from "../store/credentials.js";
import type { Action } from "./action.js";

/** What a credential's kind and KYB tier decide about its issue. */
export interface Terms {
  /** The end of the longest validity that is allowed. */
  readonly latestExpiry: number;
  /** Whether the rules of severity `production` are errors. */
  readonly production: boolean;
  /** For an agent, its developer's credential. */
  readonly developer?: string;
  /** Why that developer cannot have this agent. */
  readonly unfit?: Finding;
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

/** The expiry of a credential whose spec has no `exp` claim. */
export const NEVER: number = Date.UTC(9999, 11, 31);

/** -1 for a value that is no tier, which validation goes on to report. */
function tierOf(fields: Fields, name: string, definition: CredentialDefinition): number {
  return definition.fields.find((field) => field.name === name)?.scale?.indexOf(String(fields[name])) ?? -1;
}

export function termsOf(manifest: Fields, definition: CredentialDefinition, action: Action): Terms {
  const { now } = action;
  if (definition.name === developerCredential.name) {
    const tier = tierOf(manifest, "kybTier", definition);
    const [months, days] = DEVELOPER_VALIDITY[tier] ?? DEVELOPER_VALIDITY[0];
    return { latestExpiry: shift(now, months, days), production: tier > 0 };
  }
  if (definition.name === agentCredential.name)
    return { latestExpiry: shift(now, AGENT_MONTHS), ...agentTerms(manifest, definition, action) };
  return { latestExpiry: definition.claims?.exp ? shift(now, OTHER_MONTHS) : NEVER, production: true };
}

/** An agent gets the newest credential in its developer's line of renewals, so its manifest needs no edit after one. */
function agentTerms(
  manifest: Fields,
  definition: CredentialDefinition,
  { database, definitions, now }: Action,
): Omit<Terms, "latestExpiry"> {
  const field = manifest.developerCredentialId == null ? "developerId" : "developerCredentialId";
  const link = manifest[field];
  if (typeof link !== "string") return { production: false };
  const unfit = (cause: string, at = field): Omit<Terms, "latestExpiry"> => ({
    production: false,
    unfit: { code: "developer-unfit", path: `/${at}`, message: `An agent needs ${cause}.` },
  });

  const newest = select(database, "line = (SELECT line FROM credentials WHERE id = ?)", link).at(-1);
  if (!newest || definitions.find(({ id }) => id === newest.type)?.name !== developerCredential.name)
    return unfit(`an active developer, and ${field} names no developer's credential in this store`);
  const status = statusOf(newest, now);
  if (status !== "active") return unfit(`an active developer, and ${newest.id} is ${status}`);
  const tier = tierOf(contentsOf(database, newest).body, "kybTier", developerCredential);
  if (tier < tierOf(manifest, "kybTierRequired", definition))
    return unfit(
      `a developer of its kybTierRequired, and the tier of ${newest.id} is lower`,
      "kybTierRequired",
    );
  return { production: tier > 0, developer: newest.id };
}

/** An agent's fields with the link to its developer under the name that issuers write. */
export function linkedTo(developer: string | undefined, fields: Fields): Fields {
  const { developerId, ...others } = fields;
  const disagrees = developerId != null && (fields.developerCredentialId ?? developerId) !== developerId;
  // Two links that differ are left for validation to report.
  return developer === undefined || disagrees ? fields : { ...others, developerCredentialId: developer };
}
