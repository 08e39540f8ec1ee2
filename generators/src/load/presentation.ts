import { concrete, type Field } from "../model/types.js";
import { quoted } from "./diagnostics.js";
import { child, type Node, readItems, readNumber, readWord, text } from "./nodes.js";
import { isBroken } from "./paths.js";
import type { Scope } from "./scope.js";

/** Resolves what a field says of SD-JWT presentations: `thresholds`, and `disclose: always`. */
export function resolvePresentation(
  node: Node,
  field: Field,
  scope: Scope,
): Pick<Field, "always" | "thresholds"> {
  const { reporter } = scope;
  const always = text(node, "disclose") === "always" ? child(node, "disclose") : undefined;
  const word = readWord(child(node, "disclose"));
  if (word?.text === "show" || word?.text === "hide") {
    const example = `disclose: { ${scope.vocabulary.profiles[0]?.name ?? "profile"}: ${word.text} }`;
    reporter.replace("invalid-value", word.at, `Say which profile this is for, as in ${quoted(example)}.`);
  }
  const thresholds = child(node, "thresholds");
  if (always && (field.sensitivity ?? "public") !== "public") {
    reporter.error("invalid-value", always.at, "Only a public field can always be disclosed.");
  }
  if (thresholds && field.sensitivity === "internal") {
    reporter.error("invalid-value", thresholds.at, "An internal field cannot have thresholds.");
  }
  return { always: always && true, thresholds: thresholds && resolveThresholds(thresholds, field, scope) };
}

function resolveThresholds(
  node: Node,
  { name, type: written }: Field,
  { reporter }: Scope,
): (string | number)[] | undefined {
  const type = concrete(written);
  const items = readItems(node);
  if (type.kind === "enum" && type.scale) {
    const { scale } = type;
    const levels = items.map((item) =>
      reporter.oneOf(
        `on the scale of ${quoted(name)}`,
        item.kind === "scalar" ? { text: item.raw, at: item.at } : undefined,
        scale,
      ),
    );
    return scale.filter((level) => levels.includes(level));
  }
  if (type.kind === "number") {
    const bounds = items.flatMap(
      (item) => readNumber(item) ?? reporter.error("invalid-value", item.at, "A number belongs here.") ?? [],
    );
    return [...new Set(bounds)].sort((a, b) => a - b);
  }
  return isBroken(type)
    ? undefined
    : reporter.error(
        "type-mismatch",
        node.at,
        `Thresholds need a number or an ordered enum, which ${quoted(name)} is not.`,
      );
}
