import { collectConstants, convertScores, findEvaluations } from "@beltic/core/manifests";
import type { JsonObject } from "@beltic/core/runtime";
import type { CredentialStatus, TokenForm } from "@beltic/issuer";
import {
  type Backend,
  dateTime,
  listDeveloperFields,
  type ReadTransaction,
  type Selectable,
  summarise,
  type Tables,
} from "@beltic/issuer/internal";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";
import { type Caller, hasRole } from "../../access/roles.js";
import { Problem } from "../../problem.js";
import { type Change, listChanges } from "./changes.js";
import { applyReview, divideManifest, listReviewedFields } from "./fields.js";

export type Row = Omit<Selectable<Tables["applications"]>, "number">;

export interface ApplicationSummary {
  readonly id: string;
  readonly type: string;
  readonly applicant: string;
  readonly status: Row["status"];
  readonly submittedAt: string;
  /** The credential that it would take the place of. */
  readonly renews?: string;
  readonly decidedAt?: string;
  readonly decidedBy?: string;
  /** Why it was rejected. */
  readonly reason?: string;
  /** The id of the credential that it became. */
  readonly credential?: string;
  /** The status of that credential now. */
  readonly credentialStatus?: CredentialStatus;
}

/** What is kept of a submission, until it is erased. */
export interface Contents {
  /** The fields that the applicant sets. */
  readonly manifest: JsonObject;
  /** What the applicant wrote in the reviewer's fields. None of it reaches the credential. */
  readonly claims: JsonObject;
  /** The warnings about the manifest. */
  readonly findings: readonly Finding[];
  readonly form: TokenForm;
  readonly email?: string | undefined;
}

export interface Application extends ApplicationSummary, Partial<Contents> {
  /** The errors and warnings that would stop an approval with no findings now. Claims mend none of them. */
  readonly awaiting?: readonly Finding[];
  /** For a renewal, the applicant's fields in which the manifest differs from the old credential. */
  readonly changes?: readonly Change[];
  /** For a renewal, the reviewer's fields in which the claims differ from the old credential. */
  readonly claimedChanges?: readonly Change[];
  /** For a renewal, the reviewer's fields in the old credential. They stand unless the reviewer sets them anew. */
  readonly previousFindings?: JsonObject;
  /** The latest token of the credential that it became. */
  readonly token?: string;
  readonly expiresAt?: string;
  readonly erased?: true;
}

export function summariseApplication(row: Omit<Row, "contents">): ApplicationSummary {
  const { id, type, applicant, status, renews, decided_at, decided_by, reason, credential } = row;
  return {
    id,
    type,
    applicant,
    status,
    submittedAt: dateTime(row.submitted_at),
    ...(renews !== null && { renews }),
    ...(decided_at !== null && { decidedAt: dateTime(decided_at) }),
    ...(decided_by !== null && { decidedBy: decided_by }),
    ...(reason !== null && { reason }),
    ...(credential !== null && { credential }),
  };
}

/** Finds an application that a caller may see. Another applicant's is answered like one that does not exist. */
export async function getRow({ db }: ReadTransaction, caller: Caller, id: string): Promise<Row> {
  const row = await db
    .selectFrom("applications")
    .selectAll()
    .where("id", "=", id.toLowerCase())
    .executeTakeFirst();
  if (row && (row.applicant === caller.name || hasRole(caller, "reviewer"))) return row;
  throw new Problem("unknown-application", "There is no application with that id.");
}

export function getDefinition({ definitions }: Backend, type: string): CredentialDefinition {
  const definition = definitions.find(({ id }) => id === type);
  if (definition) return definition;
  throw new Problem("unavailable", `This host was started without the spec of ${type}.`);
}

/** Gives an application in full, but for `awaiting` and what it has of its credential. */
export async function describeApplication(
  transaction: ReadTransaction,
  backend: Backend,
  row: Row,
): Promise<Application> {
  if (row.contents === null) return { ...summariseApplication(row), erased: true };
  const contents: Contents = JSON.parse(row.contents);
  const record = row.renews === null ? undefined : await transaction.findCredential(row.renews);
  const old = record && (await transaction.readContents(record));
  const definition = backend.definitions.find(({ id }) => id === row.type);
  return {
    ...summariseApplication(row),
    ...contents,
    ...(old && definition && compare(old.body, contents, definition)),
  };
}

function compare(
  old: JsonObject,
  { manifest, claims }: Contents,
  definition: CredentialDefinition,
): Pick<Application, "changes" | "claimedChanges" | "previousFindings"> {
  const { own, reviewed } = divideManifest(old, definition);
  const asked = applyReview(applyReview(manifest, reviewed, definition), claims, definition);
  const { manifest: scored } = convertScores(asked, findEvaluations(asked, definition));
  const before = applyReview(own, reviewed, definition);
  // The issuer writes the constants, and the id of the developer's newest credential.
  const links = listDeveloperFields(definition);
  const all = listChanges(before, { ...collectConstants(definition), ...scored }).filter(
    ({ field }) => !links.includes(field),
  );
  const isClaim = ({ field }: Change): boolean =>
    listReviewedFields(definition).some(({ name }) => `${field}.`.startsWith(`${name}.`));
  return {
    changes: all.filter((each) => !isClaim(each)),
    claimedChanges: all.filter(isClaim),
    previousFindings: reviewed,
  };
}

/** Adds the status of the credential that an application became, if it became one. */
export async function addCredentialStatus<Summary extends ApplicationSummary>(
  transaction: ReadTransaction,
  application: Summary,
): Promise<Summary> {
  const record = application.credential && (await transaction.findCredential(application.credential));
  return record
    ? { ...application, credentialStatus: summarise(record, transaction.now).status }
    : application;
}
