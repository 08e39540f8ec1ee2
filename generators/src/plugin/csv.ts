/** What a spreadsheet takes for the start of a formula, also in full width or behind blanks. */
const FORMULA = /^(?:[\t\r\n]|[\s\p{C}]*[=+\-@＝＋－＠])/u;

/**
 * Writes a value as one cell of a CSV file, for any separator. Text is always quoted, and gets an apostrophe in
 * front if a spreadsheet would run it as a formula. `undefined` is an empty cell.
 *
 * @example
 * ```ts
 * ["=1+1", -2].map(csvCell).join(","); // "'=1+1",-2
 * ```
 */
export function csvCell(value: string | number | boolean | undefined): string {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (!value) return "";
  const text = String(value);
  return `"${FORMULA.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}
