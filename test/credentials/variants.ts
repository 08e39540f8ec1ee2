import { readFileSync } from "node:fs";

/** The moment at which the examples are current. */
export const NOW = new Date("2026-12-01T00:00:00Z");

export const EXAMPLES = new URL("../../examples/", import.meta.url);

export const readExample = (path: string) => JSON.parse(readFileSync(new URL(path, EXAMPLES), "utf8"));

/** A copy with new values at the given dotted paths. `undefined` removes a key. */
export function changed(credential, changes: Record<string, unknown>) {
  const copy = structuredClone(credential);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split(".");
    const last = keys.pop() as string;
    const parent = keys.reduce((object, key) => (object[key] ??= {}), copy);
    if (value === undefined) delete parent[last];
    else parent[last] = structuredClone(value);
  }
  return copy;
}

export const variantsOf =
  (credential) =>
  (changes: Record<string, unknown> = {}) =>
    changed(credential, changes);

/** The change that removes fields. */
export const without = (...fields: string[]) => Object.fromEntries(fields.map((field) => [field, undefined]));

/** The change that gives a field an assurance entry at a level. */
export const assured = (field: string, assuranceLevel: string) => ({
  [`assuranceMetadata.fieldAssurances.${field}`]: { assuranceLevel },
});

/** The plain date that many days before {@link NOW}. */
export const daysAgo = (days: number): string =>
  new Date(NOW.getTime() - days * 86_400_000).toISOString().slice(0, 10);

/** A credential's validator with the clock at {@link NOW}. */
export function validatorsOf(definition) {
  const validate = (credential: unknown, options = {}) =>
    definition.validate(credential, { now: NOW, ...options });

  /** Every finding as `error code /path` or `warning code /path`, sorted. */
  function findings(credential: unknown, options = {}): string[] {
    const { errors, warnings } = validate(credential, options);
    return [
      ...errors.map(({ code, path }) => `error ${code} ${path}`),
      ...warnings.map(({ code, path }) => `warning ${code} ${path}`),
    ].sort();
  }

  return { validate, findings };
}
