import { exportedNames } from "../../../model/names.js";
import { type Credential, type LinkedPlan, listSharedTypes } from "../../../plan/index.js";
import { commentText } from "../../syntax.js";
import { CheckFunctions } from "./checks/functions.js";
import { spellExample } from "./code/comments.js";
import { Module, type Reference } from "./code/module.js";
import { call, list } from "./code/statements.js";
import { writeDefinition } from "./definition.js";
import { writeForm } from "./forms.js";
import { writeSchema } from "./schema.js";
import { writeViews } from "./views.js";
import { Weighers } from "./withheld.js";

const PUBLIC_TYPES = {
  definition: ["CredentialDefinition", "FieldSummary", "StandardDefinition"],
  results: ["DisclosureOptions", "Finding", "StructureCode", "ValidationOptions", "ValidationResult"],
  standard: ["Validator"],
};

/** Writes the modules of a plan's validators, views, definitions and forms. */
export function writeModules(plan: LinkedPlan): Module[] {
  const { credentials, vocabulary } = plan;
  const modules: Module[] = [];
  const open = (path: string, source: string, ...imported: Module[]): Module => {
    const module = new Module(path, source, imported);
    modules.push(module);
    return module;
  };
  const index = open("index", "the spec");
  const formats = open("formats", "the spec's formats");
  const shared = open("shared", "the spec's shared types");
  const sharedWeighers = open("withheld", "the spec's shared types");
  const checks = new CheckFunctions(formats, shared);
  const weighers = new Weighers(checks, formats);

  // The shared modules are finished first, so that the others know which names they have taken.
  const sharedTypes = listSharedTypes(...credentials.map(({ type }) => type));
  for (const type of sharedTypes) checks.prepare(type);
  weighers.declare(sharedTypes, sharedWeighers);

  const written = credentials.map((credential) => {
    const { id, type, typeName, location } = credential;
    const openOwn = (file: string, ...imported: Module[]): Module =>
      open(`${id}/${file}`, location.file, ...imported);
    const check = checks.declare(
      { type },
      { module: openOwn("validate", shared), name: typeName, isCredential: true },
    );
    const validate = writeValidator(credential, check);
    const disclose = writeViews(credential, { module: openOwn("views"), formats, checks });
    const withheld = openOwn("withheld", sharedWeighers);
    const parts = {
      check,
      validate,
      disclose,
      schema: writeSchema(credential, plan, openOwn("schema")),
      weighers: writeTable(weighers.declare([type], withheld), withheld),
    };
    const definition = writeDefinition(credential, vocabulary, parts, openOwn("definition"));
    for (const { module, name } of [validate, disclose, definition])
      index.reexports.push({ path: module.path, names: [name] });
    return { definition, form: writeForm(credential, openOwn("form"), formats) };
  });

  for (const [file, names] of Object.entries(PUBLIC_TYPES))
    index.reexports.push({ path: `runtime/${file}`, names, isTypeOnly: true });
  index.declare({
    kind: "constant",
    name: "credentials",
    exported: true,
    docs: "The definition of every credential in the spec.",
    type: `readonly ${index.runtimeType("definition", "StandardDefinition")}[]`,
    value: list(written.map(({ definition }) => index.use(definition))),
  });
  // The index does not lead to the forms, so that no validator's bundle has them.
  const forms = open("forms", "the spec");
  forms.declare({
    kind: "constant",
    name: "forms",
    exported: true,
    docs: "The form of every credential in the spec.",
    type: `readonly ${forms.runtimeType("forms", "Form")}[]`,
    value: list(written.map(({ form }) => forms.use(form))),
  });
  return modules.filter(({ declarations }) => declarations.size > 0);
}

function writeValidator(credential: Credential, { module, name: check }: Reference): Reference {
  const names = exportedNames(credential);
  const about = credential.description ? `\n\n${commentText(credential.description)}` : "";
  const types = [names.plain, names.valid].map((name) => module.generatedType(name));
  return module.declare({
    kind: "constant",
    name: names.validate,
    exported: true,
    docs:
      `Checks the structure and every rule of the given ${credential.name}, and reports all of its faults. ` +
      `It is also a Standard Schema.${about}\n\n` +
      spellExample(`const { valid, value, errors } = ${names.validate}(input);`),
    type: `${module.runtimeType("standard", "Validator")}<${types.join(", ")}>`,
    value: call(`/* @__PURE__ */ ${module.runtime("createValidator")}`, check),
  });
}

/** Writes the table of a credential's weighers, if it has any. */
function writeTable(pairs: readonly (readonly Reference[])[], module: Module): Reference | undefined {
  if (pairs.length === 0) return undefined;
  return module.declare({
    kind: "constant",
    name: module.claim("WEIGHERS"),
    docs: "The check of each object that has rules, and what finds those that a presentation leaves undecided.",
    type: `readonly ${module.runtimeType("shown", "Weigher")}[]`,
    value: list(pairs.map((pair) => list(pair.map((each) => module.use(each))))),
  });
}
