import { camelCase, constantCase, pascalCase } from "../../../model/names.js";
import { type Credential, compileForm, type Need } from "../../../plan/index.js";
import { literal } from "../../syntax.js";
import { spellProperties } from "./code/data.js";
import { Locals } from "./code/locals.js";
import type { Module, Reference } from "./code/module.js";
import { guarded, record, returns, type Statement, statement } from "./code/statements.js";
import { readTogether, spellCondition } from "./conditions.js";

/** Writes a credential's form. */
export function writeForm(credential: Credential, module: Module, formats: Module): Reference {
  const { form, names, needs } = compileForm(credential);
  const name = module.claim(camelCase(`${credential.typeName} form`));
  const properties = spellProperties(form, module, {
    chooseConstant({ node }) {
      const shared = names.get(node);
      return shared === undefined
        ? undefined
        : { name: `${constantCase(shared)}_INPUT`, type: module.runtimeType("forms", "Input") };
    },
    spellFunction(decide) {
      const need = needs.get(decide);
      return need ? writeNeed(need, module, formats).name : "undefined";
    },
  });
  return module.declare({
    kind: "constant",
    name,
    docs: `The questions whose answers make up a ${credential.typeName}.`,
    type: module.runtimeType("forms", "Form"),
    value: record(properties),
  });
}

/** Writes the function that says whether to ask for a field. */
function writeNeed(
  { name, required, irrelevant }: Need & { name: string },
  module: Module,
  formats: Module,
): Reference {
  const locals = new Locals(module, "fields");
  let readsClock = false;
  const now = (): string => {
    readsClock = true;
    return "now";
  };
  const conditions = [required, irrelevant].filter((verdict) => typeof verdict !== "boolean");
  const reader = readTogether(conditions, { module, formats, locals, now });
  const body: Statement[] = [];
  for (const [need, verdict] of Object.entries({ required, irrelevant, allowed: true })) {
    if (verdict === false) continue;
    body.push(
      ...guarded(verdict === true ? undefined : spellCondition(verdict, reader), [returns(literal(need))]),
    );
    if (verdict === true) break;
  }
  return module.declare({
    kind: "function",
    name: module.claim(`decide${pascalCase(name)}`),
    parameters: [
      ...(body.length > 1 ? [{ name: "value", type: module.runtimeType("values", "JsonObject") }] : []),
      ...(readsClock ? [{ name: "now", type: "number" }] : []),
    ],
    returns: module.runtimeType("forms", "Need"),
    body: [...locals.declare().map(statement), ...body],
  });
}
