import { type Document, type Fault, isFault, type Position } from "@beltic/core/documents";
import { valueAt } from "@beltic/core/runtime";
import { printable } from "@beltic/generators/source";
import {
  type CredentialDefinition,
  type Finding,
  identifyCredential,
  type ValidationOptions,
} from "@beltic/verify/validate";
import { FOR_A_TOKEN, nameFile } from "../input/files.js";
import { explainOtherDocument, looksLikeManifest } from "../input/mistakes.js";
import { formatJson } from "./output.js";

type PlacedFinding = Finding & Position;

/** The result for one credential of a file, as `--json` prints it. */
export interface Verdict {
  readonly file: string;
  readonly line: number;
  /** The credential's id, or null when it could not be read or recognised. */
  readonly type: string | null;
  readonly valid: boolean;
  readonly errors: readonly PlacedFinding[];
  readonly warnings: readonly PlacedFinding[];
}

export interface Judged {
  readonly verdict: Verdict;
  /** Present when the verdict is valid. */
  readonly credential?: { readonly definition: CredentialDefinition; readonly value: unknown };
  /** Set when it is invalid, and may be a manifest that was given as a credential. */
  readonly isManifest?: boolean;
}

type Findings = Readonly<Record<"errors" | "warnings", readonly Finding[]>>;

export type ManifestCheck = (manifest: unknown, definition: CredentialDefinition) => Findings;

/**
 * Works out what an entry of a file is, validates it, and finds each finding's place in the file.
 *
 * @param checkManifest Takes the validator's place for the types that are signed. The others have no issuer.
 */
export function judge(
  file: string,
  entry: Document | Fault,
  definitions: readonly CredentialDefinition[],
  options: ValidationOptions,
  checkManifest?: ManifestCheck,
): Judged {
  const { line, column } = entry;
  const refuse = (code: string, message: string): Judged => {
    const errors = [{ code, path: "", message, line, column }];
    return { verdict: { file, line, type: null, valid: false, errors, warnings: [] } };
  };
  if (isFault(entry))
    return refuse(entry.code, entry.isToken ? `${entry.message} ${FOR_A_TOKEN}` : entry.message);

  const identified = identifyCredential(entry.value, definitions);
  if (!identified.definition) {
    const unknown = `${identified.reason} Name its type with --type, or give its --spec.`;
    return refuse("unknown-type", explainOtherDocument(entry.value) ?? unknown);
  }

  const { definition, fields, pointer } = identified;
  if (checkManifest && definition.mediaType)
    return { verdict: verdictOn(file, entry, definition.id, checkManifest(entry.value, definition)) };

  const { valid, value, errors, warnings } = definition.validate(fields, options);
  const verdict = verdictOn(file, entry, definition.id, { errors, warnings }, pointer);
  if (valid) return { verdict, credential: { definition, value } };
  // The only definition is taken for anything, so another kind of document gets this far.
  const isForeign = !definition.fields.some(
    ({ name, required }) => required && valueAt(fields, name) != null,
  );
  const other = isForeign ? explainOtherDocument(entry.value) : undefined;
  return other
    ? refuse("unknown-type", other)
    : { verdict, isManifest: looksLikeManifest(fields, definition) };
}

/** Finds each finding's place in the file. `pointer` leads from the document to where their paths start. */
export function verdictOn(
  file: string,
  document: Document,
  type: string,
  { errors, warnings }: Findings,
  pointer = "",
): Verdict {
  const place = (finding: Finding): PlacedFinding => {
    const path = pointer + finding.path;
    return { ...finding, path, ...document.locate(path) };
  };
  const valid = errors.length === 0;
  return { file, line: document.line, type, valid, errors: errors.map(place), warnings: warnings.map(place) };
}

/** Writes a line of JSON, or a line for each finding in the order of the file. */
export function formatVerdict(verdict: Verdict, json = false): string {
  if (json) return `${formatJson(verdict)}\n`;
  const file = nameFile(verdict.file);
  return [
    ...verdict.errors.map((finding) => ({ ...finding, severity: "error" })),
    ...verdict.warnings.map((finding) => ({ ...finding, severity: "warning" })),
  ]
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .map((each) => `${printable(`${file}:${each.line}:${each.column}: ${describe(each.severity, each)}`)}\n`)
    .join("");
}

/** Writes a finding as `error: The credential has expired. [expired]`. */
export function describe(severity: string, { message, code, ref }: Finding): string {
  return `${severity}: ${message} [${ref === undefined ? code : `${code}, ${ref}`}]`;
}
