import { resolve } from "node:path";
import { isObject, valueAt } from "@beltic/core/runtime";
import { quoted, Reporter } from "../load/diagnostics.js";
import { RESERVED_RULE_IDS } from "../load/rules.js";
import { resolveVocabulary } from "../load/vocabulary.js";
import { exportedNames, Names } from "../model/names.js";
import { ProjectError } from "../project-error.js";
import type { Conversion, Data } from "./draft.js";
import type { ImportOptions, ImportResult } from "./index.js";
import { structureData } from "./layout.js";
import { makeName, nameAfterFile } from "./names.js";
import { convertObject } from "./objects.js";
import { parseSchema } from "./parse.js";
import { resolveReferences } from "./references.js";
import { below, Report } from "./report.js";
import { accepts, flattened, inferKinds, isRule, isTrivial, type Schema } from "./schema.js";
import { settled } from "./settle.js";
import { logicIn } from "./types.js";
import { readUrlMap } from "./url-map.js";
import { noteUnplacedWords, take } from "./words.js";

const NAME = /^[A-Z][A-Za-z0-9]*$/;

export async function importCredential(file: string, options: ImportOptions): Promise<ImportResult> {
  if (options.name !== undefined && !NAME.test(options.name))
    throw new ProjectError(
      `The name ${quoted(options.name)} must be PascalCase, such as MembershipCredential.`,
    );
  const path = resolve(file);
  const report = new Report();
  const { root, parts: everyPart } = parseSchema(
    path,
    await resolveReferences(path, options.content, await readUrlMap(options.map ?? {})),
    report,
  );
  if (isTrivial(root))
    throw new ProjectError(
      `${path} has no keyword of JSON Schema that can be carried over. ${[...report.lost.values()][0]?.message ?? "Is it a schema?"}`,
    );
  if (!inferKinds(root).includes("object"))
    throw new ProjectError(`${path} describes no object, so it cannot be a credential.`);
  if (inferKinds(root).length > 1 || accepts(root, null))
    report.lose(root.at, "A credential must be an object, though the schema allows other values too.");

  const parts = flattened([root]);
  // The words of a rule are about that rule.
  const structure = parts.filter((part) => !isRule(part));
  const titled = makeName(take(structure, "title")?.replace(/ v\d[\d.]*$/i, "") ?? "");
  const name =
    options.name ??
    [titled, makeName(nameAfterFile(path))].find((each) => NAME.test(each)) ??
    "ImportedCredential";
  const { plain, valid, views, view } = exportedNames({ typeName: name });
  const { profiles } = resolveVocabulary(undefined, new Reporter());
  const typeNames = new Names([plain, valid, views, ...profiles.map(view)]);
  const conversion: Conversion = {
    report,
    isGenerated: root.facts?.credential !== undefined,
    typeNames,
    ruleIds: new Set(RESERVED_RULE_IDS),
    shared: new Map(),
    unfinished: [],
    ruleWriters: [],
    counting: new Map(),
    origins: new WeakMap(),
  };

  const description = take(structure, "description");
  const draft = convertObject(structure, logicIn(parts), conversion, { isCredential: true });
  for (const writeRules of conversion.ruleWriters) writeRules();
  const { version, mediaType, claims, defaultSubject, envelope } = root.facts ?? {};
  const data: Data = {
    name,
    version: typeof version === "string" && /^\d+\.\d+\.\d+$/.test(version) ? version : "1.0.0",
    ...{ description, mediaType, claims, defaultSubject, envelope },
    assurance: assuranceData(root, parts),
    ...structureData(draft, conversion),
  };
  const yaml = settled(data, conversion);
  noteUnplacedWords(everyPart, report);
  noteUnwritten(root, report);
  return { name, yaml, lost: report.listLost(), notes: [...report.notes.values()] };
}

function assuranceData({ facts }: Schema, parts: readonly Schema[]): Data | undefined {
  if (!isObject(facts?.assurance)) return undefined;
  const { overall, entries, level } = facts.assurance;
  const dotted = (path: unknown): string => [path].flat().join(".");
  const checks = parts.flatMap(({ facts: { assuranceCheck, rule: id, ref, severity, message } = {} }) =>
    assuranceCheck ? [[assuranceCheck, { id, ref, severity, message }]] : [],
  );
  return {
    overall: [overall].flat().map(dotted),
    entries: dotted(entries),
    level,
    checks: checks.length > 0 ? Object.fromEntries(checks) : undefined,
  };
}

/** Notes what the spec behind one of Beltic's own schemas had, and the schema does not. */
function noteUnwritten({ at, facts }: Schema, report: Report): void {
  if (facts?.credential === undefined) return;
  const annotation = below(at, "x-beltic");
  report.note(
    annotation,
    'A schema holds no "disclose" overrides for profiles. Until they are back, sensitivity alone decides what a profile sees.',
  );
  if (facts.strictness === "strict")
    report.note(
      below(annotation, "strictness"),
      "Each rule has its severity back, so this schema's verdicts are those of --strict.",
    );
  for (const [index, omission] of (Array.isArray(facts.omitted) ? facts.omitted : []).entries())
    report.note(
      below(annotation, "omitted", index),
      `The schema has this only in words, so it has no rule: ${valueAt(omission, "clause")}`,
    );
}
