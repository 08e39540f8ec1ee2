import { didWebUrl } from "@beltic/core/keys";
import type { Identity } from "../store/store.js";

export const PURPOSES = ["revocation", "suspension"] as const;

export type Purpose = (typeof PURPOSES)[number];

export function listUrl({ url }: Identity, purpose: Purpose, list: number): string {
  return `${url}/status/${purpose}-${list}.jwt`;
}

export function legacyListUrl({ url }: Identity): string {
  return `${url}/status/revoked.json`;
}

export function didDocumentUrl({ did, url }: Identity): string {
  return didWebUrl(did) ?? `${url}/did.json`;
}

export function jwksUrl({ url }: Identity): string {
  return `${url}/.well-known/jwks.json`;
}
