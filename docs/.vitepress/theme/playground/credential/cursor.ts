import type { Position } from "@beltic/core/documents";

/** Puts the cursor at a position, and scrolls it into sight. The text must not wrap. */
export function moveCursor(area: HTMLTextAreaElement, { line, column }: Position): void {
  const before = area.value.split("\n", line - 1);
  const offset = before.reduce((sum, { length }) => sum + length + 1, column - 1);
  area.setSelectionRange(offset, offset);
  area.focus();
  area.scrollTop = line * Number.parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 2;
  area.scrollIntoView({ block: "nearest" });
}
