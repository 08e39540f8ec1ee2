// An anchor depends on names alone, never on a label or a position, so that links to it last.

import type { FieldPath, NamedType, Rule } from "../../plan/index.js";
import { code } from "./markdown.js";

/** Gives the anchor of a field. `path` holds field names only, with no step for the items of a list or a map. */
export function fieldAnchor(path: FieldPath): string {
  // A field's own name may have a dot in it, and must not pass for a nested field.
  return `field-${path.map((name) => spelt(name, /[^\w-]/gu)).join(".")}`;
}

export function ruleAnchor({ id }: Rule): string {
  return `rule-${spelt(id, /[^\w.-]/gu)}`;
}

export function typeAnchor({ name }: NamedType): string {
  return `type-${name}`;
}

export function ruleLink(rule: Rule): string {
  return `[${code(rule.id)}](#${ruleAnchor(rule)})`;
}

/** Writes a relative path as the target of a Markdown link. */
export function fileUrl(path: string): string {
  const url = path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29");
  return url.startsWith("../") ? url : `./${url}`;
}

function spelt(name: string, unsafe: RegExp): string {
  return name.replace(unsafe, (character) => `~${character.codePointAt(0)?.toString(16)}~`);
}
