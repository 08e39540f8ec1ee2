import { isDeepStrictEqual } from "node:util";
import { listFields, readPath } from "@beltic/core/definitions";
import { flag, judgedLater, plainObject, text } from "@beltic/core/options";
import { type JsonObject, nearest, pointerStep } from "@beltic/core/runtime";
import { InvalidCredentialError, type Issued, type IssueOptions, WarningsError } from "@beltic/issuer";
import { checkArguments, type ReadTransaction, readSubject, type Transaction } from "@beltic/issuer/internal";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";
import type { Caller } from "../../access/roles.js";
import { Problem } from "../../problem.js";
import { saveHolder } from "../holders.js";
import { jsonObject } from "../inputs.js";
import { defineOperation } from "../operation.js";
import { applyReview, divideManifest, listLeaves } from "./fields.js";
import { checkChanges, checkSubject } from "./obstacles.js";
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

    const findDoubts = async (transaction: ReadTransaction): Promise<Finding[]> => [
      ...checkChanges(pending, manifest, definition),
      ...(await checkSubject(transaction, applicant, manifest, definition)),
    ];
    let doubts = options.acceptWarnings ? [] : await backend.read(findDoubts);
    if (doubts.length > 0) {
      // One flag accepts the issuer's warnings and these, so the reviewer must hear of both at once.
      const { errors, warnings } = await backend.check(manifest, { type });
      throw errors.length > 0
        ? new InvalidCredentialError(errors)
        : new WarningsError([...warnings, ...doubts]);
    }

    let approved = pending;
    const actions = backend.act<Issued>({
      actor: caller.name,
      async before(transaction) {
        await lockUndecided(transaction, caller, row.id);
        // Another reviewer may be approving an application for the same subject.
        const subject = readSubject(manifest, definition);
        if (subject !== undefined) await transaction.lock(`subject:${subject}`);
        doubts = await findDoubts(transaction);
        if (doubts.length > 0 && !options.acceptWarnings) throw new WarningsError(doubts);
      },
      async after(transaction, { id: credential, token, expiresAt, status, type: issuedType }) {
        // A renewal's fields decide its major version, and another version may leave other fields to the reviewer.
        if (issuedType !== type)
          throw new Problem(
            "wrong-state",
            `The application is for ${type}, and its fields fit ${issuedType}.`,
          );
        const decided = saveDecision(transaction, caller, row, { status: "approved", credential });
        saveHolder(transaction, credential, { applicant, email });
        if (doubts.length > 0) {
          const details = {
            application: row.id,
            acceptedWarnings: [...new Set(doubts.map(({ code }) => code))],
          };
          await transaction.appendLog({ action: "accept-warnings", credential, actor: caller.name, details });
        }
        const issued = { credentialStatus: status, token, expiresAt };
        approved = { ...pending, ...summariseApplication(decided), awaiting: [], ...issued };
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
      const details = { application: row.id, type: row.type, applicant: row.applicant };
      await transaction.appendLog({ action: "reject", actor: caller.name, reason, details });
      const rejected = { ...(await describeApplication(transaction, backend, decided)), awaiting: [] };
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
  const faults = changed.map(
    (path) =>
      describeUnknownField(path, definition) ?? {
        code: "set-by-applicant",
        path: path.map(pointerStep).join(""),
        message: `${path.join(".")} is not a field that a reviewer sets. If the applicant's value is wrong, reject the application.`,
      },
  );
  if (faults.length > 0) throw new InvalidCredentialError(faults);
}

/** Reports the first key of a path that its object has no field for. */
function describeUnknownField(
  path: readonly string[],
  definition: CredentialDefinition,
): Finding | undefined {
  for (const [depth, key] of path.entries()) {
    const holder = path.slice(0, depth);
    const names = listFields(definition)
      .filter((field) => isDeepStrictEqual(field.path.slice(0, -1), holder))
      .flatMap((field) => field.path.slice(-1));
    if (names.length === 0 || names.includes(key)) continue;
    const meant = nearest(key, names);
    return {
      code: "unknown-field",
      path: [...holder, key].map(pointerStep).join(""),
      message: `${[...holder, key].join(".")} is not a field of ${definition.id}.${meant ? ` Did you mean ${meant}?` : ""}`,
    };
  }
  return undefined;
}
