import { isObject, type JsonObject, validate, valueAt } from "@beltic/core/runtime";
import {
  type Condition,
  compileCheck,
  concrete,
  type Field,
  type ListType,
  type MapType,
  needsKey,
  negate,
  type ObjectType,
  type Rule,
  type Type,
} from "../../plan/index.js";
import { findKeyType } from "../solver/keys.js";
import { present } from "../solver/literals.js";
import { solve } from "../solver/solve.js";
import type { Random } from "./random.js";
import { guessScalar, varyText } from "./scalars.js";

/** Past this depth, or this many values, a credential gets only what it must have. */
const DEEPEST = 6;
const MOST_VALUES = 2000;
const TRIES = 3;

/** Where a value is to stand. */
interface Spot {
  /** The name of the nearest field. */
  readonly name: string;
  readonly depth: number;
  /** The parts of an object that are settled beforehand. */
  readonly given?: unknown;
  /** What an object is to meet besides its rules. */
  readonly goals?: readonly Condition[];
}

/**
 * Draws random values from the inside out. Each is an example or a guess, which the solver mends where it breaks a
 * rule, and which the validator confirms. `undefined` stands for a value that was not found.
 */
export class Drawer {
  readonly #excused: ReadonlySet<string>;
  readonly #plainest = new Map<Type, unknown>();
  #room = 0;

  /** @param excused The rules that a value may break. */
  constructor(
    readonly random: Random,
    readonly now: Date,
    excused: Iterable<Rule>,
  ) {
    this.#excused = new Set([...excused].map(({ id }) => id));
  }

  /** Draws a credential that has the `given` values, as far as its rules allow, and meets the goals. */
  drawCredential(type: ObjectType, given: JsonObject, goals: readonly Condition[]): unknown {
    this.#room = MOST_VALUES + type.fields.length;
    const value = this.#drawObject(type, { name: "", depth: 0, given, goals });
    return this.#fits(value, type) ? value : undefined;
  }

  #draw(type: Type, spot: Spot, examples: readonly unknown[] = []): unknown {
    const isRoomy = this.#room-- > 0 && spot.depth <= DEEPEST;
    if (examples.length > 0 && spot.given === undefined) {
      const example = structuredClone(this.random.pick(examples));
      if (this.#fits(example, type)) return example;
    }
    if (type.kind === "named") return this.#draw(type.type, spot, type.examples);
    for (let tries = 0; isRoomy && tries < TRIES; tries++) {
      const value = this.#guess(type, spot);
      if (this.#fits(value, type)) return value;
    }
    if (!this.#plainest.has(type)) this.#plainest.set(type, this.#mend(type, undefined));
    const plainest = structuredClone(this.#plainest.get(type));
    const isFree = type.kind === "string" && !type.format && typeof plainest === "string";
    return isFree ? varyText(plainest, type, this.random) : plainest;
  }

  #guess(type: Exclude<Type, { kind: "named" }>, spot: Spot): unknown {
    switch (type.kind) {
      case "object":
        return this.#drawObject(type, spot);
      case "list":
        return this.#drawList(type, spot);
      case "map":
        return this.#mend(type, this.#drawEntries(type, spot));
      case "union": {
        // Authors put the usual form first.
        const alternative =
          this.random.next() < 0.5 ? type.alternatives[0] : this.random.pick(type.alternatives);
        return alternative && this.#draw(alternative.type, spot);
      }
      default: {
        const scalar = type.kind === "any" ? ({ kind: "string", checks: [] } as const) : type;
        return guessScalar(scalar, spot.name, this.random, this.now.getTime());
      }
    }
  }

  #drawObject(type: ObjectType, { depth, given, goals }: Spot): unknown {
    const drawField = ({ name, type: part, examples }: Field): unknown => {
      const settled = valueAt(given, name);
      if (this.#fits(settled, part) && !isObject(settled)) return settled;
      return this.#draw(
        part,
        { name, depth: depth + 1, given: isObject(settled) ? settled : undefined },
        examples,
      );
    };
    const isWanted = (field: Field): boolean => {
      const settled = valueAt(given, field.name);
      if (needsKey(field) || isObject(settled)) return true;
      // An empty list of status entries says nothing.
      if (Array.isArray(settled) && settled.length === 0) return false;
      if (settled !== undefined) return this.#fits(settled, field.type);
      return !isDeprecated(field) && this.random.next() < 0.6 - depth / (2 * DEEPEST);
    };
    const drawFields = (isDrawn: (field: Field) => boolean): JsonObject =>
      Object.fromEntries(
        type.fields.filter(isDrawn).flatMap((field) => {
          const value = drawField(field);
          return value === undefined && !needsKey(field) ? [] : [[field.name, value ?? null]];
        }),
      );

    const draft = drawFields(isWanted);
    const shunned = shunDeprecated(type);
    const mended =
      (shunned.length > 0 ? this.#mend(type, draft, [...(goals ?? []), ...shunned]) : undefined) ??
      this.#mend(type, draft, goals);
    if (!isObject(mended)) return undefined;
    // The fields that rules call for have the solver's bare values, so they are drawn too.
    const added = drawFields(({ name }) => Object.hasOwn(mended, name) && !Object.hasOwn(draft, name));
    return Object.keys(added).length > 0
      ? (this.#mend(type, { ...mended, ...added }, goals) ?? mended)
      : mended;
  }

  #drawList(type: ListType, spot: Spot): unknown[] {
    const { minItems = 0, maxItems = Infinity, startsWith = [], contains, uniqueBy } = type;
    const inner = { name: spot.name, depth: spot.depth + 1 };
    const length = Math.min(maxItems, Math.max(minItems, startsWith.length, this.random.between(1, 3)));
    const items = new Map<unknown, unknown>();
    for (let tries = 0; items.size < length && tries < Math.min(length * TRIES, MOST_VALUES); tries++) {
      const leading = startsWith[items.size];
      const part = contains && tries < contains.min && this.random.next() < 0.5 ? contains.type : type.items;
      const item = leading ? this.random.pick(leading) : this.#draw(part, inner);
      // A repeat is seldom plausible, even where it is allowed.
      const identity = JSON.stringify((uniqueBy === undefined ? item : valueAt(item, uniqueBy)) ?? item);
      const mayRepeat = !type.unique && uniqueBy === undefined && items.size < minItems;
      if (item !== undefined) items.set(mayRepeat && items.has(identity) ? tries : identity, item);
    }
    return [...items.values()];
  }

  /** Draws the entries of a map whose keys have a type. Other keys mean something that the spec does not say. */
  #drawEntries(type: MapType, { name, depth }: Spot): JsonObject {
    const entries = new Map<string, unknown>();
    for (let left = this.random.between(1, 3); type.keys && left > 0; left--) {
      const key = this.#draw(type.keys.type, { name: "key", depth });
      const part = typeof key === "string" ? findKeyType(type, key) : undefined;
      const value = part && this.#draw(part, { name, depth: depth + 1 });
      if (value !== undefined) entries.set(String(key), value);
    }
    return Object.fromEntries(entries);
  }

  #mend(type: Type, hint: unknown, goals: readonly Condition[] = []): unknown {
    const outcome = solve({ type, goals, hint }, ({ id }) => !this.#excused.has(id), this.now.getTime());
    return outcome.kind === "found" ? outcome.value : undefined;
  }

  #fits(value: unknown, type: Type): boolean {
    if (value === undefined || value === null) return false;
    const { errors, warnings } = validate(compileCheck({ type: concrete(type) }), value, { now: this.now });
    return errors.length === 0 && warnings.every(({ code }) => this.#excused.has(code));
  }
}

/** Lists the conditions that keep the solver from meeting a rule with a deprecated field. */
export function shunDeprecated({ fields }: ObjectType): Condition[] {
  return fields
    .filter((field) => !needsKey(field) && isDeprecated(field))
    .map(({ name, type }) => negate(present({ path: [name], type })));
}

/** Says whether a field is deprecated, or its shared type is. */
export function isDeprecated({ deprecated, type }: Field): boolean {
  return deprecated !== undefined || (type.kind === "named" && type.deprecated !== undefined);
}
