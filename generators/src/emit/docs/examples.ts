import { isObject, valueAt } from "@beltic/core/runtime";
import type { TypicalValues } from "../../analyse/sample/typical.js";
import { concrete, type Field } from "../../plan/index.js";
import { json } from "./markdown.js";
import type { Section, Variant } from "./outline.js";

/** A longer example is cut. The fields inside it have examples of their own. */
const MOST = { lines: 24, characters: 400 };

export type FieldExamples = ReadonlyMap<Variant, unknown>;

/** Gives each field its first example from the spec, or else its value in the example around it, or a new one. */
export function chooseExamples(root: Section, sample: unknown, typical: TypicalValues): FieldExamples {
  const examples = new Map<Variant, unknown>();
  const visit = (parent: Section, holders: readonly unknown[]): void => {
    for (const [name, section] of parent.children) {
      const inner = section.variants.flatMap((variant) => {
        const { field } = variant;
        const shown = holders
          .map((holder) => valueAt(holder, name))
          .find((each) => typical.fits(each, field.type));
        const value = field.examples?.[0] ?? shown ?? typical.makeField(field);
        examples.set(variant, value);
        if (section.children.size === 0) return [];
        // An example shows one alternative of a union, and the others have fields too.
        const others = listAlternatives(field);
        return [value, ...others].map((each) => findHolder(each, section));
      });
      visit(section, inner);
    }
  };
  const listAlternatives = (field: Field): unknown[] => {
    const type = concrete(field.type);
    return type.kind === "union"
      ? type.alternatives.map((each) => typical.makeField({ ...field, examples: [], type: each.type }))
      : [];
  };
  visit(root, [sample]);
  return examples;
}

/** Finds the object that has a section's fields: its value, or the first item of that. */
function findHolder(value: unknown, { keyed }: Section): unknown {
  return Array.isArray(value) || (keyed && isObject(value)) ? Object.values(value)[0] : value;
}

/** Writes a field as it stands in a credential, for a fenced block. */
export function printExample(name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const lines = `${json(name)}: ${json(value)}`.split("\n").map((line) => {
    const characters = [...line];
    return characters.length > MOST.characters ? `${characters.slice(0, MOST.characters).join("")}…` : line;
  });
  return (lines.length > MOST.lines ? [...lines.slice(0, MOST.lines - 2), "  …", lines.at(-1)] : lines).join(
    "\n",
  );
}
