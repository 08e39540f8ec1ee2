import { randomUUID } from "node:crypto";
import { assignedFields, canonicalJson, optionChecks } from "@beltic/verify/primitives";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { WarningsError } from "../errors.js";
import { publicJwkOf } from "../keys.js";
import { copyOf, definitionOf, type Fields, prepare, type SignOptions } from "../prepare.js";
import { signCredential, signSdJwt } from "../sign.js";
import { find, type Stored, saveContents, summaryOf } from "../store/credentials.js";
import { takeSlot } from "../store/indexes.js";
import { record } from "../store/log.js";
import { DAY } from "../time.js";
import type { Action } from "./action.js";
import { complete, manifestOf, withScores } from "./manifest.js";
import { linkedTo, termsOf } from "./terms.js";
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
  const manifest = withScores(manifestOf(given, definition));
  const { latestExpiry, production, developer } = termsOf(manifest, definition, action);
  const expiresAt =
    options.validDays === undefined ? latestExpiry : now + Math.round(options.validDays * 86_400) * 1000;
  if (expiresAt > latestExpiry) {
    throw new optionChecks.OptionError(
      ["validDays"],
      `is over the ${Math.floor((latestExpiry - now) / DAY)} days that this credential may last.`,
    );
  }

  const [id, slot] = [randomUUID(), takeSlot(database, now)];
  const credential = complete(linkedTo(developer, manifest), definition, { id, slot, expiresAt }, action);
  const { sdJwt, audience, holder } = options;
  const form = { sdJwt, audience, holder: holder === undefined ? undefined : publicJwkOf(holder) };
  const signing = await signingFor(form, definition, action);
  // Judged first, so that no key ever signs a credential that is then refused.
  const { warnings, claims } = prepare(credential, { ...signing.options, production });
  if (warnings.length > 0 && !options.acceptWarnings) throw new WarningsError(warnings);
  const { token, credential: body } = await signAs(form)(credential, signing.options);

  const number =
    (database.first<{ last: number | null }>("SELECT max(number) AS last FROM credentials")?.last ?? 0) + 1;
  const isPublic =
    definition.fields.find(({ name }) => name === definition.claims?.sub)?.sensitivity === "public";
  database.run(
    `INSERT INTO credentials (number, id, type, subject, line, developer, list, list_index, key, issued_at, expires_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[
      number,
      id,
      definition.id,
      isPublic && typeof claims.sub === "string" ? claims.sub : null,
      previous?.line ?? number,
    ],
    ...[developer ?? null, slot.list, slot.index, signing.key, now, expiresAt],
  );
  saveContents(database, number, { body, form, token });

  const replaced = [...assignedFields(definition), ...(developer ? ["developerCredentialId"] : [])].filter(
    (name) => given[name] != null && canonicalJson(given[name]) !== canonicalJson(body[name]),
  );
  return { issued: { ...summaryOf(find(database, id), now), token, warnings, replaced }, body };
}
