import { isDeepStrictEqual } from "node:util";
import { readPath } from "@beltic/core/definitions";
import { flag, judgedLater, plainObject, text } from "@beltic/core/options";
import { type JsonObject, pointerStep } from "@beltic/core/runtime";
import { InvalidCredentialError, type Issued, type IssueOptions } from "@beltic/issuer";
import { checkArguments, type ReadTransaction, type Transaction } from "@beltic/issuer/internal";
import type { CredentialDefinition } from "@beltic/verify/validate";
import type { Caller } from "../../access/roles.js";
import { Problem } from "../../problem.js";
import { saveHolder } from "../holders.js";
import { jsonObject } from "../inputs.js";
import { defineOperation } from "../operation.js";
import { applyReview, divideManifest, listLeaves } from "./fields.js";
import {
  type Application,
  describeApplication,
  getDefinition,
  getRow,
  type Row,
  summariseApplication,
} from "./records.js";

export interface Approval extends Pick<IssueOptions, "acceptWarnings" | "validDays"> {
  readonly id: string;
  /** The values of the reviewer's fields, laid out as in a manifest. */
  readonly findings?: JsonObject | undefined;
}

const checkApproval = plainObject(
  { id: text, findings: jsonObject, acceptWarnings: flag, validDays: judgedLater },
  ["id"],
);

/** Issues the credential that an application asks for, with the reviewer's findings in it. */
export const approveApplication = defineOperation(
  "reviewer",
  async ({ backend, caller, record }, input: Approval): Promise<Application> => {
    checkApproval(input, []);
    const { id, findings = {}, ...options } = input;
    const { row, pending } = await backend.read(async (transaction) => {
      const row = await getUndecided(transaction, caller, id);
      return { row, pending: await describeApplication(transaction, backend, row) };
    });
    const { type, renews, applicant, manifest: own, previousFindings = {}, form, email } = pending;
    if (!own)
      throw new Problem("erased", `The manifest of ${row.id} was erased, so it can only be rejected.`);
    const definition = getDefinition(backend, type);
    refuseApplicantFields(findings, own, definition);
    const manifest = applyReview(applyReview(own, previousFindings, definition), findings, definition);

    let approved = pending;
    const actions = backend.act<Issued>({
      actor: caller.name,
      before: (transaction) => lockUndecided(transaction, caller, row.id),
      after(transaction, { id: credential, token, expiresAt, type: issuedType }) {
        // A renewal's fields decide its major version, and another version may leave other fields to the reviewer.
        if (issuedType !== type)
          throw new Problem(
            "wrong-state",
            `The application is for ${type}, and its fields fit ${issuedType}.`,
          );
        const decided = saveDecision(transaction, caller, row, { status: "approved", credential });
        saveHolder(transaction, credential, { applicant, email });
        approved = { ...pending, ...summariseApplication(decided), token, expiresAt };
        record?.(transaction, approved);
      },
    });
    const settings = { ...form, ...options };
    if (renews === undefined) await actions.issue(manifest, { ...settings, type });
    else await actions.renew(renews, { ...settings, manifest });
    return approved;
  },
);

/** Closes an application, and tells the applicant why. */
export const rejectApplication = defineOperation(
  "reviewer",
  async (
    { backend, caller, record },
    { id, reason }: { id: string; reason: string },
  ): Promise<Application> => {
    checkArguments({ id, reason });
    return backend.write(async (transaction) => {
      const { db, defer, now } = transaction;
      const row = await lockUndecided(transaction, caller, id.toLowerCase());
      const decided = saveDecision(transaction, caller, row, { status: "rejected", reason });
      defer(
        db
          .insertInto("outbox")
          .values({ kind: "reject", about: row.id, reason, created_at: now, due_at: now }),
      );
      const rejected = await describeApplication(transaction, backend, decided);
      record?.(transaction, rejected);
      return rejected;
    });
  },
);

async function getUndecided(transaction: ReadTransaction, caller: Caller, id: string): Promise<Row> {
  const row = await getRow(transaction, caller, id);
  if (row.status !== "pending") throw new Problem("wrong-state", `${row.id} has been ${row.status} already.`);
  // Or a reviewer could issue whatever it liked, which is for an admin to do.
  if (row.applicant === caller.name && caller.role !== "admin")
    throw new Problem("forbidden", "This application is your own, so another reviewer must decide it.");
  return row;
}

async function lockUndecided(transaction: Transaction, caller: Caller, id: string): Promise<Row> {
  await transaction.lock(`application:${id}`);
  return getUndecided(transaction, caller, id);
}

function saveDecision(
  { db, defer, now }: Transaction,
  caller: Caller,
  row: Row,
  outcome: Pick<Row, "status"> & Partial<Pick<Row, "credential" | "reason">>,
): Row {
  const decision = { ...outcome, decided_at: now, decided_by: caller.name };
  defer(db.updateTable("applications").set(decision).where("id", "=", row.id));
  return { ...row, ...decision };
}

/** The applicant gets a credential with the values that it applied with, or none. */
function refuseApplicantFields(
  findings: JsonObject,
  manifest: JsonObject,
  definition: CredentialDefinition,
): void {
  const changed = listLeaves(divideManifest(findings, definition).own).filter(
    (path) => !isDeepStrictEqual(readPath(findings, path), readPath(manifest, path)),
  );
  const faults = changed.map((path) => ({
    code: "set-by-applicant",
    path: path.map(pointerStep).join(""),
    message: `${path.join(".")} is not a field that a reviewer sets. If the applicant's value is wrong, reject the application.`,
  }));
  if (faults.length > 0) throw new InvalidCredentialError(faults);
}
