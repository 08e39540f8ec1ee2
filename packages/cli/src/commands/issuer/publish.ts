import { join, relative, resolve } from "node:path";
import type { Context } from "../../context.js";
import { CommandError, type ExitCode } from "../../exit.js";
import { report, table } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

interface Options extends StoreOptions {
  readonly out: string;
  readonly validDays?: number;
  readonly force?: boolean;
}

export default async function publishCommand(context: Context, options: Options): Promise<ExitCode> {
  const { out, validDays, force } = options;
  if (out === "" || out === "-") throw new CommandError("--out must name a folder.");
  const folder = resolve(context.cwd, out);
  const written = await withIssuer(context, options, (issuer) =>
    issuer.publish(folder, { validDays, force }),
  );
  const files = written.map(({ url, path }) => ({ url, path: join(out, relative(folder, path)) }));
  return report(context, options, {
    result: { files },
    lines: table(files.map(({ path, url }) => [path, url])),
  });
}
