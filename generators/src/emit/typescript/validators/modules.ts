import { exportedNames } from "../../../model/names.js";
import type { Credential, Spec } from "../../../model/spec.js";
import { definitionsIn, type TypeDefinition } from "../../../model/types.js";
import { commentText } from "../../syntax.js";
import { assuranceStatements } from "./assurance.js";
import { Checks } from "./checks.js";
import { writeDefinition } from "./definition.js";
import { discreetTypes } from "./discretion.js";
import { FORMAT_CONSTANTS, formatsModule } from "./formats.js";
import { Module, type Reference } from "./module.js";
import { around, call, statement } from "./statements.js";
import { writeViews } from "./views.js";

/** What generated code exports for one credential. */
export interface CredentialCode {
  readonly validate: Reference;
  readonly disclose: Reference;
  readonly definition: Reference;
}

/** The validators and views of a spec. Each module comes after those that it imports. */
export function writeModules(spec: Spec): { modules: Module[]; credentials: CredentialCode[] } {
  const formats = formatsModule();
  const shared = new Module("shared", "the spec's shared types", FORMAT_CONSTANTS);
  const checks = new Checks({ formats, shared }, discreetTypes(spec));

  // The shared module is finished first, so that the others know which names it has taken.
  const used = new Set<TypeDefinition>();
  for (const { type } of spec.credentials) definitionsIn(type, used);
  for (const definition of used) checks.prepare({ kind: "named", definition });

  const modules = [formats, shared];
  const credentials = spec.credentials.map((credential) => {
    const moduleFor = (file: string, ...imported: Module[]): Module => {
      const taken = imported.flatMap(({ declarations }) => [...declarations.keys()]);
      const module = new Module(`${credential.id}/${file}`, credential.location.file, [
        ...FORMAT_CONSTANTS,
        ...taken,
      ]);
      modules.push(module);
      return module;
    };
    const { check, validate } = writeValidator(credential, spec, checks, moduleFor("validate", shared));
    const disclose = writeViews(credential, spec.vocabulary, {
      module: moduleFor("views", shared, validate.module),
      formats,
      checks,
    });
    const definition = writeDefinition(
      credential,
      spec.vocabulary,
      { check, validate, disclose },
      checks.listWeighers(credential.type),
      moduleFor("definition", shared, check.module),
    );
    return { validate, disclose, definition };
  });
  return { modules: modules.filter(({ declarations }) => declarations.size > 0), credentials };
}

function writeValidator(
  credential: Credential,
  { vocabulary }: Spec,
  checks: Checks,
  module: Module,
): { check: Reference; validate: Reference } {
  const names = exportedNames(credential);
  const check = checks.functionFor(credential.type, { module, name: credential.typeName }, (reader) =>
    assuranceStatements(credential, vocabulary, reader),
  );
  const about = credential.description ? `\n\n${commentText(credential.description)}` : "";
  const validate = module.declare({
    kind: "function",
    name: names.validate,
    exported: true,
    docs:
      `Checks the structure and every rule of a ${credential.name}, and reports all of its faults.${about}` +
      "\n\n@throws TypeError for a wrong option. Bad input is a result.",
    parameters: [
      ["input", "unknown"],
      ["options?", module.runtimeType("results", "ValidationOptions")],
    ],
    returns: `${module.runtimeType("results", "ValidationResult")}<${module.generatedType(names.valid)}>`,
    body: [statement(around("return ", call(module.runtime("validate"), check.name, "input", "options")))],
  });
  return { check, validate };
}
