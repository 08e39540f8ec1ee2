import { getBackend } from "@beltic/issuer/internal";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { credentialLines, report, resigningNotes } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

export default async function resignCommand(context: Context, options: StoreOptions): Promise<ExitCode> {
  const [result, served] = await withIssuer(
    context,
    options,
    async (issuer) => [await issuer.resign(), await getBackend(issuer).isServed()] as const,
  );
  const advice = served
    ? []
    : ['The newest key takes effect once published. Run "beltic issuer publish" if it is not yet.'];
  const outcome = result.resigned.length > 0 ? advice : ["Nothing was re-signed."];
  return report(context, options, {
    result,
    lines: credentialLines(result.resigned),
    notes: [...resigningNotes(result), ...outcome],
  });
}
