/** Spells the example that ends a doc comment. */
export function spellExample(code: string): string {
  return ["@example", "```ts", code, "```"].join("\n");
}
