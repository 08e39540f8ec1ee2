import { revokeApiKey } from "@beltic/server";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { report } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

export default async function revokeApiKeyCommand(
  context: Context,
  id: string,
  options: StoreOptions,
): Promise<ExitCode> {
  const result = await withIssuer(context, options, (issuer) => revokeApiKey(issuer, id));
  return report(context, options, {
    result,
    lines: [`Revoked the ${result.role} key ${id} of ${result.name}.`],
  });
}
