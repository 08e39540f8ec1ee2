import { type CharSet, JS } from "refa";

type Expression = ReturnType<JS.Parser["parse"]>["expression"];
type Element = Expression["alternatives"][number]["elements"][number];

/** A move on a character, or one on none that may be allowed only at the text's start, at its end, or before its end. */
interface Move {
  readonly on: CharSet | "nothing" | "start" | "end" | "more";
  readonly to: number;
}

/** All the states that a machine can be in after some text. The set after each character is worked out once. */
export interface StateSet {
  readonly id: number;
  readonly accepts: boolean;
  readonly moves: readonly Move[];
  readonly after: Map<number, StateSet>;
}

const MOST_STATES = 20_000;
const START = 0;
const ACCEPT = 1;

/** A regular expression as a state machine, so that texts can be derived from it and not only tested. */
export class Automaton {
  /** False when the pattern has a backreference, or a lookaround other than `(?!$)`, which the machine passes over. */
  exact = true;
  readonly characterSets = new Set<CharSet>();
  readonly #moves: Move[][] = [[], []];
  readonly #byEntered = new Map<string, StateSet>();
  readonly #sets = new Map<string, StateSet>();

  constructor(pattern: string) {
    const parse = (source: string): Expression =>
      JS.Parser.fromLiteral({ source, flags: "u" }).parse({
        backreferences: "unknown",
        simplify: false,
        maxNodes: Infinity,
      }).expression;
    this.#link(this.#choice(parse(`[^]*(?:${pattern})[^]*`).alternatives, START), "nothing", ACCEPT);
  }

  initial(): StateSet {
    return this.#getSet([START], ["nothing", "start"]);
  }

  next(set: StateSet, character: number): StateSet {
    let next = set.after.get(character);
    if (!next) {
      const reached = set.moves.filter(({ on }) => typeof on !== "string" && on.has(character));
      const entered = reached.map(({ to }) => to);
      // Most characters enter the same states as another.
      const key = entered.join();
      next = this.#byEntered.get(key) ?? this.#getSet(entered, ["nothing"]);
      this.#byEntered.set(key, next);
      set.after.set(character, next);
    }
    return next;
  }

  #getSet(entered: readonly number[], free: readonly Move["on"][]): StateSet {
    const states = this.#closure(entered, free);
    const key = `${free} ${states}`;
    const set = this.#sets.get(key) ?? {
      id: this.#sets.size,
      accepts: this.#closure(states, [...free, "end"]).includes(ACCEPT),
      moves: this.#closure(states, [...free, "more"])
        .flatMap((state) => this.#moves[state] ?? [])
        .filter(({ on }) => typeof on !== "string"),
      after: new Map(),
    };
    this.#sets.set(key, set);
    return set;
  }

  #closure(states: readonly number[], free: readonly Move["on"][]): number[] {
    const reached = new Set(states);
    for (const state of reached)
      for (const { on, to } of this.#moves[state] ?? []) if (free.includes(on)) reached.add(to);
    return [...reached].sort((a, b) => a - b);
  }

  #link(from: number, on: Move["on"], to = this.#moves.push([]) - 1): number {
    this.#moves[from]?.push({ on, to });
    return to;
  }

  /** Adds the moves for some alternatives from a state, and returns the state after them. */
  #choice(alternatives: Expression["alternatives"], from: number): number {
    const end = this.#moves.push([]) - 1;
    for (const { elements } of alternatives) {
      this.#link(
        elements.reduce((state, element) => this.#element(element, state), from),
        "nothing",
        end,
      );
    }
    return end;
  }

  #element(element: Element, from: number): number {
    switch (element.type) {
      case "CharacterClass":
        this.characterSets.add(element.characters);
        return this.#link(from, element.characters);
      case "Alternation":
        return this.#choice(element.alternatives, from);
      case "Quantifier":
        return this.#repetition(element, from);
      case "Assertion": {
        const anchor = readAnchor(element);
        if (anchor) return this.#link(from, anchor);
        this.exact = false;
        return from;
      }
      case "Unknown":
        this.exact = false;
        return from;
    }
  }

  #repetition({ alternatives, min, max }: Extract<Element, { type: "Quantifier" }>, from: number): number {
    const end = this.#moves.push([]) - 1;
    let state = from;
    for (let count = 0; count < (max === Infinity ? min : max) && this.#hasRoom(); count++) {
      if (count >= min) this.#link(state, "nothing", end);
      state = this.#choice(alternatives, state);
    }
    if (max === Infinity) {
      state = this.#link(state, "nothing");
      this.#link(this.#choice(alternatives, state), "nothing", state);
    }
    return this.#link(state, "nothing", end);
  }

  #hasRoom(): boolean {
    this.exact &&= this.#moves.length < MOST_STATES;
    return this.#moves.length < MOST_STATES;
  }
}

/** Recognises ^ and $, which the parser writes as "no character before" and "no character after". */
function readAnchor({
  kind,
  negate,
  alternatives,
}: Extract<Element, { type: "Assertion" }>): "start" | "end" | "more" | undefined {
  const [only, ...others] = alternatives.flatMap(({ elements }) => elements);
  if (!negate || alternatives.length > 1 || others.length > 0) return undefined;
  if (only?.type === "Assertion") return readAnchor(only) === "end" ? "more" : undefined;
  if (only?.type !== "CharacterClass" || !only.characters.isAll) return undefined;
  return kind === "behind" ? "start" : "end";
}
