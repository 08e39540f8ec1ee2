import type { Finding } from "../generated/index.js";
import { rankForMinimum } from "../policy/evidence.js";
import type { Findings } from "../results/rejection.js";
import type { Settings } from "../verifier/settings.js";
import type { Token } from "./parse.js";

export interface SchemaFindings extends Findings {
  /** For a presentation, the ids of the rules that a withheld value could break. */
  readonly undecided?: readonly string[];
}

/** Checks that the body has the structure of its spec, and keeps its rules (step 5). */
export function checkSchema(token: Token, { production, strict }: Settings, now: Date): SchemaFindings {
  const { definition, body, shown } = token;
  const options = { now, production, strict };
  if (!shown) return definition.validate(body, options);
  const { gaps } = shown;
  if (gaps.length === 0) return select(definition.validate(body, options), isNotAboutProof, []);

  const rankAssurance = (field: string) => rankForMinimum(token, field);
  const result = definition.validateShown(body, options, { gaps, rankAssurance });
  if (result.undecided) return select(result, isNotAboutProof, result.undecided);
  // A definition from the first release takes each list for whole, and cannot tell which rules it passed over.
  return select(result, (each) => holdsDespite(shown.abridged, each), ["*"]);
}

function select(
  { errors, warnings }: Findings,
  stands: (finding: Finding) => boolean,
  undecided: readonly string[],
): SchemaFindings {
  return { errors: errors.filter(stands), warnings: warnings.filter(stands), undecided };
}

/** Whether a finding is anything but a missing `proof`. An SD-JWT has none, whatever its spec requires. */
function isNotAboutProof({ code, path }: Finding): boolean {
  return code !== "required" || path !== "/proof";
}

/** What can be said of a list however many of its items are withheld. */
const CERTAIN = ["type", "max-items", "unknown-field"];

/**
 * Whether a finding still holds although some lists are abridged. An abridged list may look too short or lack an
 * item that a rule wants, and its items may look alike.
 */
function holdsDespite(abridged: readonly string[], { code, path }: Finding): boolean {
  return (
    CERTAIN.includes(code) ||
    !abridged.includes(code === "unique" ? path.slice(0, path.lastIndexOf("/")) : path)
  );
}
