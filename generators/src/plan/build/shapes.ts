import type * as model from "../../model/types.js";
import type { Check } from "../format/checks.js";
import type { ConcreteType, Field, NamedType, ObjectType, Type } from "../format/types.js";
import { ANY } from "../types.js";
import { planCondition, planFormat } from "./conditions.js";

/** A part of the plan that is not finished yet. */
export type Draft<Part> = { -readonly [Key in keyof Part]: Part[Key] };

/** Copies the model's types into the plan, each once. Their checks are added later. */
export class Shapes {
  readonly drafts: Draft<ConcreteType>[] = [];
  readonly #named = new Map<model.TypeDefinition, NamedType>();
  readonly #concrete = new Map<model.ConcreteType, ConcreteType>();

  planType(type: model.Type): Type {
    if (type.kind === "named") return this.planNamed(type.definition);
    const known = this.#concrete.get(type);
    if (known) return known;
    // It is known before its content is, since a rule inside may read a value of this very type.
    const draft = { kind: type.kind } as ConcreteType;
    this.#concrete.set(type, draft);
    this.drafts.push(Object.assign(draft, this.#copy(type)));
    return draft;
  }

  planNamed(definition: model.TypeDefinition): NamedType {
    const known = this.#named.get(definition);
    if (known) return known;
    // It is known before its content is, so that the content can refer to it.
    const named: Draft<NamedType> = { kind: "named", ...definition, type: ANY };
    this.#named.set(definition, named);
    named.type = this.planType(definition.type);
    return named;
  }

  planObject(type: model.ObjectType): ObjectType {
    // A copy is of its original's kind.
    return this.planType(type) as ObjectType;
  }

  #copyPart<Part extends { readonly type: model.Type }>(part: Part): Omit<Part, "type"> & { type: Type } {
    return { ...part, type: this.planType(part.type) };
  }

  #copy(type: model.ConcreteType): ConcreteType {
    const checks: Check[] = [];
    switch (type.kind) {
      case "string":
        return { ...type, format: type.format && planFormat(type.format), checks };
      case "number":
      case "boolean":
      case "enum":
      case "any":
        return { ...type, checks };
      case "list":
        return {
          ...type,
          items: this.planType(type.items),
          contains: type.contains && this.#copyPart(type.contains),
          checks,
        };
      case "map":
        return {
          ...type,
          items: this.planType(type.items),
          keys: type.keys && this.#copyPart(type.keys),
          checks,
        };
      case "union":
        return {
          ...type,
          alternatives: type.alternatives.map((each) => this.#copyPart(each)),
          checks,
        };
      case "object":
        return {
          ...type,
          fields: type.fields.map(
            ({ disclose, ...field }): Field => ({ ...field, type: this.planType(field.type) }),
          ),
          rules: type.rules.map(({ when, demands, ...rule }) => ({
            ...rule,
            when: when && planCondition(when, this),
            demands: planCondition(demands, this),
          })),
          others: type.others && this.planType(type.others),
          keys: type.keys && this.#copyPart(type.keys),
          patternKeys: type.patternKeys?.map((each) => this.#copyPart(each)),
          checks,
        };
    }
  }
}
