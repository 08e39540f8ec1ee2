import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@beltic/core/documents";
import { formatDiagnostic, ProjectError } from "@beltic/generators";
import { readSpecFiles } from "@beltic/generators/internal";
import { planSources } from "@beltic/generators/internal/compiler";
import { runPlan } from "@beltic/generators/internal/run";
import { nameReferencePage } from "../config/navigation.js";
import { locateOwn } from "../files.js";
import type { Bundled, PlaygroundSettings, Preset, ReferencePage } from "./bundled.js";
import { readExamples } from "./examples.js";
import { readClock, sampleMissing } from "./samples.js";
import { addTampered, signExamples } from "./tokens.js";

/** Gathers what the playground's page needs to work without the compiler. */
export async function gatherData(
  title: string,
  pages: string,
  settings: PlaygroundSettings,
): Promise<Bundled> {
  const own = await preparePreset(title, settings);
  return {
    own,
    small: await preparePreset("A small example", { spec: locateOwn("pages/example") }),
    startSmall: settings.startSmall ?? false,
    reference: Object.fromEntries(own.plan.credentials.map(({ id }) => [id, readReferencePage(pages, id)])),
  };
}

async function preparePreset(name: string, settings: PlaygroundSettings): Promise<Preset> {
  const sources = (await readSpecFiles(settings.spec)).sort((a, b) => (a.path < b.path ? -1 : 1));
  const { plan, diagnostics } = planSources(sources);
  if (!plan) throw new ProjectError(diagnostics.map(formatDiagnostic).join("\n"));
  const { definitions } = runPlan(plan);
  const now = settings.clock === undefined ? readClock() : new Date(settings.clock);
  const given =
    settings.examples === undefined ? [] : (await readExamples(settings.examples, definitions)).examples;
  given.sort((a, b) => Number(b.name === settings.firstExample) - Number(a.name === settings.firstExample));
  return {
    name,
    files: sources.map(({ path, bytes }) => ({ path, text: decodeText(bytes).text })),
    plan,
    clock: now.toISOString(),
    examples: [...given, ...sampleMissing(plan, given, now)],
    tokens: addTampered(settings.tokens ?? (await signExamples(plan, definitions, now))),
  };
}

function readReferencePage(pages: string, id: string): ReferencePage {
  const name = nameReferencePage(id);
  const file = join(pages, "reference", `${name}.md`);
  // While a site is served, the page of a new credential may not be written yet.
  const page = existsSync(file) ? readFileSync(file, "utf8") : "";
  return {
    path: `/reference/${encodeURIComponent(name)}.html`,
    anchors: page.match(/(?<=\bid=")(field|rule)-[^"]+/g) ?? [],
  };
}
