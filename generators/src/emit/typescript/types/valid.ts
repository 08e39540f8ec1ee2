import { pascalCase } from "../../../model/names.js";
import { describeRule, type Field, isNullable, needsKey, type Rule, type Type } from "../../../plan/index.js";
import { type Catalogue, type Entry, plainType, spellOut } from "./catalogue.js";
import { AS_CODE, bullets, fieldDocs, type Paragraphs } from "./comments.js";
import { type Expression, intersection, property, union } from "./expression.js";
import type { RuleGroup, RulePlan } from "./groups.js";
import { type DocumentedProperty, declare, type Module, refer } from "./module.js";
import { shapeType } from "./shape-types.js";
import { hasGroups, type ValidType } from "./valid-names.js";

/** Declares the `Valid…` types, and the unions that express their rules. */
export function declareValidTypes(catalogue: Catalogue, validTypes: ReadonlyMap<Entry, ValidType>): void {
  const privateNames = new Map<string, { name: string; users: Set<Module> }>();

  function validType(type: Type, module: Module): Expression {
    const entry = catalogue.findEntry(type);
    if (!entry) return spellOut(type, (part) => validType(part, module));
    const valid = validTypes.get(entry);
    return valid ? refer(valid, module) : plainType(type, module, catalogue);
  }

  function validProperty(field: Field, module: Module): DocumentedProperty {
    const type = union([validType(field.type, module), isNullable(field) ? "null" : "never"]);
    return { ...property(field.name, type, !needsKey(field)), docs: fieldDocs(field) };
  }

  function declareObject(entry: Entry, valid: ValidType, rules: RulePlan): void {
    const { name, module } = entry;
    const { parts, withValidParts } = valid;
    const docs = [summarise(entry), ...leftToValidation(rules)];
    // Overriding a field, unlike intersecting it, gives the methods of a list the narrower items too.
    const properties = parts.map((field) => validProperty(field, module));
    if (parts.length > 0 && !hasGroups(rules)) {
      declare(valid, { kind: "interface", docs, properties, base: name });
      return;
    }
    if (withValidParts) {
      const docs = [`\`${name}\` whose parts keep their own rules.`];
      declare(withValidParts, { kind: "interface", docs, properties, base: name });
    }
    const leading = rules.leading ? [declareGroup(rules.leading, entry)] : [];
    const groups = rules.groups.map((group) => declareGroup(group, entry));
    const type = intersection([...leading, withValidParts?.name ?? name, ...groups]);
    declare(valid, { kind: "alias", docs, type });
  }

  /** Claims a name that is not exported, which can serve once in each file. */
  function privateName(wanted: string, module: Module): string {
    const known = privateNames.get(wanted) ?? { name: catalogue.names.claim(wanted), users: new Set() };
    if (known.users.has(module)) return catalogue.names.claim(wanted);
    privateNames.set(wanted, known);
    known.users.add(module);
    return known.name;
  }

  function declareGroup({ rules, shape }: RuleGroup, { module }: Entry): string {
    const name = privateName(
      `${pascalCase(rules[0]?.id ?? "")}${rules.length > 1 ? "Rules" : "Rule"}`,
      module,
    );
    const sentences = rules.map((rule) => `${AS_CODE.name(rule.id)}: ${describeRule(rule, AS_CODE)}`);
    const docs = sentences.length > 1 ? [bullets(sentences)] : sentences;
    declare(
      { name, module },
      { kind: "alias", docs, type: shapeType(shape, module, catalogue), isPrivate: true },
    );
    return name;
  }

  for (const [entry, valid] of validTypes) {
    if (valid.rules) declareObject(entry, valid, valid.rules);
    else {
      const type = spellOut(entry.type, (part) => validType(part, entry.module));
      declare(valid, { kind: "alias", docs: [summarise(entry)], type });
    }
  }
}

function summarise({ name }: Entry): string {
  return `\`${name}\` as a successful validation returns it, narrowed by the rules whose severity is error.`;
}

function leftToValidation({ beyondTypes, overCap }: RulePlan): Paragraphs {
  const list = (lead: string, rules: readonly Rule[]): string | undefined =>
    rules.length > 0 ? `${lead}: ${rules.map(({ id }) => AS_CODE.name(id)).join(", ")}.` : undefined;
  return [
    list("Left to run time, in whole or in part, because types cannot express them", beyondTypes),
    list("Left to run time to keep this type quick to check", overCap),
  ];
}
