import { isObject, valueAt } from "@beltic/core/runtime";
import type { TypicalValues } from "../../analyse/sample/typical.js";
import { json } from "./markdown.js";
import type { Section, Variant } from "./outline.js";

/** A longer example is cut. The fields inside it have examples of their own. */
const MOST = { lines: 24, characters: 400 };

export type FieldExamples = ReadonlyMap<Variant, unknown>;

/** Gives each field its first example from the spec, or else its value in the example around it, or a new one. */
export function chooseExamples(root: Section, sample: unknown, typical: TypicalValues): FieldExamples {
  const examples = new Map<Variant, unknown>();
  const visit = (parent: Section, around: unknown): void => {
    const [holder] = Array.isArray(around) || (parent.keyed && isObject(around)) ? Object.values(around) : [around];
    for (const [name, section] of parent.children) {
      const shown = valueAt(holder, name);
      const values = section.variants.map((variant) => {
        const { field } = variant;
        const value = field.examples?.[0] ?? (typical.fits(shown, field.type) ? shown : typical.makeField(field));
        examples.set(variant, value);
        return value;
      });
      visit(section, values[0]);
    }
  };
  visit(root, sample);
  return examples;
}

/** Writes a field as it stands in a credential, for a fenced block. */
export function printExample(name: string, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const lines = `${json(name)}: ${json(value)}`.split("\n").map((line) => {
    const characters = [...line];
    return characters.length > MOST.characters ? `${characters.slice(0, MOST.characters).join("")}…` : line;
  });
  return (lines.length > MOST.lines ? [...lines.slice(0, MOST.lines - 2), "  …", lines.at(-1)] : lines).join("\n");
}
