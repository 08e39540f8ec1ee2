import { listFields, pointToField, readField } from "@beltic/core/definitions";
import { asObject, type CredentialDefinition, type JsonObject } from "@beltic/core/runtime";
import { Rejection } from "../results/rejection.js";
import type { Token } from "../steps/parse.js";
import { isInformative } from "./entries.js";

/** A place in a token that points to a list, or that should. */
export interface Source {
  readonly kind: "entry" | "legacy";
  /** The entry, or the URL of the legacy list. */
  readonly value: unknown;
  /** A pointer into the credential. It is empty for a claim, which stands outside. */
  readonly path: string;
  readonly purpose?: unknown;
  /** For an entry for revocation, the legacy list that it replaces. */
  readonly replaces?: unknown;
}

/**
 * Finds the status information in a credential, and in the claims beside it.
 *
 * @throws {@link Rejection} when the token says in words that the credential does not stand.
 */
export function findSources({ body, claims, definition }: Token): Source[] {
  const sources: Source[] = [];
  // A spec may give the name `status` to a field that means something else.
  const isOrdinary =
    body.status !== undefined &&
    typeof body.status !== "object" &&
    definition.fields.some(({ name }) => name === "status");
  const byRole = listEntryFields(definition).map(
    (name): Stated => [readField(body, name, definition), pointToField(definition, name)],
  );
  addSources(sources, body, [[isOrdinary ? undefined : body.status, "/status"], ...byRole], true);
  addSources(sources, claims, [[claims.status, "/status"]], false);
  return sources;
}

const entryFields = new WeakMap<CredentialDefinition, readonly string[]>();

/** Names the fields that hold entries by their role, besides the two that always do. */
function listEntryFields(definition: CredentialDefinition): readonly string[] {
  const names =
    entryFields.get(definition) ??
    listFields(definition)
      .filter(
        ({ name, role }) => role === "status-entries" && name !== "status" && name !== "credentialStatus",
      )
      .map(({ name }) => name);
  entryFields.set(definition, names);
  return names;
}

/** What a field that may hold entries has in it, and the pointer to that field. */
type Stated = readonly [value: unknown, path: string];

function addSources(sources: Source[], holder: JsonObject, stated: readonly Stated[], isBody: boolean): void {
  const { credentialStatus } = holder;
  const legacyUrl = holder.revocationListUrl ?? undefined;
  let hasRevocationEntry = false;
  const addEntry = (value: unknown, path: string): void => {
    if (isInformative(value)) return;
    const purpose = asObject(value).statusPurpose;
    const replaces = purpose === "revocation" ? legacyUrl : undefined;
    hasRevocationEntry ||= purpose === "revocation";
    sources.push({ kind: "entry", value, path: isBody ? path : "", purpose, replaces });
  };
  const addEntries = (value: unknown, path: string): void => {
    if (value === undefined || value === null || value === "active") return;
    if (value === "revoked" || value === "suspended")
      throw new Rejection(value, `The credential says itself that it is ${value}.`, isBody ? path : "");
    if (!Array.isArray(value)) addEntry(value, path);
    else for (let index = 0; index < value.length; index++) addEntry(value[index], `${path}/${index}`);
  };

  for (const [value, path] of stated) addEntries(value, path);
  addEntries(credentialStatus, "/credentialStatus");
  if (typeof credentialStatus === "string" && credentialStatus !== "active") {
    const path = isBody ? "/credentialStatus" : "";
    throw new Rejection("not-active", "The credential says itself that it is not active.", path);
  }
  if (legacyUrl !== undefined && !hasRevocationEntry)
    sources.push({ kind: "legacy", value: legacyUrl, path: isBody ? "/revocationListUrl" : "" });
}
