import { randomUUID } from "node:crypto";
import { assignedFields, canonicalJson, OptionError } from "@beltic/verify/internal";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";
import { InvalidCredentialError, WarningsError } from "../errors.js";
import { publicJwkOf } from "../keys.js";
import { copyOf, definitionOf, type Fields, type Prepared, prepare, type SignOptions } from "../prepare.js";
import { signCredential, signSdJwt } from "../sign.js";
import { insert, type Stored, saveContents, summaryOf } from "../store/credentials.js";
import { takeSlot } from "../store/indexes.js";
import { record } from "../store/log.js";
import { DAY } from "../time.js";
import type { Action } from "./action.js";
import { complete, manifestOf, withScores } from "./manifest.js";
import { isPublished } from "./publish.js";
import { linkedTo, NEVER, termsOf } from "./terms.js";
import type { Issued, IssueOptions, TokenForm } from "./types.js";

export async function issue(input: unknown, options: IssueOptions, action: Action): Promise<Issued> {
  const { issued } = await create(input, definitionOf(input, action.definitions), options, action);
  record(action.database, action.now, { action: "issue", credential: issued.id, details: detailsOf(issued) });
  return issued;
}

/** What the log keeps of a new credential. */
export function detailsOf({ type, key, expiresAt, developer, warnings }: Issued): Record<string, unknown> {
  const acceptedWarnings = [...new Set(warnings.map(({ code }) => code))];
  return { type, key, expiresAt, developer, ...(warnings.length > 0 && { acceptedWarnings }) };
}

/** The options to sign a credential with the newest key, and that key's number. */
export async function signingFor(
  { audience, holder }: TokenForm,
  definition: CredentialDefinition,
  action: Action,
): Promise<{ options: SignOptions; key: number }> {
  const { key, kid, number } = await action.keyring.signing();
  return {
    options: { key, kid, audience, holder, credentials: [definition], now: new Date(action.now) },
    key: number,
  };
}

export function signAs({ sdJwt }: TokenForm): typeof signCredential {
  return sdJwt ? signSdJwt : signCredential;
}

/**
 * Makes and stores a credential from a manifest.
 *
 * @param previous The credential that it renews.
 */
export async function create(
  input: unknown,
  definition: CredentialDefinition,
  options: IssueOptions,
  action: Action,
  previous?: Stored,
): Promise<{ issued: Issued; body: Fields }> {
  const { database, now } = action;
  const given = copyOf(input);
  const { manifest, faults } = withScores(manifestOf(given, definition));
  const { latestExpiry, production, developer, unfit } = termsOf(manifest, definition, action);
  const expiresAt = expiryOf(options, latestExpiry, now);

  const [id, slot] = [randomUUID(), takeSlot(database, now)];
  const credential = complete(linkedTo(developer, manifest), definition, { id, slot, expiresAt }, action);
  const { sdJwt, audience, holder } = options;
  const form = { sdJwt, audience, holder: holder === undefined ? undefined : publicJwkOf(holder) };
  const signing = await signingFor(form, definition, action);
  // Judged first, so that no key ever signs a credential that is then refused.
  const { warnings, claims } = judge(
    credential,
    { ...signing.options, production },
    faults.concat(unfit ?? []),
  );
  if (warnings.length > 0 && !options.acceptWarnings) throw new WarningsError(warnings);
  const { token, credential: body } = await signAs(form)(credential, signing.options);

  const isPublic =
    definition.fields.find(({ name }) => name === definition.claims?.sub)?.sensitivity === "public";
  const stored = insert(database, {
    id,
    type: definition.id,
    subject: isPublic && typeof claims.sub === "string" ? claims.sub : null,
    line: previous?.line,
    developer: developer ?? null,
    list: slot.list,
    list_index: slot.index,
    key: signing.key,
    issued_at: now,
    // The token has the last word, since a plain date ends at its midnight.
    expires_at: typeof claims.exp === "number" ? claims.exp * 1000 : NEVER,
  });
  saveContents(database, stored.number, { body, form, token });

  const replaced = [...assignedFields(definition), ...(developer ? ["developerCredentialId"] : [])].filter(
    (name) => given[name] != null && canonicalJson(given[name]) !== canonicalJson(body[name]),
  );
  const awaitsPublish = !isPublished(stored, action);
  return { issued: { ...summaryOf(stored, now), token, warnings, replaced, awaitsPublish }, body };
}

function expiryOf({ validDays }: IssueOptions, latest: number, now: number): number {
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
function judge(credential: Fields, options: SignOptions, faults: readonly Finding[]): Prepared {
  let others: readonly Finding[] = [];
  try {
    const prepared = prepare(credential, options);
    if (faults.length === 0) return prepared;
  } catch (error) {
    if (!(error instanceof InvalidCredentialError)) throw error;
    others = error.findings.filter(({ path }) => !faults.some((fault) => fault.path === path));
  }
  throw new InvalidCredentialError([...faults, ...others]);
}
