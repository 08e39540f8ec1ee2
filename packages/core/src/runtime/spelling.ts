import * as messages from "./messages.js";
import { fill } from "./templates.js";

/** Words the advice for a name that is not known: the one that was meant, or else to remove it. */
export function advise(meant: string | undefined): string {
  return meant === undefined
    ? messages.removeIt
    : fill(messages.didYouMean, { meant: JSON.stringify(meant) });
}

/** Finds the word that was most likely meant, if any is close: case and separators aside, a few slips away. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const written = bare(word);
  let best: string | undefined;
  let fewest = Math.min(3, Math.floor((written.length + 1) / 3)) + 1;
  for (const candidate of candidates) {
    const meant = bare(candidate);
    if (Math.abs(meant.length - written.length) >= fewest) continue;
    const slips = distance(written, meant);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}

function bare(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, "");
}

/** Counts the fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const swapped = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + (a[row - 1] === b[column - 1] ? 0 : 1),
        swapped ? (older[column - 2] ?? 0) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length] ?? 0;
}
