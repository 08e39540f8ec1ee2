import type { CredentialDefinition } from "@beltic/verify/validate";
import type { Database } from "../store/database.js";
import type { Keyring } from "./keyring.js";

/** What an action works with, inside its transaction. */
export interface Action {
  readonly database: Database;
  readonly keyring: Keyring;
  readonly did: string;
  /** With no slash at the end. */
  readonly url: string;
  readonly store: string;
  readonly definitions: readonly CredentialDefinition[];
  /** In whole seconds, as a token's claims are. */
  readonly now: number;
}

export const PURPOSES = ["revocation", "suspension"] as const;

export type Purpose = (typeof PURPOSES)[number];

export function listUrl({ url }: Action, purpose: Purpose, list: number): string {
  return `${url}/status/${purpose}-${list}.jwt`;
}

export function legacyListUrl({ url }: Action): string {
  return `${url}/status/revoked.json`;
}
