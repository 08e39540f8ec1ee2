import { didWebUrl } from "@beltic/core/keys";
import type { Identity } from "../store/store.js";

export const PURPOSES = ["revocation", "suspension"] as const;

export type Purpose = (typeof PURPOSES)[number];

/** The standards in which a list is published. Both have the same bits. */
export type ListFormat = "StatusList2021" | "BitstringStatusList";

export function listUrl({ url }: Identity, format: ListFormat, purpose: Purpose, list: number): string {
  return `${url}/status/${format === "BitstringStatusList" ? "bitstring-" : ""}${purpose}-${list}.jwt`;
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
