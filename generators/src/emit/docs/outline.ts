import {
  type Condition,
  type Credential,
  type Field,
  type FieldPath,
  findOperand,
  listLeaves,
  type NamedType,
  type ObjectType,
  type Rule,
  type Sensitivity,
  type Type,
} from "../../plan/index.js";
import { nameAlternatives } from "./alternatives.js";
import { fieldAnchor } from "./anchors.js";
import { code } from "./markdown.js";

/** Further uses of a shared type only link to it. Spelt out at every use, a page could grow exponentially. */
const MOST_USES = 16;

const STRICTNESS: readonly Sensitivity[] = ["public", "restricted", "internal"];

/** A field's section of a page. */
export interface Section {
  readonly path: FieldPath;
  /** The path with `[]` and `*` for the items of lists and maps. */
  readonly title: string;
  /** More than one when several alternatives of a union have a field of this name. */
  readonly variants: Variant[];
  readonly children: Map<string, Section>;
  /** Whether a step past this field, in a condition's path, is the key of a map. */
  keyed: boolean;
  /** The rules that read this field or one inside it. */
  readonly rules: Set<Rule>;
}

export interface Variant {
  readonly field: Field;
  /** The strictest of the field's own and of those around it. */
  readonly sensitivity: Sensitivity;
  /** Each way to the field through the alternatives of unions, in Markdown. */
  readonly within: Set<string>;
  /** Whether the limits of the field's shared type belong in this section. */
  readonly speltOut: boolean;
}

/** Where each field of a credential stands on its page. */
export interface Outline {
  /** Stands for the credential itself. */
  readonly root: Section;
  /** The fields that have each shared type, or hold it as an item or an alternative. */
  readonly uses: ReadonlyMap<NamedType, ReadonlySet<Section>>;
  /** Each object type that has rules, with the first field that holds it. */
  readonly owners: ReadonlyMap<ObjectType, Section>;
}

interface Surroundings {
  readonly title: string;
  readonly sensitivity: Sensitivity;
  /** The alternatives that hold the field, in Markdown, outermost first. */
  readonly within: readonly string[];
}

export function buildOutline(credential: Credential): Outline {
  const root = emptySection([], "");
  const uses = new Map<NamedType, Set<Section>>();
  const counts = new Map<NamedType, number>();
  const owners = new Map<ObjectType, Section>();
  // Inside itself, a type is only linked to.
  const open = new Set<NamedType>();
  const hasRoom = (type: Type): boolean =>
    type.kind !== "named" || (!open.has(type) && (counts.get(type) ?? 0) < MOST_USES);

  const visitField = (field: Field, parent: Section, around: Surroundings): void => {
    const title = around.title ? `${around.title}.${field.name}` : field.name;
    const section = parent.children.get(field.name) ?? emptySection([...parent.path, field.name], title);
    const sensitivity = stricter(around.sensitivity, field.sensitivity);
    parent.children.set(field.name, section);
    const within = around.within.join(", then ");
    // One shared type may stand in two alternatives, as in "an entry, or a list of entries".
    const twin = section.variants.find((each) => each.field === field && each.sensitivity === sensitivity);
    if (twin) twin.within.add(within);
    else
      section.variants.push({ field, sensitivity, within: new Set([within]), speltOut: hasRoom(field.type) });
    visit(field.type, section, { ...around, title, sensitivity });
  };

  const visit = (type: Type, section: Section, around: Surroundings): void => {
    switch (type.kind) {
      case "named":
        uses.set(type, (uses.get(type) ?? new Set<Section>()).add(section));
        if (!hasRoom(type)) break;
        counts.set(type, (counts.get(type) ?? 0) + 1);
        open.add(type);
        visit(type.type, section, around);
        open.delete(type);
        break;
      case "object":
        if (type.rules.length > 0 && !owners.has(type)) owners.set(type, section);
        for (const field of type.fields) visitField(field, section, around);
        for (const rule of type.rules) attach(rule, section);
        break;
      case "list":
        visit(type.items, section, { ...around, title: `${around.title}[]` });
        break;
      case "map":
        section.keyed = true;
        visit(type.items, section, { ...around, title: `${around.title}.*` });
        break;
      case "union": {
        const names = nameAlternatives(type);
        for (const [index, alternative] of type.alternatives.entries()) {
          const sensitivity = stricter(around.sensitivity, alternative.sensitivity);
          visit(alternative.type, section, {
            ...around,
            sensitivity,
            within: [...around.within, names[index] ?? ""],
          });
        }
        break;
      }
      case "string":
      case "number":
      case "boolean":
      case "enum":
      case "any":
        break;
    }
  };

  visit(credential.type, root, { title: "", sensitivity: "public", within: [] });
  gatherRules(root);
  return { root, uses, owners };
}

/** Finds the section of the field at a condition's path, or of the nearest one around it that has a section. */
export function sectionAt(start: Section, path: FieldPath): Section {
  let section = start;
  let isKey = false;
  for (const step of path) {
    const child: Section | undefined = isKey ? section : section.children.get(step);
    if (!child) break;
    isKey = !isKey && child.keyed;
    section = child;
  }
  return section;
}

/** Gives a section and all those inside it, in the order of the page. */
export function flatten(section: Section): Section[] {
  return [section, ...[...section.children.values()].flatMap(flatten)];
}

export function fieldLink({ path, title }: Section, name: string = title): string {
  return `[${code(name)}](#${fieldAnchor(path)})`;
}

function emptySection(path: FieldPath, title: string): Section {
  return { path, title, variants: [], children: new Map(), keyed: false, rules: new Set() };
}

function stricter(outer: Sensitivity, inner: Sensitivity | undefined): Sensitivity {
  return inner && STRICTNESS.indexOf(inner) > STRICTNESS.indexOf(outer) ? inner : outer;
}

function attach(rule: Rule, owner: Section): void {
  const read = (condition: Condition, start: Section): void => {
    for (const leaf of listLeaves(condition)) {
      const section = sectionAt(start, leaf.path);
      section.rules.add(rule);
      if (leaf.kind !== "value") continue;
      const operand = findOperand(leaf.test);
      if (operand) sectionAt(start, operand.path).rules.add(rule);
      if ("condition" in leaf.test) read(leaf.test.condition, section);
    }
  };
  if (rule.when) read(rule.when, owner);
  read(rule.demands, owner);
}

function gatherRules(section: Section): void {
  for (const child of section.children.values()) {
    gatherRules(child);
    for (const rule of child.rules) section.rules.add(rule);
  }
}
