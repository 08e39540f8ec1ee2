import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { type KeyOptions, withNewKey } from "./new-key.js";
import { credentialLines, describeEffect, report, resigningNotes } from "./report.js";
import { withIssuer } from "./store.js";

interface Options extends KeyOptions {
  readonly resign?: boolean;
}

export default async function rotateKeyCommand(context: Context, options: Options): Promise<ExitCode> {
  const [result, effect] = await withNewKey(context, options, (key) =>
    withIssuer(
      context,
      options,
      async (issuer) =>
        [await issuer.rotateKey({ ...key, resign: options.resign }), await describeEffect(issuer)] as const,
    ),
  );
  return report(context, options, {
    result,
    lines: [result.key.kid, ...credentialLines(result.resigned)],
    notes: [`${result.key.name} signs from now on.`, ...resigningNotes(result), effect],
  });
}
