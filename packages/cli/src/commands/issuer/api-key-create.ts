import { createApiKey, listApiKeys, type Role } from "@beltic/server";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { report } from "./report.js";
import { inServiceFlags } from "./serve-flags.js";
import { type StoreOptions, withIssuer } from "./store.js";

interface Options extends StoreOptions {
  readonly role: Role;
  readonly name: string;
}

export default async function createApiKeyCommand(context: Context, options: Options): Promise<ExitCode> {
  const { role, name } = options;
  const [isShared, result] = await withIssuer(
    context,
    options,
    async (issuer) =>
      [
        (await listApiKeys(issuer)).some((each) => each.name === name),
        await createApiKey(issuer, { role, name }).catch(inServiceFlags),
      ] as const,
  );
  return report(context, options, {
    result,
    lines: [result.key],
    notes: [
      `Made the ${role} key ${result.id} for ${name}. It cannot be shown again.`,
      ...(isShared
        ? ["An earlier key has that name, so this one shares its applications and credentials."]
        : []),
    ],
  });
}
