import { exportedNames, pascalCase } from "../../../model/names.js";
import { describeRule, listChildren, type ObjectType, type Rule, type Type } from "../../../plan/index.js";
import { type Catalogue, type Entry, plainType, spellOut } from "./catalogue.js";
import { AS_CODE, bullets, fieldDocs, type Paragraphs } from "./comments.js";
import { type Expression, intersection } from "./expression.js";
import { planRules, type RuleGroup, type RulePlan } from "./groups.js";
import { type Declaration, declareAlias, declareInterface, type Module, refer } from "./module.js";
import { fieldProperty } from "./plain.js";
import { shapeType } from "./shape-types.js";

/** Declares `Valid<Name>` for each credential, and for each other type that its error rules narrow. */
export function declareValidTypes(catalogue: Catalogue): void {
  const declared = new Map<Entry, Declaration | undefined>();
  const privateNames = new Map<string, { name: string; users: Set<Module> }>();

  function findValid(entry: Entry): Declaration | undefined {
    if (!declared.has(entry)) {
      declared.set(
        entry,
        entry.type.kind === "object" ? declareObject(entry, entry.type) : declareOther(entry),
      );
    }
    return declared.get(entry);
  }

  function isNarrowed(type: Type): boolean {
    const entry = catalogue.findEntry(type);
    return entry ? findValid(entry) !== undefined : listChildren(type).some(isNarrowed);
  }

  function validType(type: Type, module: Module): Expression {
    const entry = catalogue.findEntry(type);
    if (!entry) return spellOut(type, (part) => validType(part, module));
    const valid = findValid(entry);
    return valid ? refer(valid, module) : plainType(type, module, catalogue);
  }

  function nameFor({ name, module, credential }: Entry): Declaration {
    return {
      name: credential ? exportedNames(credential).valid : catalogue.names.claim(`Valid${name}`),
      module,
    };
  }

  function declareOther(entry: Entry): Declaration | undefined {
    if (entry.type.kind === "enum" || !isNarrowed(entry.type)) return undefined;
    const valid = nameFor(entry);
    const type = spellOut(entry.type, (part) => validType(part, entry.module));
    declareAlias(valid, [summarise(entry)], type);
    return valid;
  }

  function declareObject(entry: Entry, object: ObjectType): Declaration | undefined {
    const { name, module } = entry;
    const plan = planRules(object);
    const parts = object.fields
      .filter((field) => isNarrowed(field.type))
      .map((field) => ({ ...fieldProperty(field, validType(field.type, module)), docs: fieldDocs(field) }));
    const hasGroups = plan.leading !== undefined || plan.groups.length > 0;
    if (!hasGroups && parts.length === 0 && !entry.credential) return undefined;

    const valid = nameFor(entry);
    const docs = [summarise(entry), ...leftToValidation(plan)];
    if (!hasGroups && parts.length > 0) {
      declareInterface(valid, docs, parts, name);
      return valid;
    }
    // Overriding a field, unlike intersecting it, gives the methods of a list the narrower items too.
    const base = parts.length > 0 ? catalogue.names.claim(`${name}WithValidParts`) : name;
    if (parts.length > 0) {
      declareInterface(
        { name: base, module },
        [`\`${name}\` whose parts keep their own rules.`],
        parts,
        name,
      );
    }
    const leading = plan.leading ? [declareGroup(plan.leading, entry)] : [];
    const groups = plan.groups.map((group) => declareGroup(group, entry));
    declareAlias(valid, docs, intersection([...leading, base, ...groups]));
    return valid;
  }

  /** A name that is not exported can serve once in each file. */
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
    declareAlias({ name, module }, docs, shapeType(shape, module, catalogue), false);
    return name;
  }

  for (const entry of catalogue.entries) findValid(entry);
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
