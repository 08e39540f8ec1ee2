import { resolve } from "node:path";
import { type Issuer, IssuerError, LifecycleError, type OpenOptions, openIssuer } from "@beltic/issuer";
import { isUrl } from "@beltic/issuer/internal";
import type { CredentialDefinition } from "@beltic/verify/validate";
import type { Context } from "../../context.js";
import { CommandError, EXIT } from "../../exit.js";
import { loadExtraDefinitions } from "../../input/definitions.js";
import { inFlags } from "../../program/flags.js";

export interface StoreOptions {
  readonly store: string;
  readonly keys?: string;
  readonly spec?: string;
  readonly now?: Date;
  readonly json?: boolean;
}

/** The flag that overrules a refusal, by the refusal's code. */
const ADVICE: Readonly<Record<string, string>> = {
  "different-subject": " Give --new-subject if that is meant.",
  "folder-conflict": " Check --store and --out, or give --force to replace what is there.",
};

/** Resolves a folder against the working one. A URL stays as it is. */
export function locate({ cwd }: Context, flag: string, location: string): string {
  if (location === "") throw new CommandError(`${flag} cannot be empty.`);
  return isUrl(location) ? location : resolve(cwd, location);
}

/** Opens the store for one action, and puts what the library refuses in the command's words. */
export async function withIssuer<Result>(
  context: Context,
  { store, keys, spec, now }: StoreOptions,
  act: (issuer: Issuer, own: readonly CredentialDefinition[]) => Promise<Result>,
  open: (options: OpenOptions) => Promise<Issuer> = openIssuer,
): Promise<Result> {
  const places = {
    store: locate(context, "--store", store),
    keys: keys === undefined ? keys : locate(context, "--keys", keys),
  };
  // Hosts that share a database go by its clock.
  const clock = now === undefined && isUrl(store) ? undefined : () => now ?? context.now();
  const credentials = await loadExtraDefinitions(context, spec);
  let issuer: Issuer | undefined;
  try {
    issuer = await open({ ...places, credentials, now: clock });
    return await act(issuer, credentials);
  } catch (error) {
    const advice = error instanceof IssuerError ? ADVICE[error.code] : undefined;
    if (error instanceof LifecycleError) throw new CommandError(error.message + (advice ?? ""), EXIT.finding);
    if (error instanceof IssuerError && advice) throw new CommandError(error.message + advice);
    throw inFlags(error);
  } finally {
    await issuer?.close();
  }
}
