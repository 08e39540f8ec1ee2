import { getBackend, getCredential } from "@beltic/issuer/internal";
import type { Command } from "commander";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { credentialLines, describeEffect, report } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

interface Options extends StoreOptions {
  readonly reason: string;
}

/** Runs `suspend`, `reinstate` and `revoke`. */
export default function statusCommand(
  context: Context,
  id: string,
  options: Options,
  command: Command,
): Promise<ExitCode> {
  // Only these three commands have this file as their action.
  const change = command.name() as "suspend" | "reinstate" | "revoke";
  return withIssuer(context, options, async (issuer) => {
    const { affected } = await issuer[change](id, options.reason);
    const { renewedBy } = await getBackend(issuer).read((store) => getCredential(store, id));
    return report(context, options, {
      result: { affected },
      lines: credentialLines(affected),
      notes: [
        ...(affected.length === 0 ? ["That had been done already."] : []),
        ...(renewedBy
          ? [`warning: This does not reach ${renewedBy}, which renewed it, or the agents of that one.`]
          : []),
        await describeEffect(issuer),
      ],
    });
  });
}
