import { LINE_WIDTH } from "./syntax.js";

/** What a line has room for, beside its indent, the quotes and a comma. */
const WIDTH = LINE_WIDTH - '    r"",'.length;

const CHARACTER = String.raw`(?:\\(?:x\w{2}|u\w{4}|U\w{8}|.)|[^\\])`;
const QUANTIFIER = String.raw`(?:[*+?]|\{[\d,]+\})?\??`;
const CLASS = String.raw`\[(?:\\.|[^\\\]])*\]`;
const OPENING = String.raw`\((?:\?(?:[:=!]|<[=!]|P<\w+>|P=\w+\)))?`;
const TOKEN = new RegExp(`(?:${CLASS}|${OPENING}|[\\w-]{2,24}|${CHARACTER})${QUANTIFIER}`, "g");
const CLASS_MEMBER = new RegExp(String.raw`(?:^\[\^?)?${CHARACTER}(?:-${CHARACTER})?(?:\].*)?`, "g");

/** A place where a line may end. */
interface Break {
  readonly offset: number;
  /** How many groups are open there. */
  readonly depth: number;
}

/**
 * Writes a translated pattern as adjacent raw strings. A line ends between two tokens, inside as few groups
 * as it can. Only a class that is longer than a line is split, between its ranges.
 */
export function rawString(source: string): string {
  const breaks = listBreaks(source);
  const pieces: string[] = [];
  let start = 0;
  while (source.length - start > WIDTH) {
    const fitting = breaks.filter(({ offset }) => offset > start && offset <= start + WIDTH);
    // A line that is under a third full is worse than a break inside one more group.
    const cost = ({ offset, depth }: Break): number => (offset - start < WIDTH / 3 ? Infinity : depth);
    const { offset } = fitting.reduce((best, each) => (cost(each) <= cost(best) ? each : best));
    pieces.push(source.slice(start, offset));
    start = offset;
  }
  return [...pieces, source.slice(start)].map((piece) => `r"${piece}"`).join(" ");
}

function listBreaks(source: string): Break[] {
  let depth = 0;
  return [...source.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    // An alternative reads best on a line of its own, and a closing bracket on the line of what it closes.
    const before = {
      offset: index,
      depth: token === "|" ? depth - 0.5 : token[0] === ")" ? depth + 1 : depth,
    };
    if (token[0] === ")") depth--;
    else if (token[0] === "(" && !token.startsWith("(?P=")) depth++;
    const members = token.length > WIDTH ? [...token.matchAll(CLASS_MEMBER)].slice(1) : [];
    return [before, ...members.map((member) => ({ offset: index + member.index, depth: depth + 1 }))];
  });
}
