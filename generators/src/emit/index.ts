import type { Spec } from "../model/spec.js";
import { planSpec } from "../plan/index.js";
import { emitConformance } from "./conformance/index.js";
import { emitDisclosureMaps } from "./disclosure/index.js";
import { emitDocs } from "./docs/index.js";
import type { EmitContext, OutputFile } from "./output.js";
import { emitSchemas } from "./schemas/index.js";
import { emitTypes } from "./typescript/types/index.js";
import { emitValidators } from "./typescript/validators/index.js";

/**
 * Every output of a spec, by the folder that it goes to.
 *
 * @param credentials Those that need their schemas, map, cases and page. Types and validators share names and
 * code between credentials, so they are always made for all.
 */
export async function emitAll(
  spec: Spec,
  context: EmitContext,
  credentials: Spec["credentials"] = spec.credentials,
): Promise<Record<"schemas" | "types" | "validators" | "docs", OutputFile[]>> {
  const plan = planSpec(spec);
  const part = {
    ...plan,
    credentials: plan.credentials.filter(({ id }) => credentials.some((each) => each.id === id)),
  };
  return {
    schemas: [
      ...emitSchemas(part, context),
      ...emitDisclosureMaps(part, context),
      ...emitConformance(part, context),
    ],
    types: emitTypes(planSpec(spec), context),
    validators: emitValidators(plan, context),
    docs: emitDocs(plan, context, part.credentials),
  };
}
