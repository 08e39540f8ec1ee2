import { randomUUID } from "node:crypto";
import { findField, locateValue, readPath } from "@beltic/core/definitions";
import { OptionError } from "@beltic/core/errors";
import { canonicalJson } from "@beltic/core/json";
import { completeManifest, convertScores, findEvaluations, listAssignedFields } from "@beltic/core/manifests";
import * as optionChecks from "@beltic/core/options";
import { isObject } from "@beltic/core/runtime";
import { type CredentialDefinition, type Finding, identifyCredential } from "@beltic/verify/validate";
import { InvalidCredentialError, WarningsError } from "../errors.js";
import {
  copyCredential,
  type Fields,
  identifyDefinition,
  type Prepared,
  prepare,
  type SignOptions,
} from "../signing/prepare.js";
import { type SignedCredential, signCredential, signSdJwt } from "../signing/sign.js";
import { DAY } from "../signing/time.js";
import type { Contents, DrawnSlot, KeyRecord, NewCredential, Reader, Writer } from "../store/store.js";
import { type Action, signThenCommit } from "./action.js";
import { assign, takesBitstringEntries } from "./assignment.js";
import { type LoadedKey, loadKey, readSigningKey } from "./keyring.js";
import { isPublished } from "./publish.js";
import { summarise } from "./records.js";
import { checkSubjectKey } from "./subject.js";
import { linkTo, NEVER, readTerms, type Terms } from "./terms.js";
import type { Issued, IssueOptions, TokenForm } from "./types.js";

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
}

/** A credential that is signed, and not yet stored. */
export interface Draft extends Pick<Issued, "warnings" | "replaced"> {
  readonly record: NewCredential;
  readonly slot: DrawnSlot;
  /** Whether it points to Bitstring Status Lists. */
  readonly bitstring: boolean;
  readonly contents: Contents;
}

/** Copies a manifest, and finds its definition: the one that `type` names, or else the one that its fields fit. */
export function takeManifest(
  input: unknown,
  definitions: readonly CredentialDefinition[],
  type?: string,
): Manifest {
  if (type !== undefined) optionChecks.oneOf(definitions.map(({ id }) => id))(type, ["type"]);
  const candidates = definitions.filter(({ id }) => type === undefined || id === type);
  const found = identifyCredential(input, candidates);
  if (!found.definition && isObject(input)) {
    const message = `${found.reason} Name it with the option type (--type in the command).`;
    throw new InvalidCredentialError([{ code: "unknown-type", path: "", message }]);
  }
  return { definition: identifyDefinition(input, candidates), fields: copyCredential(input) };
}

export function issue(manifest: Manifest, settings: IssueSettings, action: Action): Promise<Issued> {
  return signThenCommit(action.store, {
    read: (reader, now) => readIssueBasis(reader, manifest, action, now),
    sign: (basis, now) => signDraft(manifest, settings, basis, action, now),
    async commit(writer, draft, now) {
      const issued = await saveDraft(writer, draft, now);
      if (issued)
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
): Promise<IssueBasis> {
  return {
    terms: await readTerms(reader, fields, definition, definitions, now),
    key: await readSigningKey(reader),
  };
}

/**
 * Completes a manifest, validates it and signs it.
 *
 * @param checkValid Has the last chance to refuse a credential that is valid.
 */
export async function signDraft(
  { fields, definition }: Manifest,
  settings: IssueSettings,
  { terms, key }: IssueBasis,
  action: Action,
  now: number,
  checkValid?: (credential: Fields) => void,
): Promise<Draft> {
  const { manifest, faults, unscored } = convertScores(fields, findEvaluations(fields, definition));
  const { latestExpiry, production, developer, fault } = terms;
  const expiresAt = chooseExpiry(settings, latestExpiry, now);
  const [id, slot] = [randomUUID(), await action.store.read((reader) => reader.drawSlot())];
  const assignment = assign(definition, { id, slot, now, expiresAt }, action);
  const credential = completeManifest(linkTo(developer, manifest), definition, assignment);

  const { sdJwt, audience, holder } = settings;
  const signing = { form: { sdJwt, audience, holder }, definition, key: await loadKey(key, action), now };
  // Judged first, so that no key ever signs a credential that is then refused.
  const prepared = judge(
    credential,
    { ...toSignOptions(signing), production },
    faults.concat(fault ?? []),
    unscored,
  );
  checkValid?.(credential);
  const warnings = [...prepared.warnings, ...checkSubjectKey(credential, definition)];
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
  return { record, slot, bitstring, contents: { body, form: signing.form, token }, warnings, replaced };
}

/** Stores a signed credential. It gives `undefined` when another has taken its slot. */
export async function saveDraft(
  writer: Writer,
  { record, slot, bitstring, contents, warnings, replaced }: Draft,
  now: number,
): Promise<Issued | undefined> {
  if (!(await writer.claimSlot(slot))) return undefined;
  const stored = await writer.addCredential(record, contents);
  if (bitstring) await writer.startBitstringLists();
  const awaitsPublish = !(await isPublished(writer, stored, bitstring));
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

/** Validates, and reports the issuer's own faults together with the validator's, once for each place. */
function judge(
  credential: Fields,
  options: SignOptions,
  faults: readonly Finding[],
  unscored: readonly string[],
): Prepared {
  let others: readonly Finding[] = [];
  try {
    const prepared = prepare(credential, options);
    if (faults.length === 0) return prepared;
  } catch (error) {
    if (!(error instanceof InvalidCredentialError)) throw error;
    const reported = [...unscored, ...faults.map(({ path }) => path)];
    others = error.findings.filter(({ path }) => !reported.includes(path));
  }
  throw new InvalidCredentialError([...faults, ...others]);
}
