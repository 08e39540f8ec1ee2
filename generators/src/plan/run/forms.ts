import type { Form, Input, Question } from "@beltic/core/runtime";
import { camelCase } from "../../model/names.js";
import type { Condition } from "../format/conditions.js";
import type { Credential } from "../format/plan.js";
import type { ConcreteType, Field, Need, Type } from "../format/types.js";
import { omitUndefined } from "../records.js";
import { needsKey } from "../types.js";
import { describeForm, describeLimits } from "../wording/types.js";
import { holds } from "./conditions.js";

/** A form that works as it is, and what an emitter needs besides to print it. */
export interface CompiledForm {
  readonly form: Form;
  /** The name of the shared type that an input is for. All uses of that type share the input. */
  readonly names: ReadonlyMap<object, string>;
  /** What each question's `need` function decides by. */
  readonly needs: ReadonlyMap<unknown, Need & { readonly name: string }>;
}

/** Makes the questions whose answers make up a credential. */
export function compileForm({ id, description, type: root }: Credential): CompiledForm {
  const inputs = new Map<ConcreteType, Input>();
  const names = new Map<object, string>();
  const needs = new Map<unknown, Need & { name: string }>();

  function ask(field: Field): Question {
    const { name, type, required, need } = field;
    const shared = type.kind === "named" ? type : undefined;
    const { setBy, selfAttested, minimum } = field.assurance ?? {};
    const decide = need && compileNeed(need);
    if (decide) needs.set(decide, { ...need, name });
    return omitUndefined({
      name,
      label: field.label?.trim() || makeLabel(name),
      description: field.description ?? shared?.description,
      category: field.category,
      role: field.role,
      assessed: (setBy === "issuer" && (selfAttested === "never" || minimum !== undefined)) || undefined,
      deprecated: field.deprecated ?? shared?.deprecated,
      examples: field.examples ?? shared?.examples,
      required,
      skipAsNull: (needsKey(field) && !required) || undefined,
      input: makeInput(type),
      conditions: unlessEmpty(need?.sentences),
      need: decide,
    });
  }

  function makeInput(type: Type): Input {
    if (type.kind === "named") {
      const input = makeInput(type.type);
      if (!names.has(input)) names.set(input, type.name);
      return input;
    }
    const known = inputs.get(type);
    if (known) return known;
    // It is known before its content is, so that a type can contain itself.
    const input: Input = { kind: "any" };
    inputs.set(type, input);
    return Object.assign(
      input,
      omitUndefined({ ...describeInput(type), limits: unlessEmpty(describeLimits(type)) }),
    );
  }

  function describeInput(type: ConcreteType): Input {
    switch (type.kind) {
      case "string":
        return { kind: "text", format: type.format?.name, suggestions: unlessEmpty(type.suggestions) };
      case "number":
        return { kind: "number", integer: type.integer, values: type.values };
      case "enum":
        return {
          kind: "choice",
          choices: type.values.map(({ value, description }) => omitUndefined({ value, description })),
        };
      case "object":
        return { kind: "object", questions: type.fields.map(ask) };
      case "list": {
        const { minItems, maxItems, unique } = type;
        const ordered = type.startsWith && true;
        return { kind: "list", items: makeInput(type.items), minItems, maxItems, unique, ordered };
      }
      case "map":
        return { kind: "map", items: makeInput(type.items) };
      case "union":
        return {
          kind: "union",
          alternatives: type.alternatives.map((each) => ({
            label: describeForm(each.type),
            input: makeInput(each.type),
          })),
        };
      case "boolean":
      case "any":
        return { kind: type.kind };
    }
  }

  return { form: omitUndefined({ id, description, questions: root.fields.map(ask) }), names, needs };
}

/** Makes the function that says whether to ask for a field, unless it is always merely allowed. */
function compileNeed({ required, irrelevant }: Need): Question["need"] {
  if (required === false && irrelevant === false) return undefined;
  return (answers, now) => {
    const is = (verdict: Condition | boolean): boolean =>
      typeof verdict === "boolean" ? verdict : holds(verdict, answers, now);
    return is(required) ? "required" : is(irrelevant) ? "irrelevant" : "allowed";
  };
}

/** Makes a label from a name: `postalCode` is "Postal code". A name that is not plain words stays as it is. */
function makeLabel(name: string): string {
  if (!/^[a-z]{2,}([A-Z_-][a-z0-9]+)*$/.test(name)) return name;
  const words = camelCase(name).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function unlessEmpty(texts: readonly string[] | undefined): readonly string[] | undefined {
  return texts?.length ? texts : undefined;
}
