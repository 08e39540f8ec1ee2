import { initIssuer } from "@beltic/issuer";
import { nameStore } from "@beltic/issuer/internal";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { type KeyOptions, withNewKey } from "./new-key.js";
import { report } from "./report.js";
import { withIssuer } from "./store.js";

interface Options extends KeyOptions {
  readonly did: string;
  readonly url: string;
}

export default async function initCommand(context: Context, options: Options): Promise<ExitCode> {
  const { did, url } = options;
  const result = await withNewKey(context, options, (key) =>
    withIssuer(
      context,
      options,
      async (issuer) => ({
        did,
        url: issuer.url,
        store: nameStore(options.store),
        key: (await issuer.keys())[0],
      }),
      (opening) => initIssuer({ ...opening, ...key, did, url }),
    ),
  );
  return report(context, options, {
    result,
    lines: [`Made the store of ${did} in ${result.store}.`],
    notes: ['Its key takes effect once published. Run "beltic issuer publish".'],
  });
}
