import { CASE_CLOCK } from "../../analyse/conformance.js";
import { readsClock } from "../../analyse/diff/witness.js";
import { kept } from "../../analyse/solver/literals.js";
import { exportedNames, Names } from "../../model/names.js";
import { type Credential, type LinkedPlan, listRules } from "../../plan/index.js";
import type { EmitContext } from "../output.js";
import { snakeCase } from "../python/syntax.js";
import { literal } from "../syntax.js";
import { json } from "./markdown.js";

/** What the code imports where the project names nothing else. */
const DEFAULTS = { validators: "./generated/validators/index.js", python: "credentials" };

/** What `opening.hbs` reads: a sample, and the names with which a program in this project validates it. */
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
      validate: `validate_${findPythonStem(credential, plan)}`,
      command: pythonPackage === undefined && `beltic generate --python ${DEFAULTS.python}`,
      // Python 3.10 does not read a `Z`.
      clock: `${clock}+00:00`,
    },
  };
}

/** Python's names are handed out in the plan's order, and two credentials may want the same. */
function findPythonStem({ id }: Credential, { credentials }: LinkedPlan): string | undefined {
  const names = new Names(["shared"]);
  return new Map(credentials.map((each) => [each.id, names.claim(snakeCase(each.typeName))])).get(id);
}
