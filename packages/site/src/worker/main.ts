// The compiler, in a worker. A spec is only ever read here, and the code that is made of it goes back as text.
import {
  type Assets,
  emitOutput,
  lintSources,
  planSources,
  provideAssets,
} from "@beltic/generators/internal/compiler";
import { readClock, sampleMissing } from "../playground/samples.js";
import type { Answers, Question, Reply } from "./messages.js";
import { fetchRuff } from "./ruff.js";

declare const self: {
  onmessage: (event: { data: Question }) => void;
  postMessage(reply: Reply): void;
};

const lists = JSON.parse(COMPILER_ASSETS);
const assets: Assets = {
  files: new Map(lists.files),
  typescript: new Map(lists.typescript),
  python: new Map(lists.python),
};
provideAssets(assets);

async function answer({ job, files }: Question): Promise<Answers[keyof Answers]> {
  const sources = files.map(({ path, text }) => ({ path, bytes: new TextEncoder().encode(text) }));
  if (job === "lint") return lintSources(sources);
  const { plan, diagnostics } = planSources(sources);
  if (job === "load") {
    const now = readClock();
    const compiled = plan && { plan, examples: sampleMissing(plan, [], now), clock: now.toISOString() };
    return { diagnostics, compiled };
  }
  if (job === "python") await fetchRuff();
  return plan ? emitOutput(plan, job, assets) : [];
}

self.onmessage = async ({ data }) => {
  try {
    self.postMessage({ answer: await answer(data) });
  } catch (error) {
    self.postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
};
