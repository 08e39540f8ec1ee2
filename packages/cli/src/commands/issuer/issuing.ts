import { type Document, isFault } from "@beltic/core/documents";
import { printable } from "@beltic/generators/source";
import {
  InvalidCredentialError,
  type Issued,
  type IssueOptions,
  type Issuer,
  WarningsError,
} from "@beltic/issuer";
import { getBackend } from "@beltic/issuer/internal";
import { credentials, type Finding, identifyCredential } from "@beltic/verify/validate";
import type { Context } from "../../context.js";
import { EXIT, type ExitCode } from "../../exit.js";
import { readSingleDocument } from "../../input/credential.js";
import { checkOneStdin, readBytes } from "../../input/files.js";
import { type RecipientOptions, readRecipients } from "../../input/recipients.js";
import { formatJson } from "../../output/output.js";
import { describe, formatVerdict, judge, verdictOn } from "../../output/verdict.js";
import { report } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

export interface IssuingOptions extends StoreOptions, RecipientOptions {
  readonly type?: string;
  readonly sdJwt?: boolean;
  readonly acceptWarnings?: boolean;
  readonly validDays?: number;
}

interface Issuing<Result> {
  /** The manifest's file. A renewal may have none. */
  readonly file: string | undefined;
  act(issuer: Issuer, manifest: unknown, options: IssueOptions): Promise<Result>;
  notes?(result: Result): string[];
}

type Findings = Readonly<Record<"errors" | "warnings", readonly Finding[]>>;

/** Runs `issue` or `renew`. Standard output gets a token or nothing, so findings never pass for one. */
export async function runIssuing<Result extends Issued>(
  context: Context,
  options: IssuingOptions,
  { file, act, notes }: Issuing<Result>,
): Promise<ExitCode> {
  const { sdJwt, acceptWarnings, validDays, json } = options;
  checkOneStdin(file, options.holder);
  const refuse = async (findings: string, advice = ""): Promise<ExitCode> => {
    await context.stderr.write(json ? findings : `${findings}Nothing was issued.${advice}\n`);
    return EXIT.finding;
  };

  let source: Source | undefined;
  if (file !== undefined) {
    const entry = await readSingleDocument(file, readBytes(context, file));
    if (isFault(entry)) return refuse(formatVerdict(judge(file, entry, [], {}).verdict, json));
    source = { file, document: entry };
  }
  const recipients = await readRecipients(context, options);
  const manifest = source?.document.value;

  return withIssuer(context, options, async (issuer, own) => {
    let issued: Result;
    try {
      issued = await act(issuer, manifest, { sdJwt, ...recipients, acceptWarnings, validDays });
    } catch (error) {
      const type =
        options.type ?? identifyCredential(manifest, [...own, ...credentials]).definition?.id ?? null;
      if (error instanceof InvalidCredentialError)
        return refuse(placed(source, type, { errors: error.findings, warnings: [] }, json).text);
      if (!(error instanceof WarningsError)) throw error;
      const { text } = placed(source, type, { errors: [], warnings: error.findings }, json);
      return refuse(text, " Give --accept-warnings to issue it as it is.");
    }
    const { text, warnings } = placed(source, issued.type, { errors: [], warnings: issued.warnings });
    await context.stderr.write(text);
    return report(context, options, {
      result: { ...issued, warnings },
      lines: [issued.token],
      notes: [...issuingNotes(issued, await getBackend(issuer).isServed()), ...(notes?.(issued) ?? [])],
    });
  });
}

interface Source {
  readonly file: string;
  readonly document: Document;
}

/** Findings with their lines and columns, where they come from a file. */
function placed(
  source: Source | undefined,
  type: string | null,
  findings: Findings,
  json = false,
): { text: string; warnings: readonly Finding[] } {
  const { errors, warnings } = findings;
  if (source) {
    const verdict = { ...verdictOn(source.file, source.document, "", findings), type };
    return { text: formatVerdict(verdict, json), warnings: verdict.warnings };
  }
  const lines = json
    ? [formatJson({ valid: errors.length === 0, errors, warnings })]
    : [
        ...errors.map((each) => describe("error", each)),
        ...warnings.map((each) => describe("warning", each)),
      ];
  return { text: lines.map((line) => `${printable(line)}\n`).join(""), warnings };
}

function issuingNotes({ id, type, expiresAt, replaced, awaitsPublish }: Issued, served: boolean): string[] {
  return [
    `Issued ${id} (${type}), which expires at ${expiresAt}.`,
    ...(replaced.length > 0
      ? [`The issuer's own values replaced the manifest's ${replaced.join(", ")}.`]
      : []),
    ...(awaitsPublish && !served
      ? ['Verifiers accept it once its key and its status lists are published. Run "beltic issuer publish".']
      : []),
  ];
}
