import { type Credential, type FieldAssurance, listed, type Vocabulary } from "../../plan/index.js";
import { code, lines } from "./markdown.js";

/** What comes of a self-attested value, given a field's minimum and the check that enforces it. */
type Verdict = "allowed" | "never" | "outside production" | "with a warning" | "below the minimum";

/** Says whether a field may be self-attested. A minimum above the lowest level limits that, as `never` does. */
export function rateSelfAttestation(
  { minimum, selfAttested }: FieldAssurance,
  { type }: Credential,
  { assuranceLevels }: Vocabulary,
): Verdict {
  if (selfAttested === "never") return "never";
  if (minimum === undefined || minimum === assuranceLevels[0]?.name) return "allowed";
  const check = type.rules.find(({ assuranceCheck }) => assuranceCheck === "belowMinimum");
  if (!check) return "below the minimum";
  return ({ error: "never", production: "outside production", warning: "with a warning" } as const)[check.severity];
}

/** Words who has to vouch for a field, as lines of Markdown. */
export function describeAssurance(assurance: FieldAssurance, credential: Credential, vocabulary: Vocabulary): string {
  const { minimum, setBy, limitedBy } = assurance;
  const level = minimum === undefined ? undefined : `${code(minimum)} or higher`;
  const limits = Object.entries(limitedBy?.levels ?? {}).map(([value, most]) => `${code(most)} for ${code(value)}`);
  const demands: Record<Verdict, string | undefined> = {
    // Who sets a value says more than that nobody need check it.
    allowed: setBy && setBy !== "subject" ? undefined : "May be self-attested.",
    never: `${level ? `Production needs ${level}. ` : ""}Never self-attested.`,
    "outside production": `Production needs ${level}. Outside production, a self-attested value only gets a warning.`,
    "with a warning": `Should be ${level}. A self-attested value gets a warning.`,
    "below the minimum": `Should be ${level}. Validation does not check this.`,
  };
  return lines(
    demands[rateSelfAttestation(assurance, credential, vocabulary)],
    setBy && `Set by the ${code(setBy)}.`,
    limitedBy && `A policy limits its level by ${code(limitedBy.field)}: at most ${listed(limits, "and")}.`,
  );
}
