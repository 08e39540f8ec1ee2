import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import { kebabCase } from "../../model/names.js";
import {
  type Condition,
  type Credential,
  compileDefinition,
  concrete,
  type Field,
  type ListType,
  type MapType,
  needsKey,
  type ObjectType,
  type ScalarType,
  type Type,
  type Vocabulary,
} from "../../plan/index.js";
import { inFieldOrder, isError } from "../finder.js";
import { findKeyType } from "../solver/keys.js";
import { equalTo } from "../solver/literals.js";
import { isAccepted } from "../solver/matching.js";
import { solve } from "../solver/solve.js";
import { SAMPLES } from "../solver/strings.js";
import { isDeprecated, shunDeprecated } from "./drawer.js";
import { Random } from "./random.js";
import { assign } from "./sampler.js";
import { guessScalar } from "./scalars.js";

/** Optional fields fill a credential, or an object inside it, up to this many fields. */
const FIELDS_SHOWN = { credential: 12, object: 5 };
/** In characters of JSON. A longer value teaches nothing, and shared types could make it grow without bound. */
const LONGEST = { optional: 400, any: 100_000 };

/**
 * Makes the values that a manual would show: the first example, value or alternative, since authors put the usual one
 * first. Each is valid, and depends on no other field unless a rule says so. `undefined` stands for one not found.
 */
export class TypicalValues {
  readonly #objects = new Map<ObjectType, unknown>();
  /** The shared types that are being made. Inside itself, a type has no value. */
  readonly #open = new Set<Type>();

  constructor(readonly now: Date) {}

  /** Makes a whole credential, with the fields that an issuer sets. */
  makeCredential(credential: Credential, vocabulary: Vocabulary): unknown {
    const definition = compileDefinition(credential, vocabulary);
    const issued = assign(definition, seedBy(credential.id), this.now.getTime());
    return this.#makeObject(credential.type, FIELDS_SHOWN.credential, issued);
  }

  makeField({ type, name, examples }: Field): unknown {
    return this.#make(type, name, examples);
  }

  /** Says whether a value has no error as one of a type. */
  fits(value: unknown, type: Type): boolean {
    return value != null && isAccepted(value, concrete(type), this.now.getTime());
  }

  #make(type: Type, name: string, examples: readonly unknown[] = []): unknown {
    const example = examples.find((each) => this.fits(each, type));
    if (example !== undefined) return example;
    switch (type.kind) {
      case "named": {
        if (this.#open.has(type)) return undefined;
        this.#open.add(type);
        const value = this.#make(type.type, name, type.examples);
        this.#open.delete(type);
        return value;
      }
      case "object":
        return this.#makeOnce(type);
      case "union":
        for (const alternative of type.alternatives) {
          const value = this.#make(alternative.type, name);
          if (this.fits(value, type)) return value;
        }
        return this.#solve(type, undefined);
      case "list":
        return this.#settle(type, this.#guessList(type, name));
      case "map":
        return this.#settle(type, this.#guessMap(type, name));
      case "any":
        return "any value";
      default:
        return this.#settle(type, guessUsual(type, name, this.now));
    }
  }

  /** Makes an object once. One that could not be made inside another gets one more try outside it. */
  #makeOnce(type: ObjectType): unknown {
    const known = this.#objects.get(type);
    if (known !== undefined || (this.#objects.has(type) && this.#open.size > 1)) return known;
    const value = this.#makeObject(type, FIELDS_SHOWN.object);
    this.#objects.set(type, value);
    return value;
  }

  #makeObject(type: ObjectType, fieldsShown: number, issued?: JsonObject): unknown {
    const makePart = (field: Field): unknown => {
      const given = valueAt(issued, field.name);
      // No status list stands behind a sample, and a made-up entry would fail verification.
      const isStatus = field.role === "status-entries" || (Array.isArray(given) && given.length === 0);
      if (isStatus && !needsKey(field)) return undefined;
      return this.fits(given, field.type) ? given : this.makeField(field);
    };
    let room = fieldsShown - type.fields.filter(needsKey).length;
    const entries: [string, unknown][] = [];
    for (const field of type.fields) {
      if (!needsKey(field) && (room <= 0 || isDeprecated(field))) continue;
      const value = makePart(field);
      if (value === undefined && field.required) return undefined;
      if (needsKey(field)) entries.push([field.name, value ?? null]);
      else if (isWithin(LONGEST.optional, value) && room-- > 0) entries.push([field.name, value]);
    }
    const draft = Object.fromEntries(entries);
    if (!isWithin(LONGEST.any, draft)) return undefined;

    const mended = this.#mendObject(type, draft);
    if (!isObject(mended)) return undefined;
    // The fields that rules call for have the solver's bare values.
    const added = type.fields.filter(
      ({ name }) => Object.hasOwn(mended, name) && !Object.hasOwn(draft, name),
    );
    const filled = Object.fromEntries(
      added.map((field) => [field.name, makePart(field) ?? mended[field.name]]),
    );
    const better = added.length > 0 ? this.#mendObject(type, { ...mended, ...filled }) : undefined;
    return inFieldOrder(better ?? mended, type);
  }

  /** Makes an object keep its rules, if it can without changing the choices that the rules depend on. */
  #mendObject(type: ObjectType, draft: JsonObject): unknown {
    const choices = type.fields.flatMap(({ name, type: part, required }) => {
      const value = valueAt(draft, name);
      const isChoice =
        typeof value === "boolean" || (typeof value === "string" && concrete(part).kind === "enum");
      return required && isChoice ? equalTo({ path: [name], type: part }, [value]) : [];
    });
    const kept =
      type.rules.length > 0
        ? this.#solve(type, draft, [...choices, ...shunDeprecated(type)], true)
        : undefined;
    return kept ?? this.#solve(type, draft);
  }

  #guessList({ items, startsWith = [] }: ListType, name: string): unknown[] {
    if (startsWith.length > 0) return startsWith.map(([first]) => first);
    const item = this.#make(items, name);
    return item === undefined ? [] : [item];
  }

  /** Keys without a type mean something that the spec does not say, so such a map stays empty. */
  #guessMap(type: MapType, name: string): JsonObject {
    const key = type.keys && this.#make(type.keys.type, "key");
    const part = typeof key === "string" ? findKeyType(type, key) : undefined;
    const value = part && this.#make(part, name);
    return value === undefined ? {} : { [String(key)]: value };
  }

  #settle(type: Type, guess: unknown): unknown {
    return this.fits(guess, type) ? guess : (this.#solve(type, guess) ?? this.#solve(type, undefined));
  }

  /** Finds a valid value near a hint. Unless it is `strict`, it may have warnings where none can do without. */
  #solve(type: Type, hint: unknown, goals: readonly Condition[] = [], strict = false): unknown {
    for (const keeps of strict ? [() => true] : [() => true, isError]) {
      const outcome = solve({ type, goals, hint }, keeps, this.now.getTime());
      if (outcome.kind === "found" && this.fits(outcome.value, type)) return outcome.value;
    }
    return undefined;
  }
}

function guessUsual(type: ScalarType, name: string, now: Date): unknown {
  if (type.kind === "boolean") return true;
  if (type.kind === "enum") return type.values[0]?.value;
  if (type.kind === "number")
    return type.values?.[0] ?? guessScalar(narrow(type), name, seedBy(name), now.getTime());
  if (type.suggestions?.length) return type.suggestions[0];
  const words = kebabCase(name) || "text";
  const format = type.format?.name;
  if (format === undefined) return `Example ${words.replaceAll("-", " ")}`.slice(0, type.maxLength).trimEnd();
  if (format === "url" || format === "uri") return `https://example.com/${words}`;
  const isVaried = ["date", "date-time", "uuid"].includes(format);
  return (
    (isVaried ? undefined : SAMPLES[format]?.[0]) ?? guessScalar(type, name, seedBy(name), now.getTime())
  );
}

/** Keeps a number near its minimum: a bound is seldom a usual value. */
function narrow(type: Extract<Type, { kind: "number" }>): ScalarType {
  const { minimum, maximum = Infinity, multipleOf = 1 } = type;
  return minimum === undefined ? type : { ...type, maximum: Math.min(maximum, minimum + 100 * multipleOf) };
}

/** Gives chance that follows from a name alone, so that a new field changes no other's example. */
function seedBy(name: string): Random {
  return new Random(
    [...name].reduce((seed, character) => Math.imul(seed, 31) + character.charCodeAt(0), 7) >>> 0,
  );
}

function isWithin(characters: number, value: unknown): boolean {
  return value !== undefined && JSON.stringify(value).length <= characters;
}
