import { isDeepStrictEqual } from "node:util";
import { canonicalJson } from "@beltic/core/json";
import { stripAssigned } from "@beltic/core/manifests";
import { type CredentialDefinition, identifyCredential } from "@beltic/verify/validate";
import { LifecycleError } from "../errors.js";
import { copyCredential, type Fields, identifyDefinition } from "../signing/prepare.js";
import { DAY, dateTime } from "../signing/time.js";
import type { CredentialRecord, Reader, Writer } from "../store/store.js";
import { type Action, signThenCommit } from "./action.js";
import {
  type Draft,
  describeForLog,
  type IssueBasis,
  type IssueSettings,
  type Manifest,
  readIssueBasis,
  saveDraft,
  signDraft,
} from "./issue.js";
import { loadKey } from "./keyring.js";
import { getContents, getCredential, isLive, listWithDependants, summarise } from "./records.js";
import {
  getDefinition,
  type Original,
  type Replacements,
  readOriginal,
  saveReplacements,
  signReplacements,
} from "./resign.js";
import { findSubjectChange } from "./subject.js";
import { describeDeveloper } from "./terms.js";
import type { Renewed, RenewOptions, TokenForm } from "./types.js";

const USUAL_OVERLAP_DAYS = 30;

/** `RenewOptions`, with the manifest copied and the holder's key read. */
type RenewSettings = IssueSettings & Pick<RenewOptions, "manifest" | "overlapDays" | "newSubject">;

interface RenewalBasis extends IssueBasis {
  readonly old: CredentialRecord;
  readonly before: Fields;
  readonly form: TokenForm;
  readonly manifest: Manifest;
  readonly agents: readonly Original[];
}

interface SignedRenewal {
  readonly basis: RenewalBasis;
  readonly draft: Draft;
  readonly moves: Replacements;
}

/** Renews a credential, and moves its agents to the renewal in the same commit. */
export function renew(id: string, settings: RenewSettings, action: Action): Promise<Renewed> {
  return signThenCommit(action.store, {
    read: (reader, now, earlier?: RenewalBasis) => readBasis(reader, id, settings, action, now, earlier),
    sign: (basis, now) => signRenewal(basis, settings, action, now),
    // An agent that has been withdrawn since is left out when the rest are saved. One that is new must move too.
    holds(before, after) {
      const moving = new Set(before.agents.map(({ record }) => record.id));
      return (
        isDeepStrictEqual([before.terms, before.key], [after.terms, after.key]) &&
        after.agents.every(({ record }) => moving.has(record.id))
      );
    },
    commit: (writer, signed, now) => saveRenewal(writer, signed, settings, now),
  });
}

async function readBasis(
  reader: Reader,
  id: string,
  settings: RenewSettings,
  action: Action,
  now: number,
  earlier?: RenewalBasis,
): Promise<RenewalBasis> {
  const old = await getCredential(reader, id);
  const refusal = (state: string): LifecycleError => new LifecycleError("wrong-state", `${old.id} ${state}.`);
  if (old.revokedAt !== null) throw refusal("is revoked, so it cannot be renewed");
  if (old.suspended) throw refusal("is suspended, so it cannot be renewed");
  if (old.renewedBy !== null) throw refusal(`has been renewed already, by ${old.renewedBy}`);
  if (now >= old.expiresAt && settings.manifest === undefined)
    throw refusal(`expired at ${dateTime(old.expiresAt)}, so its renewal needs a fresh manifest`);

  const { body, form } = await getContents(reader, old);
  const definition = getDefinition(old, action);
  const before = stripAssigned(body, definition);
  const manifest =
    settings.manifest === undefined
      ? { fields: before, definition }
      : identifyManifest(settings.manifest, definition, action);
  if (manifest.definition.name !== definition.name)
    throw refusal(
      `is of the type ${definition.id}, and the manifest is of the type ${manifest.definition.id}`,
    );

  const agents: Original[] = [];
  for (const each of await listWithDependants(reader, old))
    if (each.line !== old.line && isLive(each, now)) agents.push(await readOriginal(reader, each));
  return {
    ...(await readIssueBasis(reader, manifest, action, now, earlier)),
    old,
    before,
    form,
    manifest,
    agents,
  };
}

/** Takes a manifest for a version of the old credential's type, unless its fields plainly say otherwise. */
function identifyManifest(input: unknown, old: CredentialDefinition, { definitions }: Action): Manifest {
  const versions = definitions.filter(({ name }) => name === old.name);
  const definition = identifyCredential(input, definitions).definition ?? identifyDefinition(input, versions);
  return { definition, fields: copyCredential(input) };
}

async function signRenewal(
  basis: RenewalBasis,
  settings: RenewSettings,
  action: Action,
  now: number,
): Promise<SignedRenewal> {
  const { old, before, form, manifest, agents, terms, key } = basis;
  const { sdJwt = form.sdJwt, audience = form.audience, holder = form.holder } = settings;
  const changesDeveloper =
    old.developer !== null &&
    terms.developer !== undefined &&
    !(await areInOneLine(old.developer, terms.developer, action));
  const checkSubject = (credential: Fields): void => {
    const field =
      findSubjectChange(before, stripAssigned(credential, manifest.definition), manifest.definition) ??
      (changesDeveloper ? "developerCredentialId" : undefined);
    if (field === undefined || settings.newSubject) return;
    throw new LifecycleError(
      "different-subject",
      `The manifest has another "${field}" than ${old.id}, and a renewal is for the same subject.`,
    );
  };
  const draft = await signDraft(
    manifest,
    { ...settings, sdJwt, audience, holder },
    basis,
    action,
    now,
    checkSubject,
  );
  const developer = describeDeveloper(draft.record.id, draft.contents.body);
  return {
    basis,
    draft,
    moves: await signReplacements(agents, await loadKey(key, action), action, now, developer),
  };
}

function areInOneLine(a: string, b: string, { store }: Action): Promise<boolean> {
  return store.read(
    async (reader) => (await getCredential(reader, a)).line === (await getCredential(reader, b)).line,
  );
}

async function saveRenewal(
  writer: Writer,
  { basis: { old, before, manifest, agents }, draft, moves }: SignedRenewal,
  { overlapDays }: RenewSettings,
  now: number,
): Promise<Renewed> {
  const issued = await saveDraft(writer, { ...draft, record: { ...draft.record, line: old.line } }, now);

  // The agents' old tokens name the old credential, so it lasts while they do unless the caller says otherwise.
  const days = overlapDays ?? (agents.length > 0 ? Number.POSITIVE_INFINITY : USUAL_OVERLAP_DAYS);
  const overlapEndsAt = Math.min(old.expiresAt, now + Math.round(days * DAY));
  await writer.updateCredential(old, {
    renewedBy: issued.id,
    overlapEndsAt,
    superseded: overlapEndsAt <= now,
  });

  const previous = summarise(await getCredential(writer, old.id), now);
  const changed = listChangedFields(before, stripAssigned(draft.contents.body, manifest.definition));
  const details = {
    ...describeForLog(issued),
    previous: old.id,
    overlapEndsAt: previous.overlapEndsAt,
    changed,
  };
  await writer.appendLog({ action: "renew", credential: issued.id, details });
  await writer.appendLog({ action: "renew", credential: old.id, details: { renewedBy: issued.id } });
  return { ...issued, previous, changed, ...(await saveReplacements(writer, moves, now)) };
}

function listChangedFields(before: Fields, after: Fields): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (name) => canonicalJson(before[name] ?? null) !== canonicalJson(after[name] ?? null),
  );
}
