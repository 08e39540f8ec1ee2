import { isPresentation } from "@beltic/core/sd-jwt";
import {
  type CredentialDefinition,
  createVerifier,
  OptionError,
  type VerificationEvent,
  type VerificationFinding,
  type Verifier,
  type VerifierOptions,
} from "@beltic/verify";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { loadExtraDefinitions } from "../input/definitions.js";
import { checkOneStdin } from "../input/files.js";
import { adviseOnUnsigned } from "../input/mistakes.js";
import { readPolicy } from "../input/policy.js";
import { fetchFromFolder } from "../input/published.js";
import { readToken } from "../input/token.js";
import { count, formatJson } from "../output/output.js";
import { formatShown, listShown } from "../output/shown.js";
import { collectSteps, formatChecked, formatLeftOpen, listOutcomes } from "../output/steps.js";
import { inFlags } from "../program/flags.js";

interface Options {
  readonly issuer: readonly string[];
  readonly key?: string;
  readonly developer?: string;
  readonly policy?: string;
  readonly audience?: readonly string[];
  readonly nonce?: string;
  readonly published?: string;
  readonly unknownStatus: "reject" | "warn";
  readonly spec?: string;
  readonly production?: boolean;
  readonly strict?: boolean;
  readonly now?: Date;
  readonly json?: boolean;
}

export default async function verifyCommand(
  context: Context,
  argument: string,
  options: Options,
): Promise<ExitCode> {
  checkOneStdin(argument, options.developer, options.key, options.policy);
  const { nonce } = options;
  if (nonce === "") throw new CommandError("--nonce cannot be empty.");
  if (nonce !== undefined && !options.audience)
    throw new CommandError("--nonce needs --audience, as key binding names both.");
  const events: VerificationEvent[] = [];
  const own = await loadExtraDefinitions(context, options.spec);
  const verifier = await buildVerifier(context, options, own, (event) => events.push(event));
  const token = await readToken(context, argument);
  const developer = options.developer === undefined ? undefined : await readToken(context, options.developer);
  const isPartial = isPresentation(token);
  const verified = await (developer !== undefined
    ? verifier.verifyChain(token, { developer, nonce })
    : isPartial || nonce !== undefined
      ? verifier.verifyPresentation(token, { nonce })
      : verifier.verify(token));
  const result = explainUnsigned(verified, { agent: token, developer }, own);

  const first = collectSteps(result, events[0], developer === undefined ? undefined : "agent");
  const second = developer === undefined ? undefined : collectSteps(result, events[1], "developer");
  if (options.json) {
    const steps = second
      ? { agent: listOutcomes(first), developer: listOutcomes(second) }
      : listOutcomes(first);
    await context.stdout.line(formatJson({ ...result, steps }));
  } else {
    const [shown, developerShown] = listShown(result);
    await context.stdout.line(formatChecked(first));
    if (shown && isPartial) await context.stdout.line(formatShown(shown));
    for (const line of formatLeftOpen(result, "agent")) await context.stdout.line(line);
    if (second) await context.stdout.line(formatChecked(second));
    if (developerShown && isPresentation(developer ?? ""))
      await context.stdout.line(formatShown(developerShown));
    for (const line of second ? formatLeftOpen(result, "developer") : []) await context.stdout.line(line);
    const { length } = result.warnings;
    const warnings = length > 0 ? `, with ${count(length, "warning")}` : "";
    const outcome = result.valid ? `valid${warnings}` : "rejected";
    const subject = second ? "chain" : isPartial ? "presentation" : "credential";
    await context.stdout.line(`The ${subject} is ${outcome}.`);
    if (result.valid && isPartial && nonce === undefined)
      await context.stderr.line("Without --nonce, anyone with a copy of the presentation gets this result.");
  }
  return result.valid ? EXIT.success : EXIT.finding;
}

/** Where an input is no token because it was never signed, says so in place of what the parser stumbled over. */
function explainUnsigned<Result extends { readonly errors: readonly VerificationFinding[] }>(
  result: Result,
  texts: Readonly<Record<"agent" | "developer", string | undefined>>,
  own: readonly CredentialDefinition[],
): Result {
  const errors = result.errors.map((error) => {
    const text = error.step === "parse" ? texts[error.credential ?? "agent"] : undefined;
    return { ...error, message: (text && adviseOnUnsigned(text, own)) || error.message };
  });
  return { ...result, errors };
}

async function buildVerifier(
  context: Context,
  options: Options,
  own: readonly CredentialDefinition[],
  onVerification: (event: VerificationEvent) => unknown,
): Promise<Verifier<CredentialDefinition>> {
  const { issuer, key, published, audience, unknownStatus, production, strict } = options;
  const { now = context.now() } = options;
  // One key for several issuers would let its owner sign as any of them.
  if (key !== undefined && new Set(issuer).size > 1) {
    throw new CommandError("--key is the key of one issuer, so it goes with one --issuer.");
  }
  // Only a key needs the issuer's package, which is slow to load.
  const keys =
    key === undefined
      ? undefined
      : [await (await import("../input/secrets.js")).readIssuerKey(context, "--key", key)];
  const policy = options.policy === undefined ? undefined : await readPolicy(context, options.policy);
  try {
    return createVerifier({
      trustedIssuers: issuer.map((did) => ({ did, keys })),
      // createVerifier checks every part of it.
      policy: policy?.value as VerifierOptions<CredentialDefinition>["policy"],
      credentials: own.length > 0 ? own : undefined,
      fetch: published === undefined ? context.fetch : await fetchFromFolder(context, published),
      now: () => now,
      audience,
      unknownStatus,
      production,
      strict,
      onVerification,
    });
  } catch (error) {
    if (policy && error instanceof OptionError && error.path[0] === "policy")
      throw policy.errorAt(error.path.slice(1), error.message);
    throw inFlags(error);
  }
}
