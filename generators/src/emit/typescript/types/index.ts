import type { Spec } from "../../../model/spec.js";
import type { EmitContext, OutputFile } from "../../output.js";
import { catalogueOf } from "./catalogue.js";
import { printModules } from "./module.js";
import { declarePlainTypes } from "./plain.js";
import { declareValidTypes } from "./valid.js";
import { declareViewTypes } from "./views.js";

/** A file of TypeScript types per credential, one for the shared types, and an index that exports them all. */
export async function emitTypes(spec: Spec, context: EmitContext): Promise<OutputFile[]> {
  const catalogue = catalogueOf(spec);
  await declarePlainTypes(catalogue);
  declareValidTypes(catalogue);
  declareViewTypes(spec, catalogue);
  return printModules(catalogue.modules, context);
}
