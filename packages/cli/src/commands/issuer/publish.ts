import { join, relative, resolve } from "node:path";
import type { CredentialSummary, Issuer } from "@beltic/issuer";
import { getBackend } from "@beltic/issuer/internal";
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
  const isAhead = options.now !== undefined && options.now > context.now();
  const before = new Set((isAhead ? await listSuperseded(context, options) : []).map(({ id }) => id));
  const [written, clockWarnings] = await withIssuer(
    context,
    options,
    async (issuer) => [await issuer.publish(folder, { validDays, force }), await checkClock(issuer)] as const,
  );
  const ended = (isAhead ? await listSuperseded(context, options) : []).filter(({ id }) => !before.has(id));
  const files = written.map(({ url, path }) => ({ url, path: join(out, relative(folder, path)) }));
  return report(context, options, {
    result: { files },
    lines: table(files.map(({ path, url }) => [path, url])),
    notes: [...ended.map(describeEarlyEnd), ...clockWarnings],
  });
}

/** Lists the credentials that are superseded by the real clock, whatever `--now` says. */
function listSuperseded(context: Context, { store }: StoreOptions): Promise<CredentialSummary[]> {
  return withIssuer(context, { store, now: context.now() }, (issuer) =>
    issuer.list({ status: "superseded" }),
  );
}

function describeEarlyEnd({ id, overlapEndsAt, renewedBy }: CredentialSummary): string {
  return `warning: --now is ahead of the clock, and has ended the overlap of ${id} for good. It was to last until ${overlapEndsAt}. Its holder must use the renewal, ${renewedBy}.`;
}

/** Warns when the last publish had to date its lists after the clock. */
async function checkClock(issuer: Issuer): Promise<string[]> {
  const [last] = (await getBackend(issuer).pageLog({ action: "publish", limit: 1 })).items;
  const issuedAt = last?.details.issuedAt;
  return last && Date.parse(String(issuedAt)) > Date.parse(last.at)
    ? [
        `warning: The clock is behind the last publish, so the lists are dated ${issuedAt}. Any --valid-days count from then.`,
      ]
    : [];
}
