import { publicJwkOf } from "@beltic/issuer";
import {
  type CredentialDefinition,
  createVerifier,
  OptionError,
  type VerificationEvent,
  type Verifier,
  type VerifierOptions,
} from "@beltic/verify";
import type { Context } from "../context.js";
import { loadDefinitions } from "../definitions.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { checkOneStdin } from "../input/files.js";
import { readPolicy } from "../input/policy.js";
import { readToken, withKey } from "../input/secrets.js";
import { count, formatJson } from "../output.js";
import { fetchFromFolder } from "../published.js";
import { checkedOf, formatChecked, outcomesOf } from "../steps.js";

interface Options {
  readonly issuer: readonly string[];
  readonly key?: string;
  readonly developer?: string;
  readonly policy?: string;
  readonly audience?: readonly string[];
  readonly published?: string;
  readonly unknownStatus: "reject" | "warn";
  readonly spec?: string;
  readonly production?: boolean;
  readonly strict?: boolean;
  readonly now?: Date;
  readonly json?: boolean;
}

/** The flag behind each of the library's options that a call can get wrong. */
const FLAGS: Readonly<Record<string, string>> = {
  trustedIssuers: "--issuer",
  audience: "--audience",
  credentials: "--spec",
};

export default async function verifyCommand(
  context: Context,
  argument: string,
  options: Options,
): Promise<ExitCode> {
  checkOneStdin(argument, options.developer, options.key, options.policy);
  const events: VerificationEvent[] = [];
  const verifier = await verifierOf(context, options, (event) => events.push(event));
  const token = await readToken(context, argument);
  const developer = options.developer === undefined ? undefined : await readToken(context, options.developer);
  const result = await (developer === undefined
    ? verifier.verify(token)
    : verifier.verifyChain(token, { developer }));

  const first = checkedOf(result, events[0], developer === undefined ? undefined : "agent");
  const second = developer === undefined ? undefined : checkedOf(result, events[1], "developer");
  if (options.json) {
    const steps = second ? { agent: outcomesOf(first), developer: outcomesOf(second) } : outcomesOf(first);
    await context.stdout.line(formatJson({ ...result, steps }));
  } else {
    for (const checked of second ? [first, second] : [first])
      await context.stdout.line(formatChecked(checked));
    const { length } = result.warnings;
    const warnings = length > 0 ? `, with ${count(length, "warning")}` : "";
    const outcome = result.valid ? `valid${warnings}` : "rejected";
    await context.stdout.line(`The ${second ? "chain" : "credential"} is ${outcome}.`);
  }
  return result.valid ? EXIT.success : EXIT.finding;
}

async function verifierOf(
  context: Context,
  options: Options,
  onVerification: (event: VerificationEvent) => unknown,
): Promise<Verifier<CredentialDefinition>> {
  const { issuer, key, spec, published, audience, unknownStatus, production, strict } = options;
  const { now = context.now() } = options;
  // One key for several issuers would let its owner sign as any of them.
  if (key !== undefined && new Set(issuer).size > 1) {
    throw new CommandError("--key is the key of one issuer, so it goes with one --issuer.");
  }
  const keys = key === undefined ? undefined : [await withKey(context, "--key", key, publicJwkOf)];
  const policy = options.policy === undefined ? undefined : await readPolicy(context, options.policy);
  try {
    return createVerifier({
      trustedIssuers: issuer.map((did) => ({ did, keys })),
      // createVerifier checks every part of it.
      policy: policy?.value as VerifierOptions<CredentialDefinition>["policy"],
      credentials: spec === undefined ? undefined : await loadDefinitions(context, { spec }),
      fetch: published === undefined ? context.fetch : await fetchFromFolder(context, published),
      now: () => now,
      audience,
      unknownStatus,
      production,
      strict,
      onVerification,
    });
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const [option = "", ...path] = error.path;
    if (policy && option === "policy") throw policy.errorAt(path, error.message);
    const flag = FLAGS[option];
    throw flag ? new CommandError(error.message.replace(error.path.join("."), flag)) : error;
  }
}
