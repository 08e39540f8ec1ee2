import { migrateStore } from "@beltic/issuer";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { count } from "../../output/output.js";
import { inFlags } from "../../program/flags.js";
import { report } from "./report.js";
import { locate, type StoreOptions } from "./store.js";

interface Options extends StoreOptions {
  readonly to: string;
}

export default async function migrateCommand(context: Context, options: Options): Promise<ExitCode> {
  const [store, to] = [locate(context, "--store", options.store), locate(context, "--to", options.to)];
  const result = await migrateStore({ store, to }).catch((error: unknown) => {
    throw inFlags(error);
  });
  return report(context, options, {
    result,
    lines: [
      `Copied the store of ${result.did}, with ${count(result.credentials, "credential")}, to ${result.to}.`,
    ],
    notes: [
      "The private keys were not copied. Name their folder with --keys.",
      "The old store now refuses every change. Point each command and server at the new one.",
    ],
  });
}
