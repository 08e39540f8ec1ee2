import type { LogEntry } from "@beltic/issuer";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { report, table } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

interface Options extends StoreOptions {
  readonly since?: Date;
}

export default async function logCommand(
  context: Context,
  credential: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const result = await withIssuer(context, options, (issuer) =>
    issuer.log({ credential, since: options.since }),
  );
  return report(context, options, { result, lines: table(result.map(formatRow)) });
}

function formatRow({ at, action, credential = "-", actor, reason, details }: LogEntry): string[] {
  const facts = Object.entries({ actor, reason, ...details }).filter(([, value]) => value !== undefined);
  return [at, action, credential, facts.map(([name, value]) => `${name}=${JSON.stringify(value)}`).join(" ")];
}
