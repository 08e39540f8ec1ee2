import { isFault, type Position, parseSingleDocument } from "@beltic/core/documents";
import { type CredentialDefinition, identifyCredential, type ValidationOptions } from "@beltic/verify";
import { countFindings, type Listed, listFindings, tally } from "../findings.js";

export type Placed = Listed & Position;

export interface Checked {
  readonly summary: string;
  readonly findings: readonly Placed[];
  /** Absent when the text could not be read, or is of no known type. */
  readonly credential?: {
    readonly definition: CredentialDefinition;
    readonly fields: unknown;
    readonly now?: Date;
  };
}

/** @param candidates The credentials that the text may be. Among several, its fields decide. */
export function checkCredential(
  text: string,
  candidates: readonly CredentialDefinition[],
  options: ValidationOptions,
): Checked {
  const read = parseSingleDocument(text);
  if (isFault(read)) {
    const advice = read.code === "empty" ? " Paste one, or load an example." : "";
    return refused("This cannot be read.", read.code, read.message + advice, read);
  }

  const found = identifyCredential(read.value, candidates);
  if (!found.definition)
    return refused("The type is unknown.", "unknown-type", `${found.reason} Choose its type.`, read);

  const { definition, fields, pointer } = found;
  const findings = listFindings(definition.validate(fields, options)).map((finding) =>
    placed(finding, read.locate(pointer + finding.path)),
  );
  return {
    summary: `${countFindings(findings, "error") === 0 ? "Valid" : "Invalid"} ${definition.id}: ${tally(findings)}.`,
    findings,
    credential: { definition, fields, now: options.now },
  };
}

function refused(summary: string, code: string, message: string, at: Position): Checked {
  return { summary, findings: [placed({ severity: "error", code, message, path: "" }, at)] };
}

function placed(finding: Listed, { line, column }: Position): Placed {
  return { ...finding, line, column, place: `Line ${line}, column ${column}` };
}
