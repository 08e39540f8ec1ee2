import { listChildren, type Type, type TypeDefinition } from "../model/types.js";
import { quoted } from "./diagnostics.js";
import type { Word } from "./nodes.js";
import { BROKEN, type Declaration, inside, type Scope } from "./scope.js";

/** Resolves a shared type, whose content may refer to it. */
export function defineType(
  declaration: Declaration,
  heading: Omit<TypeDefinition, "type">,
  use: Word,
  scope: Scope,
  resolve: () => Type,
): TypeDefinition | undefined {
  const definition: { type: Type } & Omit<TypeDefinition, "type"> = { ...heading, type: { kind: "any" } };
  scope.unfinished.set(heading.name, definition);
  const type = inside(declaration, use, scope, resolve);
  scope.unfinished.delete(heading.name);
  definition.type = type && !reportAliasCycle(definition, type, scope) ? type : BROKEN;
  if (scope.unfinished.size === 0) for (const step of scope.postponed.splice(0)) step();
  return type && definition;
}

/** Runs a step that looks inside types, once none of them is half resolved. */
export function whenResolved(scope: Scope, step: () => void): void {
  if (scope.unfinished.size === 0) step();
  else scope.postponed.push(step);
}

/** Reports a type that comes back to itself through names and unions alone, and so never says what a value is. */
function reportAliasCycle(definition: TypeDefinition, content: Type, { reporter }: Scope): boolean {
  const ways = new Map([[content, [definition.name]]]);
  for (const [type, way] of ways) {
    if (type.kind !== "named" && type.kind !== "union") continue;
    const further = type.kind === "named" ? [...way, type.definition.name] : way;
    if (type.kind === "named" && type.definition === definition) {
      const message = `${quoted(definition.name)} stands for itself: ${further.join(" > ")}. A type can contain itself only inside an object, a list or a map.`;
      reporter.error("cycle", definition.location, message);
      return true;
    }
    for (const child of listChildren(type)) if (!ways.has(child)) ways.set(child, further);
  }
  return false;
}

/** Reports each shared type that must contain itself, so that only an infinite value would be valid. */
export function checkFinite({ definitions, reporter }: Scope): void {
  const endless = new Set(definitions.values());
  for (let before = -1; before !== endless.size; ) {
    before = endless.size;
    for (const definition of endless)
      if (listUnavoidable(definition.type, endless).length === 0) endless.delete(definition);
  }
  for (const definition of endless) {
    const reached = new Set(listUnavoidable(definition.type, endless));
    for (const each of reached) for (const next of listUnavoidable(each.type, endless)) reached.add(next);
    if (!reached.has(definition)) continue;
    const message = `${quoted(definition.name)} always contains itself, so no value can end. Make a field on the way optional, or let a list be empty.`;
    reporter.error("cycle", definition.location, message);
  }
}

/** Lists those of the `endless` types that keep a value of this type from ending. */
function listUnavoidable(type: Type, endless: ReadonlySet<TypeDefinition>): TypeDefinition[] {
  const look = (part: Type): TypeDefinition[] => listUnavoidable(part, endless);
  switch (type.kind) {
    case "named":
      return endless.has(type.definition) ? [type.definition] : [];
    case "object":
      return type.fields.flatMap((field) => (field.required ? look(field.type) : []));
    case "list": {
      const { items, minItems, nullItems, contains } = type;
      const needsItem = (minItems || contains?.min) && !nullItems;
      return [...(needsItem ? look(items) : []), ...(contains?.min ? look(contains.type) : [])];
    }
    case "map":
      return type.minKeys && !type.nullItems ? look(type.items) : [];
    case "union": {
      const each = type.alternatives.map((alternative) => look(alternative.type));
      return each.every(({ length }) => length > 0) ? each.flat() : [];
    }
    case "string":
    case "number":
    case "boolean":
    case "enum":
    case "any":
      return [];
  }
}
