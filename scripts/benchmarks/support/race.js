/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * Runs the contestants in turn, round after round and each round in another order, so that a busy machine or a
 * warm cache favours none.
 *
 * @template {string} Name
 * @param {Record<Name, () => unknown>} contestants Each does one round's work, and throws on a wrong answer. It may
 * return its own time in milliseconds.
 * @param {{ rounds: number, operations: number, warmUp?: number }} plan
 */
export async function race(contestants, { rounds, operations, warmUp = 3 }) {
  const runners = Object.entries(contestants).map(([name, run]) => ({
    name,
    run,
    times: /** @type {number[]} */ ([]),
  }));
  for (let round = -warmUp; round < rounds; round++) {
    const first = (round + warmUp) % runners.length;
    for (const { run, times } of [...runners.slice(first), ...runners.slice(0, first)]) {
      const start = performance.now();
      const own = await run();
      if (round >= 0) times.push((typeof own === "number" ? own : performance.now() - start) / operations);
    }
  }
  /** @param {Name} name */
  const findTimes = (name) => runners.find((runner) => runner.name === name)?.times ?? [];
  return {
    /** The median time of one operation, in milliseconds. @param {Name} name */
    time: (name) => median(findTimes(name)),
    /** The median, over the rounds, of how many times longer one took than another. @param {Name} slow @param {Name} fast */
    ratio: (slow, fast) =>
      median(findTimes(slow).map((time, round) => time / (findTimes(fast)[round] ?? NaN))),
  };
}

/** @param {number} milliseconds */
export function duration(milliseconds) {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(2)} s`;
  return milliseconds >= 1
    ? `${milliseconds.toPrecision(3)} ms`
    : `${(milliseconds * 1000).toPrecision(3)} µs`;
}

/**
 * Prints a result. One that misses its target makes the benchmark fail.
 *
 * @param {string} text
 * @param {string} [target]
 * @param {boolean} [isMet]
 */
export function report(text, target, isMet) {
  console.log(target ? `${text} (target ${target}: ${isMet ? "met" : "MISSED"})` : text);
  if (target && !isMet) process.exitCode = 1;
}

/**
 * Prints how many times faster `ours` is than another contestant.
 *
 * @template {string} Name
 * @param {Awaited<ReturnType<typeof race<Name | "ours">>>} result
 * @param {string} work
 * @param {Name} peer
 * @param {number} [least]
 */
export function reportRatio({ time, ratio }, work, peer, least) {
  const times = ratio(peer, "ours");
  const text = `${work}: ${duration(time("ours"))}; ${peer}: ${duration(time(peer))}; ${times.toFixed(2)}x`;
  report(text, least === undefined ? undefined : `${least}x`, times >= (least ?? 0));
}

/** @param {unknown} isRight @param {string} who */
export function demand(isRight, who) {
  if (!isRight) throw new Error(`${who} gave a wrong answer.`);
}
