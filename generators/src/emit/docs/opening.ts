import { readsClock } from "../../analyse/clock.js";
import { CASE_CLOCK } from "../../analyse/conformance.js";
import { kept } from "../../analyse/solver/literals.js";
import { exportedNames } from "../../model/names.js";
import { type Credential, type LinkedPlan, listRules } from "../../plan/index.js";
import type { EmitContext } from "../output.js";
import { nameStems } from "../python/stems.js";
import { literal } from "../syntax.js";
import { json } from "./markdown.js";

/** What the code imports where the project names nothing else. */
const DEFAULTS = { validators: "./generated/validators/index.js", python: "credentials" };

/** Builds what `opening.hbs` reads: a sample, and the names with which a program in this project validates it. */
export function buildOpening(
  credential: Credential,
  sample: unknown,
  plan: LinkedPlan,
  { validatorsModule = DEFAULTS.validators, pythonPackage }: EmitContext,
): object {
  const isTimed =
    sample !== undefined && listRules(credential.type).some(({ rule }) => readsClock(kept(rule)));
  const clock = CASE_CLOCK.toISOString().replace(".000Z", "");
  return {
    file: "credential.json",
    sample: sample === undefined ? undefined : json(sample),
    clock: isTimed && `${clock}Z`,
    typescript: { module: literal(validatorsModule), validate: exportedNames(credential).validate },
    python: {
      module: pythonPackage ?? DEFAULTS.python,
      validate: `validate_${nameStems(plan).get(credential.id)}`,
      command: pythonPackage === undefined && `beltic generate --python ${DEFAULTS.python}`,
      // Python 3.10 does not read a `Z`.
      clock: `${clock}+00:00`,
    },
  };
}
