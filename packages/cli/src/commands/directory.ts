import { createHash } from "node:crypto";
import type { Jwk } from "@beltic/verify";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { checkOneStdin } from "../input/files.js";
import { readPublicKey } from "../input/secrets.js";
import { formatJson } from "../output/output.js";

interface Options {
  readonly key: readonly string[];
  readonly agentUrl?: string;
  readonly developerUrl?: string;
  readonly json?: boolean;
}

/** Prints an agent's key directory. It reads no credential, so it holds nothing but public keys and two URLs. */
export default async function directoryCommand(context: Context, options: Options): Promise<ExitCode> {
  checkOneStdin(...options.key);
  const agentCredentialUrl = checkUrl("--agent-url", options.agentUrl);
  const developerCredentialUrl = checkUrl("--developer-url", options.developerUrl);
  const keys = new Map<string, Jwk>();
  for (const file of options.key) {
    const { crv, kty, x, y } = await readPublicKey(context, "--key", file);
    // These are the members of an RFC 7638 thumbprint, in its order.
    const kid = createHash("sha256").update(JSON.stringify({ crv, kty, x, y })).digest("base64url");
    keys.set(kid, { kty, crv, x, y, kid, use: "sig" });
  }
  const directory = { keys: [...keys.values()], agentCredentialUrl, developerCredentialUrl };
  await context.stdout.line(formatJson(directory, options.json ? 0 : 2));
  return EXIT.success;
}

function checkUrl(flag: string, text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === "https:" && !url.username && !url.password) return url.href;
  throw new CommandError(`${flag} must be an https URL with no user name or password.`);
}
