import { concrete, type Field, type Type } from "../plan/index.js";
import type { Step } from "./solver/problem.js";

/** A place in a credential where a value can stand. */
interface Place {
  readonly steps: readonly Step[];
  readonly type: Type;
  /** The nearest field on the way here. */
  readonly field?: Field;
}

/** Lists every place in a type, the type itself first. A shared type is entered only where it is first met. */
export function listPlaces(root: Type): Place[] {
  const places: Place[] = [];
  const entered = new Set<Type>();
  const visit = (place: Place): void => {
    places.push(place);
    const type = concrete(place.type);
    if (entered.has(type)) return;
    entered.add(type);
    const inner = (step: Step, part: Type, field = place.field): void =>
      visit({ steps: [...place.steps, step], type: part, field });
    if (type.kind === "object")
      for (const field of type.fields) inner({ kind: "field", name: field.name }, field.type, field);
    if (type.kind === "list" || type.kind === "map") inner({ kind: "item" }, type.items);
    if (type.kind === "union")
      for (const [index, part] of type.alternatives.entries())
        inner({ kind: "alternative", index }, part.type);
  };
  visit({ steps: [], type: root });
  return places;
}

/** Writes a place for people, such as `names.*.nameType`. */
export function describeSteps(steps: readonly Step[]): string {
  return steps
    .flatMap((step) => (step.kind === "field" ? step.name : step.kind === "item" ? "*" : []))
    .join(".");
}
