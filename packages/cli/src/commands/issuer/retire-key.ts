import { credentials } from "@beltic/verify/validate";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { count } from "../../output/output.js";
import { describeEffect, report } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

export default async function retireKeyCommand(
  context: Context,
  name: string | undefined,
  options: StoreOptions,
): Promise<ExitCode> {
  const [result, effect] = await withIssuer(
    context,
    options,
    async (issuer) => [await issuer.retireKey(name), await describeEffect(issuer)] as const,
  );
  const { length } = result.stranded;
  const needsSpec = result.stranded.some(({ type }) => !credentials.some(({ id }) => id === type));
  const warning = `warning: Verifiers will reject ${count(length, "credential")} with no token under a published key. Run "beltic issuer resign"${needsSpec ? ", with --spec for your own types" : ""}.`;
  return report(context, options, {
    result,
    lines: result.retired.map(({ kid }) => `Retired ${kid}.`),
    notes: [...(length > 0 ? [warning] : []), effect],
  });
}
