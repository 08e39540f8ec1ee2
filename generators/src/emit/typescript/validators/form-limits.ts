import { getFormat } from "../../../model/formats.js";
import type { ConcreteType } from "../../../model/types.js";
import { counted, listed } from "../../../model/wording.js";

/** What a type asks of an answer, as plain sentences. Those of its parts are not among them. */
export function limitsInWords(type: ConcreteType): string[] {
  switch (type.kind) {
    case "string": {
      const form = type.form ?? (type.format && getFormat(type.format).form);
      return [
        ...(form ? [`Must be ${form}.`] : []),
        ...(type.pattern !== undefined && !type.form ? [`Must match ${type.pattern}`] : []),
        ...between(type.minLength, type.maxLength, (amount) => counted(amount, "character")),
      ];
    }
    case "number":
      return [type.integer ? "A whole number." : "A number.", ...between(type.minimum, type.maximum, String)];
    case "list":
      return [
        ...between(type.minItems, type.maxItems, (amount) => counted(amount, "item")),
        ...(type.unique ? ["No item may repeat."] : []),
        ...(type.startsWith ?? []).map((values, index) => `Item ${index + 1} is ${listed(values, "or")}.`),
      ];
    case "object":
      return type.open ? ["May have other keys too."] : [];
    case "boolean":
    case "enum":
    case "map":
    case "union":
    case "any":
      return [];
  }
}

function between(
  low: number | undefined,
  high: number | undefined,
  say: (limit: number) => string,
): string[] {
  if (high === undefined) return low === undefined ? [] : [`At least ${say(low)}.`];
  const lead = low === undefined ? "At most" : low === high ? "Exactly" : `From ${low} to`;
  return [`${lead} ${say(high)}.`];
}
