// The compiler's worker uses this too, so it imports nothing of Node's.
import { drawSample, type Plan } from "@beltic/generators/internal/compiler";
import type { Example } from "./bundled.js";

/** Makes up an example for each credential of a plan that has none among `given`. */
export function sampleMissing(plan: Plan, given: readonly Example[], now: Date): Example[] {
  return plan.credentials
    .filter(({ id }) => !given.some(({ type }) => type === id))
    .flatMap(({ id }) => {
      const sample = drawSample(plan, id, now);
      return sample
        ? { name: `A sample of ${id}`, type: id, text: `${JSON.stringify(sample, null, 2)}\n` }
        : [];
    });
}

/** Gives the present time to the minute, which is as fine as the playground's clock can be set. */
export function readClock(): Date {
  return new Date(new Date().setUTCSeconds(0, 0));
}
