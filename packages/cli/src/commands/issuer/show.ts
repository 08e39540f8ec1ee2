import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { report } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

export default async function showCommand(
  context: Context,
  id: string,
  options: StoreOptions,
): Promise<ExitCode> {
  const result = await withIssuer(context, options, (issuer) => issuer.get(id));
  const { type, status, expiresAt, token } = result;
  return report(context, options, {
    result,
    lines: [token],
    notes: [`${result.id} (${type}) is ${status}. Its expiry is ${expiresAt}.`],
  });
}
