import type { Type, UnionType } from "../../plan/index.js";
import { code, text } from "./markdown.js";

/** Decides what a page calls each alternative of a union, in Markdown. Those that look alike go by their place. */
export function nameAlternatives({ alternatives }: UnionType): string[] {
  const names = alternatives.map(({ type }) => nameAlternative(type));
  return names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `alternative ${index + 1}`,
  );
}

function nameAlternative(type: Type): string {
  switch (type.kind) {
    case "named":
      return text(type.name);
    case "object": {
      const telling = type.fields.find((field) => field.required) ?? type.fields[0];
      return telling ? `an object with ${code(telling.name)}` : "an object";
    }
    case "string":
      return type.format ? `the ${type.format.name} form` : "a string";
    case "number":
      return type.integer ? "an integer" : "a number";
    case "enum":
      return "a listed value";
    case "any":
      return "any other value";
    case "boolean":
    case "list":
    case "map":
    case "union":
      return `a ${type.kind}`;
  }
}
