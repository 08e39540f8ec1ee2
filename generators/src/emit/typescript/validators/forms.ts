import type { Need } from "@beltic/core/runtime";
import { camelCase, constantCase, pascalCase } from "../../../model/names.js";
import type { Credential, Spec } from "../../../model/spec.js";
import {
  type ConcreteType,
  type Field,
  needsKey,
  type ObjectType,
  type Type,
  type TypeDefinition,
} from "../../../model/types.js";
import { literal } from "../../syntax.js";
import { formInWords } from "./alternatives.js";
import { conditionCode, readerFor } from "./conditions.js";
import { limitsInWords } from "./form-limits.js";
import { type Needs, needsOf, type Verdict } from "./form-needs.js";
import { FORMAT_CONSTANTS, formatsModule } from "./formats.js";
import { Locals } from "./locals.js";
import { Module, type Reference } from "./module.js";
import { around, type Code, guarded, list, record, type Statement, statement } from "./statements.js";

interface Scope {
  readonly module: Module;
  readonly formats: Module;
  /** The constant that holds each shared type's input. */
  readonly inputs: Map<TypeDefinition, string>;
}

/**
 * The form of each credential, and last the module that lists them. No validator imports any of these.
 *
 * @param validators The modules of the validators, whose format constants the forms share.
 */
export function writeForms(
  { credentials }: Spec,
  validators: readonly Module[],
): { modules: Module[]; all: Reference } {
  const unused = formatsModule();
  const formats = validators.find(({ path }) => path === unused.path) ?? unused;
  const forms = credentials.map((credential) => writeForm(credential, formats));
  const index = new Module("forms", "the spec");
  const all = index.declare({
    kind: "constant",
    name: "forms",
    exported: true,
    docs: "The form of every credential in the spec.",
    type: `readonly ${index.runtimeType("forms", "Form")}[]`,
    value: list(forms.map((form) => index.use(form))),
  });
  return { modules: [...forms.map(({ module }) => module), index], all };
}

function writeForm({ id, typeName, description, type, location }: Credential, formats: Module): Reference {
  const module = new Module(`${id}/form`, location.file, FORMAT_CONSTANTS);
  const name = module.claim(`formOf${typeName}`);
  const questions = questionsCode(type, { module, formats, inputs: new Map() });
  return module.declare({
    kind: "constant",
    name,
    docs: `The questions whose answers make up a ${typeName}.`,
    type: module.runtimeType("forms", "Form"),
    value: object({ id: literal(id), description: text(description), questions }),
  });
}

function questionsCode(type: ObjectType, scope: Scope): Code {
  return list(
    type.fields.map((field) => {
      const needs = field.required ? undefined : needsOf(field, type);
      const shared = field.type.kind === "named" ? field.type.definition.description : undefined;
      return object({
        name: literal(field.name),
        label: literal(field.label?.trim() || labelFor(field.name)),
        description: text(field.description ?? shared),
        category: text(field.category),
        role: text(field.role),
        required: literal(field.required),
        skipAsNull: needsKey(field) && !field.required ? "true" : undefined,
        input: inputCode(field.type, scope),
        conditions: texts(needs?.sentences),
        need: needs && writeNeed(field, needs, scope),
      });
    }),
  );
}

/** `postalCode` is "Postal code". A name that is not plain words stays as it is. */
function labelFor(name: string): string {
  if (!/^[a-z]{2,}([A-Z_-][a-z0-9]+)*$/.test(name)) return name;
  const words = camelCase(name).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function inputCode(type: Type, scope: Scope): Code {
  if (type.kind !== "named") return object({ ...partsOf(type, scope), limits: texts(limitsInWords(type)) });
  const { module, inputs } = scope;
  const { definition } = type;
  const name =
    inputs.get(definition) ??
    module.constant(
      `${constantCase(definition.name)}_INPUT`,
      module.runtimeType("forms", "Input"),
      inputCode(definition.type, scope),
    ).name;
  inputs.set(definition, name);
  return name;
}

function partsOf(type: ConcreteType, scope: Scope): Record<string, Code | undefined> {
  switch (type.kind) {
    case "string":
      return { kind: '"text"', format: text(type.format), suggestions: texts(type.suggestions) };
    case "number":
      return { kind: '"number"', integer: literal(type.integer) };
    case "enum": {
      const choices = type.values.map(({ value, description }) =>
        object({ value: literal(value), description: text(description) }),
      );
      return { kind: '"choice"', choices: list(choices) };
    }
    case "object":
      return { kind: '"object"', questions: questionsCode(type, scope) };
    case "list":
      return {
        kind: '"list"',
        items: inputCode(type.items, scope),
        minItems: type.minItems?.toString(),
        maxItems: type.maxItems?.toString(),
        unique: literal(type.unique),
        ordered: type.startsWith && "true",
      };
    case "map":
      return { kind: '"map"', items: inputCode(type.items, scope) };
    case "union": {
      const alternatives = type.alternatives.map((each) =>
        object({ label: literal(formInWords(each.type)), input: inputCode(each.type, scope) }),
      );
      return { kind: '"union"', alternatives: list(alternatives) };
    }
    case "boolean":
    case "any":
      return { kind: literal(type.kind) };
  }
}

/** The name of the function that says whether to ask for a field, unless it is always merely allowed. */
function writeNeed(field: Field, { required, irrelevant }: Needs, scope: Scope): string | undefined {
  if (required === false && irrelevant === false) return undefined;
  const { module, formats } = scope;
  const locals = new Locals();
  const clock = new Map<string, string>();
  const now = (): string => {
    clock.set("now", "number");
    return "now";
  };
  const reader = readerFor(
    [required, irrelevant].filter((verdict) => typeof verdict !== "boolean"),
    { module, formats, now, field: (name = "") => locals.field(name) },
  );
  const steps: [Verdict, Need][] = [
    [required, "required"],
    [irrelevant, "irrelevant"],
    [true, "allowed"],
  ];
  const body: Statement[] = [];
  for (const [verdict, need] of steps) {
    if (verdict === false) continue;
    const condition = verdict === true ? undefined : conditionCode(verdict, reader);
    body.push(...guarded(condition, [statement(`return ${literal(need)}`)]));
    if (verdict === true) break;
  }
  return module.declare({
    kind: "function",
    name: module.claim(`needOf${pascalCase(field.name)}`),
    parameters: body.length > 1 ? [["value", module.runtimeType("values", "JsonObject")], ...clock] : [],
    returns: module.runtimeType("forms", "Need"),
    body: [...locals.declarations(module), ...body],
  }).name;
}

function object(properties: Record<string, Code | undefined>): Code {
  return record(
    Object.entries(properties).flatMap(([key, code]) => (code === undefined ? [] : around(`${key}: `, code))),
  );
}

function text(value: string | undefined): Code | undefined {
  return value === undefined ? undefined : literal(value);
}

function texts(values: readonly string[] = []): Code | undefined {
  return values.length > 0 ? list(values.map(literal)) : undefined;
}
