import { isObject, type ValidationResult, validate, valueAt } from "@beltic/core/runtime";
import { type Credential, compileCheck, concrete, type Rule, type Type } from "../plan/index.js";
import { listPlaces } from "./places.js";
import { firstFound, found, type Outcome, UNDECIDED } from "./solver/outcome.js";
import type { Focus, Step } from "./solver/problem.js";
import { solve } from "./solver/solve.js";

/** A credential that the solver found, with what its validator says of it. */
export interface Example {
  readonly credential: unknown;
  readonly result: ValidationResult<unknown>;
}

export const isError = ({ severity }: Rule): boolean => severity === "error";

/** Finds credentials of one type. It returns none that its validator has not confirmed. */
export class Finder {
  /** Each rule of the credential and of the types inside it, with the way to the object that it tests. */
  readonly rules: ReadonlyMap<Rule, readonly Step[]>;
  readonly #byId: ReadonlyMap<string, Rule>;
  #base: { readonly credential: unknown } | undefined;
  readonly #byClock = new Map<Date, Finder>();

  constructor(
    readonly credential: Credential,
    readonly now: Date,
  ) {
    const rules = new Map<Rule, readonly Step[]>();
    for (const { type, steps } of listPlaces(credential.type)) {
      const object = concrete(type);
      for (const rule of object.kind === "object" ? object.rules : [])
        rules.set(rule, rules.get(rule) ?? steps);
    }
    this.rules = rules;
    this.#byId = new Map([...rules.keys()].map((rule) => [rule.id, rule]));
  }

  /** Gives the finder of the same credentials by a clock. */
  at(now: Date): Finder {
    if (now === this.now) return this;
    const finder = this.#byClock.get(now) ?? new Finder(this.credential, now);
    this.#byClock.set(now, finder);
    return finder;
  }

  /** Finds a credential with the right structure that is as the focus says, and breaks no rule that is to be kept. */
  find(focus: Focus | undefined, keeps: (rule: Rule) => boolean): Outcome<Example> {
    this.#base ??= { credential: this.#findBase() };
    return this.#search(focus, keeps, this.#base.credential);
  }

  /** Finds the sound credential from which every search starts, so that it has little to mend. */
  #findBase(): unknown {
    const base = firstFound([() => true, isError], (keeps) => this.#search(undefined, keeps, undefined));
    return base.kind === "found" ? base.value.credential : undefined;
  }

  #search(focus: Focus | undefined, keeps: (rule: Rule) => boolean, hint: unknown): Outcome<Example> {
    const outcome = solve({ type: this.credential.type, goals: [], hint, focus }, keeps, this.now.getTime());
    if (outcome.kind !== "found") return outcome;
    const credential = inFieldOrder(outcome.value, this.credential.type);
    const result = validate(compileCheck(this.credential), credential, { now: this.now });
    const isExcused = (rule: Rule | undefined): boolean => rule !== undefined && !keeps(rule);
    const confirmed = [...result.errors, ...result.warnings].every(({ code }) =>
      isExcused(this.#byId.get(code)),
    );
    return confirmed ? found({ credential, result }) : UNDECIDED;
  }

  /** Gives the rules that an example breaks. */
  brokenBy({ result }: Example): Rule[] {
    return [
      ...new Set([...result.errors, ...result.warnings].flatMap(({ code }) => this.#byId.get(code) ?? [])),
    ];
  }

  /** Finds rules that make a focus impossible between them, with none to spare. Call it only when `among` do. */
  culprits(focus: Focus | undefined, among: readonly Rule[]): Rule[] {
    const needed = new Set(among);
    for (const rule of among) {
      needed.delete(rule);
      if (this.find(focus, (each) => needed.has(each)).kind !== "impossible") needed.add(rule);
    }
    return among.filter((rule) => needed.has(rule));
  }
}

/** Puts the keys of each object in the order of its fields. */
export function inFieldOrder(value: unknown, type: Type): unknown {
  const object = concrete(type);
  if (object.kind !== "object" || !isObject(value)) return value;
  const present = object.fields.filter(({ name }) => Object.hasOwn(value, name));
  const ordered = Object.fromEntries(
    present.map((field) => [field.name, inFieldOrder(valueAt(value, field.name), field.type)]),
  );
  return present.length === Object.keys(value).length ? ordered : { ...value, ...ordered };
}
