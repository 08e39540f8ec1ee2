import { chooseTone, type Listed, type Tone, tally } from "../findings.js";
import type { Workbench } from "./workbench.js";

/** Lists a spec's faults and contradictions as findings. */
export function listFaults({ diagnostics, files }: Workbench): (Listed & Workbench["diagnostics"][number])[] {
  return diagnostics.map((fault) => ({
    ...fault,
    path: "",
    place:
      files.length > 1 ? `${fault.file}, line ${fault.line}` : `Line ${fault.line}, column ${fault.column}`,
  }));
}

/** Says how far the compiler has got, and what it found. */
export function describeProgress(bench: Workbench): { tone: Tone; text: string } {
  const { done, isBroken } = bench;
  const faults = listFaults(bench);
  const failure = done.get("load") ?? done.get("lint");
  if (failure) return { tone: "bad", text: failure };
  if (!done.has("load")) return { tone: "neutral", text: "Compiling…" };
  if (isBroken) return { tone: "bad", text: `The spec does not compile: ${tally(faults)}.` };
  if (!done.has("lint")) return { tone: "neutral", text: "The spec compiles. Looking for contradictions…" };
  if (faults.length === 0) return { tone: "good", text: "The spec compiles, and has no contradictions." };
  return { tone: chooseTone(faults), text: `The spec compiles, but lint finds ${tally(faults)}.` };
}
