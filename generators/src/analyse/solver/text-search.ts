import { CharBase } from "refa";
import { Automaton, type StateSet } from "./automaton.js";
import { found, IMPOSSIBLE, type Outcome, UNDECIDED } from "./outcome.js";

/** A text to find: one that matches some patterns and not others, with a length in code points. */
interface TextProblem {
  readonly patterns: readonly { readonly pattern: string; readonly wanted: boolean }[];
  readonly minLength: number;
  readonly maxLength: number;
}

const MOST_STATES = 5000;
const MOST_STEPS = 500_000;

/** The states of all the machines after some text. The ways on from there are worked out when they are first needed. */
interface State {
  readonly sets: readonly StateSet[];
  readonly accepted: boolean;
  ways?: Map<State, string>;
}

/** Finds the shortest such text, by running all the patterns' machines side by side, one length after another. */
export function searchText({ patterns, minLength, maxLength }: TextProblem): Outcome<string> {
  const machines = patterns.map(({ pattern }) => new Automaton(pattern));
  const alphabet = pickAlphabet(machines);
  const states = new Map<string, State>();
  const getState = (sets: readonly StateSet[]): State => {
    const key = sets.map(({ id }) => id).join();
    const state = states.get(key) ?? {
      sets,
      accepted: sets.every(({ accepts }, index) => accepts === patterns[index]?.wanted),
    };
    states.set(key, state);
    return state;
  };
  const listWays = (state: State): Map<State, string> => {
    const ways = new Map<State, string>();
    for (const character of alphabet) {
      const next = getState(state.sets.map((set, index) => machines[index]?.next(set, character) ?? set));
      if (!ways.has(next)) ways.set(next, String.fromCodePoint(character));
    }
    return ways;
  };

  let layer = new Map([[getState(machines.map((machine) => machine.initial())), ""]]);
  const seen = new Set<State>();
  let steps = 0;
  for (let length = 0; length <= maxLength && layer.size > 0; length++) {
    const next = new Map<State, string>();
    for (const [state, text] of layer) {
      if (length >= minLength) {
        if (state.accepted) return found(text);
        // Once the text is long enough, coming back to a state leads nowhere new.
        if (seen.has(state)) continue;
        seen.add(state);
      }
      if (states.size > MOST_STATES || ++steps > MOST_STEPS) return UNDECIDED;
      state.ways ??= listWays(state);
      for (const [target, character] of state.ways) if (!next.has(target)) next.set(target, text + character);
    }
    layer = next;
  }
  return machines.every(({ exact }) => exact) ? IMPOSSIBLE : UNDECIDED;
}

const FAVOURITES = [
  ..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890-_./:@+ !#$%&'()*,;<=>?[]^{|}~é",
].map((character) => character.codePointAt(0) ?? 0);

/** Picks one character from each class that the machines cannot tell apart, the most readable first. */
function pickAlphabet(machines: readonly Automaton[]): number[] {
  const classes = new CharBase(machines.flatMap(({ characterSets }) => [...characterSets])).sets;
  const rank = (character: number): number =>
    FAVOURITES.includes(character) ? FAVOURITES.indexOf(character) : FAVOURITES.length;
  const picks = classes.map(
    (set) => FAVOURITES.find((character) => set.has(character)) ?? set.ranges[0]?.min ?? 0,
  );
  return picks.length > 0 ? picks.sort((a, b) => rank(a) - rank(b)) : FAVOURITES.slice(0, 1);
}
