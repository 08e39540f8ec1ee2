import { listApiKeys } from "@beltic/server";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { report, table } from "./report.js";
import { type StoreOptions, withIssuer } from "./store.js";

export default async function listApiKeysCommand(context: Context, options: StoreOptions): Promise<ExitCode> {
  const result = await withIssuer(context, options, listApiKeys);
  const rows = result.map(({ id, role, revokedAt, createdAt, name }) => [
    id,
    role,
    revokedAt ? "revoked" : "active",
    createdAt,
    name,
  ]);
  return report(context, options, { result, lines: table(rows) });
}
