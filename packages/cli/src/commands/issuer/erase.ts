import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { credentialLines, report } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

interface Options extends StoreOptions {
  readonly reason: string;
}

export default async function eraseCommand(
  context: Context,
  id: string,
  options: Options,
): Promise<ExitCode> {
  const result = await withIssuer(context, options, (issuer) => issuer.erase(id, options.reason));
  return report(context, options, {
    result,
    lines: credentialLines([result]),
    notes: ["Its fields and its token are erased. Its status and its log stay, and so do your backups."],
  });
}
