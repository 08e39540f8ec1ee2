import { type AST, RegExpParser } from "@eslint-community/regexpp";
import { escapeCodePoint } from "./syntax.js";

/** A pattern for Python's `re` with the flag `ASCII`, or the reason why there is none. */
export type Translation = { readonly source: string } | { readonly obstacle: string };

const MOST_REPEATS = 2 ** 32 - 2;
const MOST_NESTING = 100;
const LAST_CODE_POINT = 0x10ffff;

class Obstacle extends Error {}

/** Translates an ECMAScript pattern for the flag `u` into one that finds a match in exactly the same texts. */
export function translatePattern(pattern: string): Translation {
  const { alternatives } = new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode: true });
  try {
    return { source: spellChoice(alternatives) };
  } catch (error) {
    if (error instanceof Obstacle) return { obstacle: error.message };
    throw error;
  }
}

function spellChoice(alternatives: readonly AST.Alternative[]): string {
  if (alternatives[0] && listAncestors(alternatives[0]).length > MOST_NESTING * 2)
    throw new Obstacle("its groups are nested too deeply. Write it with fewer");
  return alternatives.map(({ elements }) => elements.map(spell).join("")).join("|");
}

function spell(node: AST.Element): string {
  switch (node.type) {
    case "Character":
      return spellCharacter(node.value, "\\^$.*+?()[]{}|");
    case "CharacterSet":
      if (node.kind === "any") return "[^\\n\\r\\u2028\\u2029]";
      return node.kind === "digit" || node.kind === "word" ? node.raw : spellClass(spellMember(node), false);
    case "CharacterClass":
      return spellClass(node.elements.map(spellMember).join(""), node.negate);
    case "Group":
      if (node.modifiers)
        throw new Obstacle("Python's flags mean other things. List both cases of each letter");
      return `(?:${spellChoice(node.alternatives)})`;
    case "CapturingGroup":
      return `(?${node.references.length > 0 ? `P<g${node.start}>` : ":"}${spellChoice(node.alternatives)})`;
    case "Quantifier":
      if ([node.min, node.max].some((count) => count > MOST_REPEATS && count < Infinity))
        throw new Obstacle(`Python repeats at most ${MOST_REPEATS} times. Use a lower count`);
      return spellRepeat(node);
    case "Assertion":
      return spellAssertion(node);
    case "Backreference":
      return `(?P=g${findSettledGroup(node).start})`;
    case "ExpressionCharacterClass":
      throw new TypeError("Only the flag v has operations on classes.");
  }
}

function spellRepeat({ element, min, max, greedy, raw }: AST.Quantifier): string {
  const isPlainGroup =
    element.type === "Group" || (element.type === "CapturingGroup" && element.references.length === 0);
  if (min > 0 || max !== 1 || !isPlainGroup) return spell(element) + raw.slice(element.raw.length);
  // Python runs a choice with an empty side faster than an optional group.
  const inside = spell(element).slice("(?:".length, -1);
  return greedy ? `(?:${inside}|)` : `(?:|${inside})`;
}

function spellAssertion(node: AST.Assertion): string {
  switch (node.kind) {
    case "start":
      return "^";
    case "end":
      return "\\Z";
    case "word":
      // Before 3.14, Python's \B fails on empty text.
      return node.negate ? "(?!\\b)" : "\\b";
    case "lookahead":
      return `(?${node.negate ? "!" : "="}${spellChoice(node.alternatives)})`;
    case "lookbehind": {
      // Python wants one length for each lookbehind, so each alternative gets its own.
      const parts = node.alternatives.map((alternative) => {
        if (Number.isNaN(measure(alternative)))
          throw new Obstacle(
            "Python looks behind only by a fixed length. List each length as an alternative",
          );
        return `(?<${node.negate ? "!" : "="}${spellChoice([alternative])})`;
      });
      return node.negate || parts.length === 1 ? parts.join("") : `(?:${parts.join("|")})`;
    }
  }
}

/** Counts the characters that a part matches, or gives `NaN` if that varies. */
function measure(node: AST.Element | AST.Alternative): number {
  switch (node.type) {
    case "Alternative":
      return node.elements.reduce((sum, element) => sum + measure(element), 0);
    case "Group":
    case "CapturingGroup": {
      const [length = NaN, ...others] = new Set(node.alternatives.map(measure));
      return others.length === 0 ? length : NaN;
    }
    case "Quantifier":
      return node.min === node.max ? node.min * measure(node.element) : NaN;
    case "Assertion":
      return 0;
    case "Backreference":
      return NaN;
    default:
      return 1;
  }
}

/** Finds a backreference's group, if that has matched exactly once by then. Otherwise the two languages differ. */
function findSettledGroup(node: AST.Backreference): AST.CapturingGroup {
  const around = listAncestors(node);
  const group = node.ambiguous ? undefined : node.resolved;
  const isSettled =
    group &&
    group.end <= node.start &&
    around.includes(group.parent) &&
    !listAncestors(group).some(({ type }) => type === "Quantifier") &&
    !around.some((each) => each.type === "Assertion" && each.kind === "lookbehind");
  if (isSettled) return group;
  throw new Obstacle(
    `Python reads ${node.raw} differently unless its group has matched exactly once before it. Spell out the alternatives`,
  );
}

function listAncestors({ parent }: AST.Node): AST.Node[] {
  return parent ? [parent, ...listAncestors(parent)] : [];
}

function spellClass(members: string, negate: boolean): string {
  return members ? `[${negate ? "^" : ""}${members}]` : `[${negate ? "" : "^"}\\s\\S]`;
}

function spellMember(node: AST.CharacterClassElement): string {
  if (node.type === "Character") return spellRange(node.value, node.value);
  if (node.type === "CharacterClassRange") return spellRange(node.min.value, node.max.value);
  const isAscii = node.type === "CharacterSet" && (node.kind === "digit" || node.kind === "word");
  return isAscii ? node.raw : expandSet(node.raw);
}

const expanded = new Map<string, string>();

/** Lists the ranges of `\s` or `\p{…}`. It asks this engine, whose answer is the one to agree with. */
function expandSet(set: string): string {
  let ranges = expanded.get(set);
  if (ranges !== undefined) return ranges;
  const regex = new RegExp(set, "u");
  const has = (code: number): boolean => code <= LAST_CODE_POINT && regex.test(String.fromCodePoint(code));
  ranges = "";
  for (let code = 0; code <= LAST_CODE_POINT; code++) {
    if (!has(code)) continue;
    const first = code;
    while (has(code + 1)) code++;
    ranges += spellRange(first, code);
  }
  expanded.set(set, ranges);
  return ranges;
}

function spellRange(first: number, last: number): string {
  // Python reserves a doubled &, ~ or | for operations on sets.
  return [...new Set([first, last])].map((code) => spellCharacter(code, "\\[]^-&~|")).join("-");
}

function spellCharacter(code: number, special: string): string {
  const character = String.fromCodePoint(code);
  if (code < 0x20 || code > 0x7e || character === '"') return escapeCodePoint(code);
  return special.includes(character) ? `\\${character}` : character;
}
