import { printable } from "@beltic/generators/source";
import type { Context } from "../context.js";
import { EXIT, type ExitCode } from "../exit.js";
import { fingerprintFolder } from "../init/fingerprint.js";
import { formatJson } from "../output/output.js";

interface Options {
  readonly list?: boolean;
  readonly json?: boolean;
}

export default async function fingerprintCommand(
  { cwd, stdout }: Context,
  dir: string,
  { list, json }: Options,
): Promise<ExitCode> {
  const { fingerprint, files } = await fingerprintFolder(cwd, dir);
  if (json) await stdout.line(formatJson({ fingerprint, fileCount: files.length, ...(list && { files }) }));
  else await stdout.line([fingerprint, ...(list ? files.map(printable) : [])].join("\n"));
  return EXIT.success;
}
