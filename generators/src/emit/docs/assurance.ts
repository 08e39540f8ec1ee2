import { type Credential, type FieldAssurance, listed, type Vocabulary } from "../../plan/index.js";
import { code, lines } from "./markdown.js";

/** What a minimum above the lowest level means, by the severity of the check that enforces it. */
const MINIMUMS = {
  error: { need: "Must be", selfAttested: "never", otherwise: undefined },
  production: {
    need: "Production needs",
    selfAttested: "outside production",
    otherwise: "Outside production, a self-attested value only gets a warning.",
  },
  warning: {
    need: "Should be",
    selfAttested: "with a warning",
    otherwise: "A self-attested value gets a warning.",
  },
  unchecked: { need: "Should be", selfAttested: "discouraged", otherwise: "Validation does not check this." },
} as const;

/** Says in a word or two whether a field may be self-attested. A minimum limits that, as `never` does. */
export function rateSelfAttestation(
  assurance: FieldAssurance,
  credential: Credential,
  vocabulary: Vocabulary,
): string {
  if (assurance.selfAttested === "never") return "never";
  return weighMinimum(assurance, credential, vocabulary)?.selfAttested ?? "allowed";
}

/** Words who has to vouch for a field, as lines of Markdown. */
export function describeAssurance(
  assurance: FieldAssurance,
  credential: Credential,
  vocabulary: Vocabulary,
): string {
  const { minimum = "", selfAttested, setBy, limitedBy } = assurance;
  const weight = weighMinimum(assurance, credential, vocabulary);
  const limits = Object.entries(limitedBy?.levels ?? {}).map(
    ([value, most]) => `${code(most)} for ${code(value)}`,
  );
  return lines(
    weight && `${weight.need} ${code(minimum)} or higher.`,
    selfAttested === "never" ? "Never self-attested." : weight?.otherwise,
    // Beside "Set by the issuer", this would be a riddle.
    selfAttested === "allowed" && !weight && !setBy && "May be self-attested.",
    setBy && `Set by the ${code(setBy)}.`,
    limitedBy && `A policy limits its level by ${code(limitedBy.field)}: at most ${listed(limits, "and")}.`,
  );
}

function weighMinimum(
  { minimum }: FieldAssurance,
  { type }: Credential,
  { assuranceLevels }: Vocabulary,
): (typeof MINIMUMS)[keyof typeof MINIMUMS] | undefined {
  if (minimum === undefined || minimum === assuranceLevels[0]?.name) return undefined;
  return MINIMUMS[
    type.rules.find(({ assuranceCheck }) => assuranceCheck === "belowMinimum")?.severity ?? "unchecked"
  ];
}
