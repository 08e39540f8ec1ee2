// A data dictionary: a CSV file for each credential, with a row for each field.
import { csvCell, defineGenerator, linkPlan, resolveType, walkFields } from "@beltic/generators/plugin";

const COLUMNS = [
  "Field",
  "Label",
  "Type",
  "Required",
  "Sensitivity",
  "Values",
  "Description",
  "Parts listed at",
];
const SEPARATORS = [",", ";", "|", "\t"];

export default defineGenerator({
  name: "dictionary",
  emit({ plan, options: { separator = ",", ...others } }) {
    const [unknown] = Object.keys(others);
    if (unknown) throw new Error(`"${unknown}" is not an option. The only option is separator.`);
    if (!SEPARATORS.includes(separator)) throw new Error('separator must be ",", ";", "|" or a tab.');

    return linkPlan(plan).credentials.map((credential) => {
      const rows = [COLUMNS, ...walkFields(credential).map(describeField)];
      const lines = rows.map((cells) => `${cells.map(csvCell).join(separator)}\n`);
      // Excel reads a file as UTF-8 only if it starts with a byte-order mark.
      return { path: `${credential.id}.csv`, content: `\uFEFF${lines.join("")}` };
    });
  },
});

/** @param {import("@beltic/generators/plugin").PlacedField} placed */
function describeField({ path, field, sensitivity, listedAt }) {
  const type = resolveType(field.type);
  return [
    path.join("."),
    field.label,
    describeType(field.type),
    field.required ? "yes" : "no",
    sensitivity,
    type.kind === "enum" ? type.values.map(({ value }) => value).join(", ") : undefined,
    field.description,
    listedAt.map((other) => other.join(".")).join(", "),
  ];
}

/**
 * @param {import("@beltic/generators/plugin").Type} type
 * @returns {string}
 */
function describeType(type) {
  switch (type.kind) {
    case "named":
      return type.name;
    case "string":
      return type.format?.name ?? "string";
    case "number":
      return type.integer ? "integer" : "number";
    case "list":
    case "map":
      return `${type.kind} of ${describeType(type.items)}`;
    case "union":
      return type.alternatives.map((alternative) => describeType(alternative.type)).join(" or ");
    default:
      return type.kind;
  }
}
