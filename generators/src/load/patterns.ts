import { type CharSet, JS } from "refa";
import type { Reporter } from "./diagnostics.js";
import type { Word } from "./nodes.js";

/** Returns the pattern, if it is valid under the `u` flag and cannot backtrack exponentially. */
export function resolvePattern(word: Word | undefined, reporter: Reporter): string | undefined {
  if (!word) return undefined;
  try {
    new RegExp(word.text, "u");
  } catch (error) {
    const cause = String(error).split(": ").at(-1);
    const advice =
      cause === "Invalid escape" ? " Put a backslash only before a character with a special meaning." : "";
    return reporter.error(
      "invalid-pattern",
      word.at,
      `This pattern is invalid under the u flag: ${cause}.${advice}`,
    );
  }
  if (backtracksExponentially(word.text)) {
    const message =
      "This pattern can backtrack exponentially, because a repeated group matches some text in more than one way. " +
      "Remove the inner repetition, or make the alternatives distinct.";
    return reporter.error("invalid-pattern", word.at, message);
  }
  return word.text;
}

/** A character class of the pattern, and those that can match next. A repeat in `next` is a second way there. */
interface Position {
  readonly characters: CharSet;
  readonly next: Position[];
  readonly index: number;
}

interface Fragment {
  readonly first: readonly Position[];
  readonly last: readonly Position[];
  readonly optional: boolean;
}

type Expression = ReturnType<JS.Parser["parse"]>["expression"];
type Element = Expression["alternatives"][number]["elements"][number];

const NOTHING: Fragment = { first: [], last: [], optional: true };
/** A repetition up to a higher count than this is treated as endless. */
const MOST_COPIES = 8;
const MOST_POSITIONS = 2000;
const MOST_STEPS = 2_000_000;

/**
 * Builds the pattern's position automaton, and looks for a position that can return to itself by two routes
 * over the same text. Each lap then doubles the routes that a failing match must try.
 */
function backtracksExponentially(pattern: string): boolean {
  if (!/\)[*+{]/.test(pattern)) return false;
  const positions: Position[] = [];

  const sequence = (a: Fragment, b: Fragment): Fragment => {
    for (const position of a.last) position.next.push(...b.first);
    return {
      first: a.optional ? [...a.first, ...b.first] : a.first,
      last: b.optional ? [...a.last, ...b.last] : b.last,
      optional: a.optional && b.optional,
    };
  };
  const choice = (alternatives: Expression["alternatives"]): Fragment => {
    const parts = alternatives.map(({ elements }) => elements.map(buildFragment).reduce(sequence, NOTHING));
    return {
      first: parts.flatMap(({ first }) => first),
      last: parts.flatMap(({ last }) => last),
      optional: parts.some(({ optional }) => optional),
    };
  };
  const repetition = ({ alternatives, min, max }: Extract<Element, { type: "Quantifier" }>): Fragment => {
    const endless = max > MOST_COPIES && max > min;
    const copies = Math.min(endless ? Math.max(min, 1) : max, MOST_COPIES);
    let whole = NOTHING;
    for (let copy = copies; copy > 0; copy--) {
      const body = choice(alternatives);
      if (endless && copy === copies) sequence(body, body);
      whole = sequence(body, whole);
      if (copy > min) whole = { ...whole, optional: true };
    }
    return whole;
  };
  function buildFragment(element: Element): Fragment {
    if (positions.length > MOST_POSITIONS || element.type === "Unknown") return NOTHING;
    if (element.type === "Quantifier") return repetition(element);
    if (element.type === "CharacterClass") {
      const position: Position = { characters: element.characters, next: [], index: positions.length };
      positions.push(position);
      return { first: [position], last: [position], optional: false };
    }
    // A lookaround consumes nothing, but its own loops count.
    const inner = choice(element.alternatives);
    return element.type === "Assertion" ? NOTHING : inner;
  }

  const parser = JS.Parser.fromLiteral({ source: pattern, flags: "u" });
  choice(
    parser.parse({ backreferences: "unknown", simplify: false, maxNodes: Infinity }).expression.alternatives,
  );
  const budget = { steps: MOST_STEPS };
  return positions.some((position) => hasTwoLaps(position, budget));
}

function hasTwoLaps(start: Position, budget: { steps: number }): boolean {
  const seen = new Set<string>();
  const pending: [Position, Position, boolean][] = [[start, start, false]];
  for (const [a, b, parted] of pending) {
    for (const [wayA, nextA] of a.next.entries()) {
      for (const [wayB, nextB] of b.next.entries()) {
        if (budget.steps-- < 0) return false;
        if (nextA.characters.isDisjointWith(nextB.characters)) continue;
        const differs = parted || wayA !== wayB;
        if (differs && nextA === start && nextB === start) return true;
        const key = `${nextA.index} ${nextB.index} ${differs}`;
        if (!seen.has(key)) pending.push([nextA, nextB, differs]);
        seen.add(key);
      }
    }
  }
  return false;
}
