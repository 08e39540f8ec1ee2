import { casesOf } from "../analyse/conformance.js";
import type { Spec } from "../model/spec.js";
import { emitConformance } from "./conformance/index.js";
import { emitDisclosureMaps } from "./disclosure/index.js";
import { emitDocs } from "./docs/index.js";
import type { EmitContext, OutputFile } from "./output.js";
import { emitSchemas } from "./schemas/index.js";
import { emitTypes } from "./types/index.js";
import { emitValidators } from "./validators/index.js";

/** Every output of a spec, by the folder that it goes to. */
export async function emitAll(
  spec: Spec,
  context: EmitContext,
): Promise<Record<"schemas" | "types" | "validators" | "docs", OutputFile[]>> {
  const cases = casesOf(spec);
  return {
    schemas: [
      ...(await emitSchemas(spec, context)),
      ...emitDisclosureMaps(spec, context),
      ...emitConformance(cases, context),
    ],
    types: await emitTypes(spec, context),
    validators: emitValidators(spec, context),
    docs: emitDocs(spec, context),
  };
}
