import { createPrivateKey } from "node:crypto";
import { isPresentation } from "@beltic/core/sd-jwt";
import { KeyError, type KeyInput, publicJwkOf } from "@beltic/issuer";
import { type HolderKey, PresentationError, present } from "@beltic/verify";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { loadExtraDefinitions } from "../input/definitions.js";
import { checkOneStdin } from "../input/files.js";
import { adviseOnUnsigned } from "../input/mistakes.js";
import { withKey } from "../input/secrets.js";
import { readToken } from "../input/token.js";
import { formatJson } from "../output/output.js";
import { inFlags } from "../program/flags.js";

interface Options {
  readonly profile?: string;
  readonly field?: readonly string[];
  readonly atLeast?: readonly string[];
  readonly key?: string;
  readonly audience?: string;
  readonly nonce?: string;
  readonly spec?: string;
  readonly now?: Date;
  readonly json?: boolean;
}

export default async function presentCommand(
  context: Context,
  argument: string,
  options: Options,
): Promise<ExitCode> {
  const { profile, field: fields, audience, nonce, spec, now = context.now() } = options;
  checkOneStdin(argument, options.key);
  if (profile === undefined && !fields && !options.atLeast)
    throw new CommandError("Say what to show, with --profile, --field or --at-least.");
  if (new Set([options.key, audience, nonce].map((value) => value === undefined)).size > 1)
    throw new CommandError("--key, --audience and --nonce go together.");

  const atLeast = options.atLeast && parseBounds(options.atLeast);
  const own = await loadExtraDefinitions(context, spec);
  const credentials = own.length > 0 ? own : undefined;
  const key = options.key === undefined ? undefined : await withKey(context, "--key", options.key, holderKey);
  const token = await readToken(context, argument);
  let presentation: string;
  try {
    presentation = await present(token, { profile, fields, atLeast, key, audience, nonce, credentials, now });
  } catch (error) {
    if (!(error instanceof PresentationError)) throw inFlags(error);
    const isWhole = !isPresentation(token) && (token.startsWith("eyJ") || adviseOnUnsigned(token, own));
    const advice =
      'This is not an SD-JWT. Give --sd-jwt to "beltic sign" or "beltic issuer issue" to get one.';
    throw new CommandError(isWhole ? advice : error.message, EXIT.finding);
  }
  await context.stdout.line(options.json ? formatJson({ presentation }) : presentation);
  return EXIT.success;
}

function parseBounds(pairs: readonly string[]): Record<string, string> {
  const bounds = new Map<string, string>();
  for (const pair of pairs) {
    const [, field, bound] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    if (!field || !bound) throw new CommandError("Write --at-least as FIELD=BOUND, such as score=80.");
    if (bounds.has(field)) throw new CommandError(`--at-least has two bounds for ${field}. Keep one.`);
    bounds.set(field, bound);
  }
  return Object.fromEntries(bounds);
}

/** Reads the key before the token, so that a fault in it is reported with the name of its file. */
function holderKey(key: KeyInput): HolderKey {
  // This refuses a passphrase or another curve in the words that `sign` uses.
  publicJwkOf(key);
  try {
    const jwk = typeof key !== "string" ? key : key.startsWith("{") && JSON.parse(key);
    const privateKey = createPrivateKey(jwk ? { key: jwk, format: "jwk" } : String(key));
    return String(privateKey.export({ type: "pkcs8", format: "pem" }));
  } catch {
    throw new KeyError("The key is a public one. Key binding needs the private half.");
  }
}
