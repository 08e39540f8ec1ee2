export const DAY = 86_400_000;

/** Formats an instant as RFC 3339, in whole seconds. */
export function dateTime(instant: number): string {
  return new Date(instant).toISOString().replace(/\.\d+Z$/, "Z");
}
