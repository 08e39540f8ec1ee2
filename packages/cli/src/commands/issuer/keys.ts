import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { report, table } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

export default async function keysCommand(context: Context, options: StoreOptions): Promise<ExitCode> {
  const result = await withIssuer(context, options, (issuer) => issuer.keys());
  return report(context, options, {
    result,
    lines: table(result.map(({ name, status, kid }) => [name, status, kid])),
  });
}
