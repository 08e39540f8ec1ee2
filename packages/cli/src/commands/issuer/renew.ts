import type { Renewed } from "@beltic/issuer";
import type { Context } from "../../context.js";
import type { ExitCode } from "../../exit.js";
import { type IssuingOptions, runIssuing } from "./issuing.js";
import { credentialLines, resigningNotes } from "./report.js";

interface Options extends IssuingOptions {
  readonly overlap?: number;
  readonly newSubject?: boolean;
}

export default function renewCommand(
  context: Context,
  id: string,
  file: string | undefined,
  options: Options,
): Promise<ExitCode> {
  const { overlap: overlapDays, newSubject } = options;
  return runIssuing(context, options, {
    file,
    act: (issuer, manifest, given) => issuer.renew(id, { ...given, manifest, overlapDays, newSubject }),
    notes,
  });
}

function notes(renewed: Renewed): string[] {
  const { changed, previous, resigned } = renewed;
  const { id, overlapEndsAt, expiresAt } = previous;
  return [
    changed.length > 0 ? `Changed, and so to be checked again: ${changed.join(", ")}.` : "No field changed.",
    overlapEndsAt === expiresAt
      ? `${id} keeps its expiry, ${expiresAt}.`
      : `The overlap of ${id} ends at ${overlapEndsAt}. That takes effect once published after that time.`,
    ...resigningNotes(renewed),
    ...credentialLines(resigned),
  ];
}
