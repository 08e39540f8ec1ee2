import { isObject, pointerStep } from "@beltic/core/runtime";

/** The way to a value: keys of objects, and positions in lists. */
export type Path = readonly (string | number)[];

/** A value to put at some place. With neither `value` nor `json`, the place is emptied. */
export interface Change {
  readonly value?: unknown;
  /** How many times over to take `value`, which is text or a list. */
  readonly repeat?: number;
  /** The value as JSON text, since many parsers keep no difference between `1.0` and `1`. */
  readonly json?: string;
}

/** One call to a port: a change to its group's credential, and the options to pass. */
export interface Variant extends Change {
  readonly about: string;
  readonly production?: boolean;
  readonly strict?: boolean;
  /** Asks for this profile's view, in place of findings. */
  readonly profile?: string;
}

/** Variants of one credential, which is the one at `from` after each step of `patch`. */
export interface Group<Member extends Variant = Variant, From = unknown> {
  readonly from: From;
  /** The clock, where it is not that of the cases. */
  readonly now?: string;
  readonly patch?: readonly { readonly path: Path; readonly value: unknown }[];
  /** Where each variant makes its change. Without it, they make none. */
  readonly path?: Path;
  readonly variants: readonly Member[];
}

/** Says whether a subject comes up for the first time. Its traps are set only then, which keeps the files small. */
export type IsNew = (...subject: unknown[]) => boolean;

/** Makes the credential that a group's variants start from. */
export function applyPatch({ from, patch = [] }: Pick<Group, "from" | "patch">): unknown {
  return patch.reduce((credential, { path, value }) => put(credential, path, value), from);
}

/** Makes a variant's credential. `readJson` gives what stands for the text in `json`. */
export function applyChange(
  start: unknown,
  path: Path | undefined,
  { value, repeat, json }: Change,
  readJson: (json: string) => unknown = JSON.parse,
): unknown {
  if (!path) return start;
  if (json !== undefined) return put(start, path, readJson(json));
  if (repeat === undefined) return put(start, path, value);
  return put(
    start,
    path,
    typeof value === "string" ? value.repeat(repeat) : Array(repeat).fill(value).flat(),
  );
}

/** Copies a value with one part replaced, or taken out if `part` is `undefined`. It makes the holders that are lacking. */
export function put(holder: unknown, [key, ...rest]: Path, part: unknown): unknown {
  if (key === undefined) return part;
  const inner = put(readAt(holder, [key]), rest, part);
  if (typeof key === "number") {
    const items: unknown[] = Array.isArray(holder) ? [...holder] : [];
    items.splice(key, 1, ...(inner === undefined ? [] : [inner]));
    return items;
  }
  const copy: Record<string, unknown> = isObject(holder) ? { ...holder } : {};
  if (inner === undefined) delete copy[key];
  // Assigning to `__proto__` would make no key.
  else if (key === "__proto__") return { ...copy, [key]: inner };
  else copy[key] = inner;
  return copy;
}

/** Reads the value at a path, or `undefined`. */
export function readAt(holder: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (part, key) =>
      typeof part === "object" && part !== null && Object.hasOwn(part, key)
        ? Reflect.get(part, key)
        : undefined,
    holder,
  );
}

/** Writes a path as a JSON Pointer. */
export function writePointer(path: Path): string {
  return path.map(pointerStep).join("");
}
