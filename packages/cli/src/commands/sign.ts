import { pointToField, readClaim } from "@beltic/core/definitions";
import { isFault } from "@beltic/core/documents";
import { listAssignedFields } from "@beltic/core/manifests";
import { printable } from "@beltic/generators/source";
import { InvalidCredentialError, type SignedCredential, signCredential, signSdJwt } from "@beltic/issuer";
import { type CredentialDefinition, identifyCredential } from "@beltic/verify/validate";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { readSingleDocument } from "../input/credential.js";
import { type DefinitionOptions, loadDefinitions } from "../input/definitions.js";
import { checkOneStdin, readBytes } from "../input/files.js";
import { FOR_A_MANIFEST, looksLikeManifest } from "../input/mistakes.js";
import { type RecipientOptions, readRecipients } from "../input/recipients.js";
import { withKey } from "../input/secrets.js";
import { formatJson } from "../output/output.js";
import { formatVerdict, judge, type Verdict, verdictOn } from "../output/verdict.js";
import { inFlags } from "../program/flags.js";

interface Options extends DefinitionOptions, RecipientOptions {
  readonly key: string;
  readonly payload: string;
  readonly kid?: string;
  readonly sdJwt?: boolean;
  readonly bare?: boolean;
  readonly production?: boolean;
  readonly now?: Date;
  readonly json?: boolean;
}

export default async function signCommand(context: Context, options: Options): Promise<ExitCode> {
  const { stdout, stderr } = context;
  const { payload: file, kid, bare, production, json, now = context.now() } = options;
  checkOneStdin(options.key, file, options.holder);
  // Standard output holds a token or nothing, so that findings are never passed on in a token's place.
  const refuse = async (verdict: Verdict, isManifest = false): Promise<ExitCode> => {
    await stderr.write(formatVerdict(verdict, json));
    if (!json) await stderr.line("Nothing was signed.");
    if (!json && isManifest) await stderr.line(FOR_A_MANIFEST);
    return EXIT.finding;
  };

  const definitions = await loadDefinitions(context, options);
  const entry = await readSingleDocument(file, readBytes(context, file));
  const definition = isFault(entry) ? undefined : identifyCredential(entry.value, definitions).definition;
  if (isFault(entry) || !definition) return refuse(judge(file, entry, definitions, { now }).verdict);
  if (bare && !definition.fields.some(({ name }) => name === "proof")) {
    throw new CommandError(`--bare needs a field called proof, and ${definition.id} has none.`);
  }

  const recipients = await readRecipients(context, options);
  const sign = options.sdJwt ? signSdJwt : signCredential;
  let signed: SignedCredential;
  try {
    signed = await withKey(context, "--key", options.key, (key) =>
      sign(entry.value, { key, kid, ...recipients, production, now, credentials: [definition] }),
    );
  } catch (error) {
    if (!(error instanceof InvalidCredentialError)) throw inFlags(error);
    const verdict = verdictOn(file, entry, definition.id, { errors: error.findings, warnings: [] });
    const lacksAssigned = error.findings.some(({ path }) =>
      listAssignedFields(definition).some((name) => path === pointToField(definition, name)),
    );
    return refuse(verdict, lacksAssigned && looksLikeManifest(entry.value, definition));
  }

  const { token, credential } = signed;
  const verdict = verdictOn(file, entry, definition.id, { errors: [], warnings: signed.warnings });
  await stderr.write(formatVerdict(verdict) + noteReplacedIssuer(definition, entry.value, credential));
  if (json) await stdout.line(formatJson({ token, credential, warnings: verdict.warnings }));
  else await stdout.line(bare ? formatJson(credential, 2) : token);
  return EXIT.success;
}

/** Writes a line that says so, if the signer put its did:key in the place of another issuer. */
function noteReplacedIssuer(definition: CredentialDefinition, payload: unknown, signed: unknown): string {
  const [written, issuer] = [payload, signed].map((body) => readClaim(body, "iss", definition));
  if (written === undefined || written === issuer) return "";
  return `${printable(`The key's ${issuer} replaced ${definition.claims?.iss}. Give --kid to keep the payload's issuer.`)}\n`;
}
