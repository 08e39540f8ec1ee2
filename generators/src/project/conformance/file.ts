import { readdir, readFile, stat } from "node:fs/promises";
import { join, resolve } from "node:path";
import { decodeText } from "@beltic/core/documents";
import type { AnsweredVariant, Place } from "../../analyse/variants/answers.js";
import type { Group } from "../../analyse/variants/variant.js";
import { guarded, ProjectError } from "../../project-error.js";

/** What validating a credential gives, without the messages. */
export interface Findings {
  readonly valid: boolean;
  readonly errors: readonly Place[];
  readonly warnings: readonly Place[];
}

/** What the runner reads of a conformance file. One from the first release has only `cases`. */
export interface ConformanceFile {
  readonly credential: string;
  readonly cases: readonly {
    readonly rule: string;
    readonly outcome: string;
    readonly now: string;
    readonly expected: Findings;
    readonly credential: unknown;
  }[];
  readonly now?: string;
  readonly bases?: Readonly<Record<string, unknown>>;
  readonly groups?: readonly Group<AnsweredVariant, string | number>[];
}

const SUFFIX = ".conformance.json";

const text = { type: "string" };
const flag = { type: "boolean" };
const list = (items: object): object => ({ type: "array", items });
const object = (required: Record<string, object>, optional: Record<string, object> = {}): object => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const places = list(object({ code: text, path: text }));
const path = { ...list({ type: ["string", "integer"], minimum: 0 }), maxItems: 1000 };
const variant = object(
  { about: text },
  {
    repeat: { type: "integer", minimum: 0, maximum: 100_000 },
    json: { type: "string", format: "json", pattern: "^[ -~]+$" },
    production: flag,
    strict: flag,
    profile: text,
    errors: places,
    warnings: places,
  },
);
const group = object(
  { from: { type: ["string", "integer"] }, variants: list(variant) },
  { now: text, patch: list(object({ path, value: {} })), path },
);
const expected = object({ valid: flag, errors: places, warnings: places });
const SCHEMA = {
  ...object(
    {
      credential: text,
      cases: list(object({ rule: text, outcome: text, now: text, expected, credential: {} })),
    },
    { now: text, bases: { type: "object" }, groups: list(group) },
  ),
  dependencies: { groups: ["now", "bases"] },
};

/** Finds the credential that a group starts from: a base by its name, or a rule's case by its position. */
export function findStart({ bases = {}, cases }: ConformanceFile, from: string | number): unknown {
  if (typeof from === "number") return cases[from]?.credential;
  return Object.hasOwn(bases, from) ? bases[from] : undefined;
}

/** Reads one conformance file, or all those in a folder, in order of name. */
export async function readConformanceFiles(cwd: string, source: string): Promise<ConformanceFile[]> {
  const names = await guarded("read", source, async () => {
    if (!(await stat(resolve(cwd, source))).isDirectory()) return [source];
    const entries = await readdir(resolve(cwd, source));
    return entries.filter((name) => name.endsWith(SUFFIX)).map((name) => join(source, name));
  });
  if (names.length === 0)
    throw new ProjectError(`The folder ${source} holds no file that ends in ${SUFFIX}.`);

  // Ajv is slow to load, and nothing else in the merged compiler needs it.
  const { Ajv } = await import("ajv");
  const formats = { json: (json: string): boolean => parseJson(json) !== undefined };
  const isFile = new Ajv({ allowUnionTypes: true, formats }).compile<ConformanceFile>(SCHEMA);
  const files: ConformanceFile[] = [];
  for (const name of names.sort()) {
    const refuse = (cause: string): ProjectError =>
      new ProjectError(`${name} is not a conformance file: ${cause}.`);
    const decoded = decodeText(await guarded("read", name, () => readFile(resolve(cwd, name))));
    const file = decoded.ok ? parseJson(decoded.text) : undefined;
    if (file === undefined) throw refuse("it is not JSON");
    if (!isFile(file))
      throw refuse(`${isFile.errors?.[0]?.instancePath || "it"} ${isFile.errors?.[0]?.message}`);
    const lost = file.groups?.findIndex(({ from }) => findStart(file, from) === undefined) ?? -1;
    if (lost >= 0) throw refuse(`/groups/${lost}/from names no base and no case`);
    files.push(file);
  }
  return files;
}

/** Parses JSON, and gives `undefined` for any other text. */
export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
