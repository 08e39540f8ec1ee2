import { constantCase, exportedNames } from "../../../model/names.js";
import { type Credential, summariseCredential, type Vocabulary } from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import { spellProperties } from "./code/data.js";
import type { Module, Reference } from "./code/module.js";
import { around, call, record } from "./code/statements.js";

/** The declarations that a definition gathers. A credential without rules has no `weighers`. */
type Parts = Readonly<
  Record<"check" | "validate" | "disclose" | "schema", Reference> & { weighers?: Reference }
>;

/** Writes the constant that lets a program handle a credential without knowing it by name. */
export function writeDefinition(
  credential: Credential,
  vocabulary: Vocabulary,
  parts: Parts,
  module: Module,
): Reference {
  const names = exportedNames(credential);
  const type = (name: string): string => module.runtimeType("definition", name);
  const summary = spellProperties(summariseCredential(credential, vocabulary), module, {
    chooseConstant({ key, owner, isShared }) {
      if (!isShared || (key !== "parts" && key !== "items")) return undefined;
      const name = constantCase(`${owner} ${key}`);
      return { name, type: key === "parts" ? `readonly ${type("PartSummary")}[]` : type("Nesting") };
    },
  });
  const shown = `${type("ShownOf")}<${module.generatedType(names.views)}>`;
  const weighers = parts.weighers ? module.use(parts.weighers) : "[]";
  return module.declare({
    kind: "constant",
    name: names.definition,
    exported: true,
    docs: `The definition of ${credential.name} ${credential.version}, for code that handles any credential.`,
    type: `${type("StandardDefinition")}<${module.generatedType(names.valid)}, ${literal(credential.id)}, ${shown}, ${module.generatedType(names.plain)}>`,
    value: record([
      ...summary,
      `validate: ${module.use(parts.validate)}`,
      `validateShown: (input, options, withholding) => ${module.runtime("validateShown")}(${module.use(parts.check)}, ${weighers}, input, options, withholding)`,
      `disclose: ${module.use(parts.disclose)}`,
      around(
        '"~standard": ',
        call(
          `/* @__PURE__ */ ${module.runtime("withJsonSchema")}`,
          module.use(parts.validate),
          `() => ${module.use(parts.schema)}`,
        ),
      ),
    ]),
  });
}
