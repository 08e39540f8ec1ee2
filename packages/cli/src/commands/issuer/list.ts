import type { ListFilter } from "@beltic/issuer";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { credentialLines, report } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

interface Options extends StoreOptions, Omit<ListFilter, "expiringWithinDays"> {
  readonly expiring?: number;
}

export default async function listCommand(context: Context, options: Options): Promise<ExitCode> {
  const { type, status, subject, developer, expiring: expiringWithinDays } = options;
  const result = await withIssuer(context, options, (issuer) =>
    issuer.list({ type, status, subject, developer, expiringWithinDays }),
  );
  return report(context, options, { result, lines: credentialLines(result) });
}
