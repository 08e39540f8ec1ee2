/** The value of each `{placeholder}` in a template. */
export type Placeholders = Record<string, unknown> & { place?: string };

/** Each template that has been used, as text and placeholders in turn. */
const pieces: Record<string, string[]> = {};

/** Fills in one of the templates of `messages.ts`. Braces in a value stay as they are. */
export function fill(template: string, values: Placeholders): string {
  pieces[template] ??= template.split(/[{}]/);
  return pieces[template].reduce((text, piece, index) => text + (index % 2 ? values[piece] : piece));
}
