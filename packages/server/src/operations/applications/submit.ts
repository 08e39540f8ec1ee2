import { randomUUID } from "node:crypto";
import { readPath } from "@beltic/core/definitions";
import { completeManifest } from "@beltic/core/manifests";
import { flag, oneOrMore, plainObject, text } from "@beltic/core/options";
import type { JsonObject } from "@beltic/core/runtime";
import { InvalidCredentialError, type IssueOptions, publicJwkOf } from "@beltic/issuer";
import {
  type CredentialRecord,
  findSubjectChange,
  getContents,
  listDeveloperFields,
  type ReadTransaction,
  takeManifest,
} from "@beltic/issuer/internal";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";
import { Problem } from "../../problem.js";
import { getOwnCredential } from "../holders.js";
import { address, jsonObject, publicKey } from "../inputs.js";
import { type Call, defineOperation } from "../operation.js";
import { applyReview, awaitsReviewer, divideManifest, listReviewedFields } from "./fields.js";
import { addAwaiting, describeRenewalObstacle } from "./obstacles.js";
import { type Application, type Contents, describeApplication, getDefinition, type Row } from "./records.js";

export interface Submission extends Pick<IssueOptions, "type" | "sdJwt" | "audience" | "holder"> {
  readonly manifest: JsonObject;
  /** The id of the applicant's credential that this one would take the place of. */
  readonly renews?: string | undefined;
  /** Where mail goes. Defaults to an address in the manifest. */
  readonly email?: string | undefined;
}

const checkSubmission = plainObject(
  {
    manifest: jsonObject,
    type: text,
    renews: text,
    email: address,
    sdJwt: flag,
    audience: oneOrMore(text),
    holder: publicKey,
  },
  ["manifest"],
);

/** Stores an application, unless the applicant's own fields have an error. */
export const submitApplication = defineOperation(
  "applicant",
  async (call, input: Submission): Promise<Application> => {
    checkSubmission(input, []);
    const { backend, caller, record } = call;
    const { manifest, email, sdJwt, audience, holder } = input;
    const { definition } = takeManifest(manifest, backend.definitions, input.type);
    // Before the manifest is judged, since its findings would tell the status and the tier of another's developer.
    const { old, now } = await backend.read(async (transaction) => ({
      old: await checkOwnership(transaction, call, input, definition),
      now: transaction.now,
    }));
    const form = { sdJwt, audience, holder: holder === undefined ? undefined : publicJwkOf(holder) };
    const contents: Contents = {
      ...(await judge(call, manifest, old?.reviewed ?? {}, definition, now)),
      form,
      email,
    };
    const row: Row = {
      id: randomUUID(),
      type: definition.id,
      applicant: caller.name,
      status: "pending",
      renews: old?.id ?? null,
      contents: JSON.stringify(contents),
      submitted_at: now,
      decided_at: null,
      decided_by: null,
      reason: null,
      credential: null,
    };
    const described = await backend.read((transaction) => describeApplication(transaction, backend, row));
    const application = await addAwaiting(call, described);
    return backend.write(async (transaction) => {
      transaction.defer(transaction.db.insertInto("applications").values(row));
      record?.(transaction, application);
      return application;
    });
  },
);

/** Refuses a developer or an old credential that is not the caller's. It gives the one to renew, if any. */
async function checkOwnership(
  transaction: ReadTransaction,
  { backend, caller }: Call,
  { manifest, renews }: Submission,
  definition: CredentialDefinition,
): Promise<{ id: string; reviewed: JsonObject } | undefined> {
  const getOwn = (name: string, id: string): Promise<CredentialRecord> =>
    getOwnCredential(transaction, caller, id, name);

  const developers: CredentialRecord[] = [];
  for (const field of listDeveloperFields(definition)) {
    const id = manifest[field];
    if (typeof id === "string") developers.push(await getOwn(field, id));
  }
  if (renews === undefined) return undefined;

  const old = await getOwn("renews", renews);
  const obstacle =
    describeRenewalObstacle(old) ??
    (getDefinition(backend, old.type).name !== definition.name && `is of the type ${old.type}`);
  if (obstacle) throw new Problem("wrong-state", `${old.id} ${obstacle}, so this manifest cannot renew it.`);

  const { body } = await getContents(transaction, old);
  const oldDeveloper = old.developer === null ? undefined : await transaction.findCredential(old.developer);
  const { own, reviewed } = divideManifest(body, definition);
  const changed = developers.some(({ line }) => line !== oldDeveloper?.line)
    ? "developer"
    : findSubjectChange(own, divideManifest(manifest, definition).own, definition);
  if (changed === undefined) return { id: old.id, reviewed };
  throw new Problem(
    "different-subject",
    `The manifest has another ${changed} than ${old.id}, and a renewal is for the same subject.`,
  );
}

/**
 * Checks a manifest, claims and all, so that the applicant hears of all that it can mend. Where a renewal has no claim,
 * the old credential's value stands in.
 */
async function judge(
  { backend }: Call,
  sent: JsonObject,
  previousFindings: JsonObject,
  definition: CredentialDefinition,
  now: number,
): Promise<Omit<Contents, "form">> {
  const { own, reviewed: claims } = divideManifest(sent, definition);
  const manifest = applyReview(applyReview(sent, previousFindings, definition), claims, definition);
  const checked = await backend.check(manifest, { type: definition.id });
  const awaiting = checked.errors.filter((each) => awaitsReviewer(each, manifest, definition, sent));
  const errors = checked.errors.filter((each) => !awaiting.includes(each));
  if (errors.length > 0) throw new InvalidCredentialError(errors);

  // The issuer stops at errors, and the validator does not.
  const { warnings } =
    awaiting.length === 0
      ? checked
      : definition.validate(completeManifest(manifest, definition), { now: new Date(now) });
  const setAside = listReviewedFields(definition)
    .filter(({ path }) => readPath(claims, path) !== undefined)
    .map(
      ({ name, pointer }): Finding => ({
        code: "set-by-reviewer",
        path: pointer,
        message: `${name} is set by a reviewer, who sees your value only as a claim.`,
      }),
    );
  return { manifest: own, claims, findings: [...warnings, ...setAside] };
}
