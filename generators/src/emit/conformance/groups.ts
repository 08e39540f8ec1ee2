import type { AnsweredVariant } from "../../analyse/variants/answers.js";
import type { Group } from "../../analyse/variants/variant.js";
import { unicodeEscape } from "../syntax.js";

/** Prints the list of groups with each variant on one line, which keeps the file short and its changes readable. */
export function printGroups(groups: readonly Group<AnsweredVariant, string | number>[]): string {
  const printed = groups.map(({ from, now, patch, path, variants }) => {
    const head = JSON.stringify({ from, now, patch: patch?.length ? patch : undefined, path }).slice(0, -1);
    const lines = variants.map((variant) => `      ${JSON.stringify(variant)}`);
    return `    ${head},"variants":[\n${lines.join(",\n")}\n    ]}`;
  });
  return escapeToAscii(`[\n${printed.join(",\n")}\n  ]`);
}

/** Escapes the characters of JSON text that lie outside ASCII. Many in the variants cannot be seen, or end a line. */
export function escapeToAscii(json: string): string {
  return json.replace(/[\u007f-\uffff]/g, unicodeEscape);
}
