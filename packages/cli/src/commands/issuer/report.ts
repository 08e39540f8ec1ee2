import { printable } from "@beltic/generators/source";
import type { CredentialSummary, Issuer, Resigned } from "@beltic/issuer";
import { getBackend } from "@beltic/issuer/internal";
import type { Context } from "../../context.js";
import { EXIT, type ExitCode } from "../../exit.js";
import { count, formatJson } from "../../output/output.js";
import type { StoreOptions } from "./store.js";

/** Says when verifiers learn of a change. */
export async function describeEffect(issuer: Issuer): Promise<string> {
  return (await getBackend(issuer).isServed())
    ? 'The service publishes this at once. If you serve a folder too, run "beltic issuer publish".'
    : 'This takes effect once published. Run "beltic issuer publish".';
}

interface Report {
  /** What `--json` prints. */
  readonly result: unknown;
  /** What is printed otherwise. */
  readonly lines: readonly string[];
  /** For standard error, with or without `--json`. */
  readonly notes?: readonly string[];
}

export async function report(
  { stdout, stderr }: Context,
  { json }: StoreOptions,
  { result, lines, notes = [] }: Report,
): Promise<ExitCode> {
  const text = (parts: readonly string[]): string => parts.map((line) => `${printable(line)}\n`).join("");
  await stdout.write(json ? `${formatJson(result)}\n` : text(lines));
  await stderr.write(text(notes));
  return EXIT.success;
}

/** Rows as lines with their columns aligned. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths?.[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

export function credentialLines(credentials: readonly CredentialSummary[]): string[] {
  return table(
    credentials.map(({ id, type, status, expiresAt, key, subject = "" }) => [
      id,
      type,
      status,
      expiresAt,
      key,
      subject,
    ]),
  );
}

export function resigningNotes({ resigned, skipped }: Resigned): string[] {
  const done = `Re-signed ${count(resigned.length, "credential")}. "beltic issuer show ID" prints a holder's new token.`;
  return [
    ...(resigned.length > 0 ? [done] : []),
    ...skipped.map(({ id, cause }) => `warning: ${id} keeps its old token. ${cause}`),
  ];
}
