import { isHeldToProduction, readTier } from "@beltic/core/manifests";
import { shift } from "@beltic/core/runtime";
import {
  agentCredential,
  type CredentialDefinition,
  developerCredential,
  type Finding,
} from "@beltic/verify/validate";
import type { Fields } from "../signing/prepare.js";
import type { Reader } from "../store/store.js";
import { getContents, judgeStatus } from "./records.js";

/** What a credential's kind and KYB tier decide about its issue. */
export interface Terms {
  /** The end of the longest validity that is allowed. */
  readonly latestExpiry: number;
  /** Whether the rules of severity `production` are errors. */
  readonly production: boolean;
  /** For an agent, its developer's credential. */
  readonly developer?: string;
  /** Why that developer cannot have this agent. */
  readonly fault?: Finding;
}

/** What an agent's terms depend on in its developer's credential. */
export interface Developer {
  readonly id: string;
  readonly tier: number;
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

export function describeDeveloper(id: string, body: Fields): Developer {
  return { id, tier: readTier(body, developerCredential) };
}

/** Finds the end of the longest validity that a new credential may have. */
export function findLatestExpiry(manifest: Fields, definition: CredentialDefinition, now: number): number {
  if (definition.name === developerCredential.name) {
    const [months, days] = DEVELOPER_VALIDITY[readTier(manifest, definition)] ?? DEVELOPER_VALIDITY[0];
    return shift(now, months, days);
  }
  if (definition.name === agentCredential.name) return shift(now, AGENT_MONTHS);
  return definition.claims?.exp ? shift(now, OTHER_MONTHS) : NEVER;
}

/** Works out how long a new credential may last, which rules apply to it, and for an agent who its developer is. */
export async function readTerms(
  reader: Reader,
  manifest: Fields,
  definition: CredentialDefinition,
  definitions: readonly CredentialDefinition[],
  now: number,
): Promise<Terms> {
  const latestExpiry = findLatestExpiry(manifest, definition, now);
  if (definition.name !== agentCredential.name)
    return { latestExpiry, production: isHeldToProduction(manifest, definition) };

  const field = manifest.developerCredentialId == null ? "developerId" : "developerCredentialId";
  const link = manifest[field];
  if (typeof link !== "string") return { latestExpiry, production: false };
  const refuse = (fault: Finding): Terms => ({ latestExpiry, production: false, fault });

  // An agent gets the newest credential in its developer's line of renewals, so its manifest needs no edit after one.
  const named = await reader.findCredential(link);
  const newest = named && (await reader.listCredentials({ line: named.line })).at(-1);
  if (!newest || definitions.find(({ id }) => id === newest.type)?.name !== developerCredential.name)
    return refuse(
      describeNeed(field, `an active developer, and ${field} names no developer's credential in this store`),
    );
  const status = judgeStatus(newest, now);
  if (status !== "active")
    return refuse(describeNeed(field, `an active developer, and ${newest.id} is ${status}`));
  const developer = describeDeveloper(newest.id, (await getContents(reader, newest)).body);
  const fault = checkTier(manifest, definition, developer);
  return fault ? refuse(fault) : { latestExpiry, production: developer.tier > 0, developer: developer.id };
}

/** Names the fields in which a manifest can name its developer's credential. Only an agent has any. */
export function listDeveloperFields({ name }: CredentialDefinition): string[] {
  return name === agentCredential.name ? ["developerCredentialId", "developerId"] : [];
}

/** Reports an agent that needs a higher tier than a developer has. */
export function checkTier(
  agent: Fields,
  definition: CredentialDefinition,
  { id, tier }: Developer,
): Finding | undefined {
  if (tier >= readTier(agent, definition)) return undefined;
  return describeNeed(
    "kybTierRequired",
    `a developer of its kybTierRequired, and the tier of ${id} is lower`,
  );
}

function describeNeed(field: string, need: string): Finding {
  return { code: "developer-unfit", path: `/${field}`, message: `An agent needs ${need}.` };
}

/** Gives an agent's fields the link to its developer, under the name that issuers write. */
export function linkTo(developer: string | undefined, fields: Fields): Fields {
  const { developerId, ...others } = fields;
  const disagrees = developerId != null && (fields.developerCredentialId ?? developerId) !== developerId;
  // Two links that differ are left for validation to report.
  return developer === undefined || disagrees ? fields : { ...others, developerCredentialId: developer };
}
