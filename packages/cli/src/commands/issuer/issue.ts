import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { type IssuingOptions, runIssuing } from "./issuing.js";

export default function issueCommand(
  context: Context,
  file: string,
  options: IssuingOptions,
): Promise<ExitCode> {
  return runIssuing(context, options, {
    file,
    act: (issuer, manifest, given) => issuer.issue(manifest, { ...given, type: options.type }),
  });
}
