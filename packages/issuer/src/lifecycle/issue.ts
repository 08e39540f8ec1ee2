import { randomUUID } from "node:crypto";
import { findField, locateValue, readPath } from "@beltic/core/definitions";
import { OptionError } from "@beltic/core/errors";
import { canonicalJson } from "@beltic/core/json";
import { listAssignedFields } from "@beltic/core/manifests";
import * as optionChecks from "@beltic/core/options";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { WarningsError } from "../errors.js";
import { copyCredential, type Fields, identifyDefinition, type SignOptions } from "../signing/prepare.js";
import { type SignedCredential, signCredential, signSdJwt } from "../signing/sign.js";
import { DAY } from "../signing/time.js";
import type { Contents, DrawnSlot, KeyRecord, NewCredential, Reader, Writer } from "../store/store.js";
import { type Action, signThenCommit } from "./action.js";
import { assign, takesBitstringEntries } from "./assignment.js";
import { judgeManifest } from "./judge.js";
import { type LoadedKey, loadKey, readSigningKey } from "./keyring.js";
import { isPublished } from "./publish.js";
import { summarise } from "./records.js";
import { NEVER, readTerms, type Terms } from "./terms.js";
import type { Issued, IssueOptions, LogEntry, TokenForm } from "./types.js";

/** A copy of a manifest that its caller can no longer change, and the credential that it is for. */
export interface Manifest {
  readonly fields: Fields;
  readonly definition: CredentialDefinition;
}

/** `IssueOptions`, with the holder's key read. */
export type IssueSettings = Omit<IssueOptions, "holder" | "type"> & TokenForm;

/** What the store decides about a new credential. */
export interface IssueBasis {
  readonly terms: Terms;
  readonly key: KeyRecord;
  readonly slot: DrawnSlot;
  readonly lastPublish: LogEntry | undefined;
}

/** A credential that is signed, and not yet stored. */
export interface Draft extends Pick<Issued, "warnings" | "replaced" | "awaitsPublish"> {
  readonly record: NewCredential;
  readonly slot: DrawnSlot;
  /** Whether it points to Bitstring Status Lists. */
  readonly bitstring: boolean;
  readonly contents: Contents;
}

const UNTOUCHED = {
  renewedBy: null,
  overlapEndsAt: null,
  revokedAt: null,
  erasedAt: null,
  superseded: false,
  suspended: false,
};

/** Copies a manifest, and finds its definition: the one that `type` names, or else the one that its fields fit. */
export function takeManifest(
  input: unknown,
  definitions: readonly CredentialDefinition[],
  type?: string,
): Manifest {
  if (type !== undefined) optionChecks.oneOf(definitions.map(({ id }) => id))(type, ["type"]);
  const candidates = definitions.filter(({ id }) => type === undefined || id === type);
  const advice = "Name it with the option type (--type in the command).";
  return { definition: identifyDefinition(input, candidates, advice), fields: copyCredential(input) };
}

export function issue(manifest: Manifest, settings: IssueSettings, action: Action): Promise<Issued> {
  return signThenCommit(action.store, {
    read: (reader, now, before?: IssueBasis) => readIssueBasis(reader, manifest, action, now, before),
    sign: (basis, now) => signDraft(manifest, settings, basis, action, now),
    async commit(writer, draft, now) {
      const issued = await saveDraft(writer, draft, now);
      await writer.appendLog({ action: "issue", credential: issued.id, details: describeForLog(issued) });
      return issued;
    },
  });
}

export async function readIssueBasis(
  reader: Reader,
  { fields, definition }: Manifest,
  { definitions }: Action,
  now: number,
  before?: IssueBasis,
): Promise<IssueBasis> {
  const [terms, key, slot, lastPublish] = await Promise.all([
    readTerms(reader, fields, definition, definitions, now),
    readSigningKey(reader),
    before ? before.slot : reader.drawSlot(),
    before ? before.lastPublish : reader.findPublish(),
  ]);
  return { terms, key, slot, lastPublish };
}

/**
 * Completes a manifest, validates it and signs it.
 *
 * @param checkValid Has the last chance to refuse a credential that is valid.
 */
export async function signDraft(
  { fields, definition }: Manifest,
  settings: IssueSettings,
  { terms, key, slot, lastPublish }: IssueBasis,
  action: Action,
  now: number,
  checkValid?: (credential: Fields) => void,
): Promise<Draft> {
  const { latestExpiry, developer } = terms;
  const expiresAt = chooseExpiry(settings, latestExpiry, now);
  const id = randomUUID();
  const assignment = assign(definition, { id, slot, now, expiresAt }, action);

  const { sdJwt, audience, holder } = settings;
  const signing = { form: { sdJwt, audience, holder }, definition, key: await loadKey(key, action), now };
  // Judged first, so that no key ever signs a credential that is then refused.
  const { credential, prepared, warnings } = judgeManifest(
    { fields, definition },
    terms,
    assignment,
    toSignOptions(signing),
  );
  checkValid?.(credential);
  if (warnings.length > 0 && !settings.acceptWarnings) throw new WarningsError(warnings);
  const { token, credential: body } = await signToken(credential, signing);

  const { sub, exp } = prepared.claims;
  const isPublic = findField(definition, definition.claims?.sub)?.sensitivity === "public";
  const record = {
    id,
    type: definition.id,
    subject: isPublic && typeof sub === "string" ? sub : null,
    developer: developer ?? null,
    list: slot.list,
    index: slot.index,
    key: key.number,
    issuedAt: now,
    // The token has the last word, since a plain date ends at its midnight.
    expiresAt: typeof exp === "number" ? exp * 1000 : NEVER,
  };
  const replaced = [
    ...listAssignedFields(definition),
    ...(developer ? ["developerCredentialId"] : []),
  ].filter((name) => {
    const path = locateValue(fields, name, definition);
    const given = readPath(fields, path);
    return given != null && canonicalJson(given) !== canonicalJson(readPath(body, path));
  });
  const bitstring = takesBitstringEntries(definition);
  const awaitsPublish = !isPublished(lastPublish, record, bitstring);
  return {
    record,
    slot,
    bitstring,
    contents: { body, form: signing.form, token },
    warnings,
    replaced,
    awaitsPublish,
  };
}

/** Stores a signed credential. The write fails with `Overtaken` when another has taken its slot. */
export async function saveDraft(
  writer: Writer,
  { record, slot, bitstring, contents, warnings, replaced, awaitsPublish }: Draft,
  now: number,
): Promise<Issued> {
  await writer.claimSlot(slot);
  await writer.addCredential(record, contents);
  if (bitstring) await writer.startBitstringLists();
  const stored = { ...record, ...UNTOUCHED };
  return { ...summarise(stored, now), token: contents.token, warnings, replaced, awaitsPublish };
}

/** Gives what the log keeps of a new credential. */
export function describeForLog({
  type,
  key,
  expiresAt,
  developer,
  warnings,
}: Issued): Record<string, unknown> {
  const acceptedWarnings = [...new Set(warnings.map(({ code }) => code))];
  return { type, key, expiresAt, developer, ...(warnings.length > 0 && { acceptedWarnings }) };
}

interface Signing {
  readonly form: TokenForm;
  readonly definition: CredentialDefinition;
  readonly key: LoadedKey;
  readonly now: number;
}

export function signToken(credential: Fields, signing: Signing): Promise<SignedCredential> {
  return (signing.form.sdJwt ? signSdJwt : signCredential)(credential, toSignOptions(signing));
}

function toSignOptions({
  form: { audience, holder },
  definition,
  key: { key, kid },
  now,
}: Signing): SignOptions {
  return { key, kid, audience, holder, credentials: [definition], now: new Date(now) };
}

function chooseExpiry({ validDays }: IssueOptions, latest: number, now: number): number {
  if (validDays === undefined) return latest;
  const expiry = now + Math.round(validDays * 86_400) * 1000;
  if (latest !== NEVER && expiry <= latest) return expiry;
  throw new OptionError(
    ["validDays"],
    latest === NEVER
      ? "needs a credential whose spec has an exp claim."
      : `is over the ${Math.floor((latest - now) / DAY)} days that this credential may last.`,
  );
}
