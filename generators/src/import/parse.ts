import { dirname, relative } from "node:path";
import { isObject, type JsonObject, nearest, valueAt } from "@beltic/core/runtime";
import { quoted } from "../load/diagnostics.js";
import { ProjectError } from "../project-error.js";
import { KEYWORDS, losesKeys } from "./keywords.js";
import { loosenSchemas } from "./loosen.js";
import { nameAfterFile } from "./names.js";
import type { References } from "./references.js";
import { below, type Origin, type Report } from "./report.js";
import { type Constraints, listInPlace, reachable, type Schema } from "./schema.js";
import { ownFormat } from "./strings.js";
import { applyUnevaluated, type Evaluation } from "./unevaluated.js";

const DEEPEST = 200;
/** Keywords that have done their work once a schema is read. */
const CONSUMED = ["$schema", "$ref", "$anchor", "x-beltic", "title", "description", "examples", "deprecated"];
/** The other keywords of JSON Schema. A word that is in no list may be a misspelling. */
const ANNOTATIONS = ["$id", "id", "$comment", "default", "readOnly", "writeOnly", "$defs", "definitions"];
/** Keywords that came after draft 7, and so mean nothing in it. */
const LATER = [
  "prefixItems",
  "minContains",
  "maxContains",
  "dependentRequired",
  "dependentSchemas",
  "unevaluatedItems",
  "unevaluatedProperties",
];

/** Parses a schema with its references followed, and lists every schema inside it. */
export function parseSchema(
  root: string,
  { documents, follow }: References,
  report: Report,
): { root: Schema; parts: Schema[] } {
  /** By place. A recursive reference finds its target here before that is filled. */
  const read = new Map<string, Schema>();
  const links: { holder: Schema; target: Schema }[] = [];
  const evaluations = new Map<Schema, Evaluation>();
  const definitions: Origin[] = [];
  const formatOrigin = ({ file, pointer }: Origin): string => `${file ?? ""}#${pointer}`;
  let depth = 0;

  function parse(source: unknown, path: string, at: Origin): Schema {
    const known = read.get(formatOrigin(at));
    if (known) return known;
    if (source === false) return { at, kinds: [] };
    if (!isObject(source))
      return source === true
        ? { at }
        : (report.lose(at, "This is not a schema, so it is not checked.") ?? { at });
    if (++depth > DEEPEST)
      throw new ProjectError(`The schema and its references are nested past the limit of ${DEEPEST} levels.`);
    const schema: Schema = { at };
    read.set(formatOrigin(at), schema);
    parseKeywords(schema, keepEffective(source, path, at), path);
    depth--;
    return schema;
  }

  /** Leaves out the keywords that draft 7 and its forerunners ignore. */
  function keepEffective(source: JsonObject, path: string, at: Origin): JsonObject {
    if (!String(valueAt(documents.get(path), "$schema")).includes("draft-0")) return source;
    const entries = Object.entries(source).filter(([keyword]) => {
      if (LATER.includes(keyword))
        report.note(below(at, keyword), `The schema's draft has no ${keyword}, so it is left out.`);
      else if ("$ref" in source && KEYWORDS.has(keyword))
        report.lose(
          below(at, keyword),
          "Beside a reference, draft 7 ignores this, and so does the spec. Ajv checks it.",
        );
      else return true;
      return false;
    });
    return Object.fromEntries(entries);
  }

  function parseKeywords(schema: Schema, source: JsonObject, path: string): void {
    const { at } = schema;
    const { title, description, examples, deprecated, "x-beltic": facts } = source;
    const format = ownFormat(source);
    if (format) {
      Object.assign(schema, { kinds: ["string"], format, facts: { format } });
      return;
    }
    schema.facts = isObject(facts) ? facts : undefined;
    // An assurance check is rebuilt from the fields' annotations.
    if (schema.facts?.assuranceCheck && valueAt(valueAt(documents.get(path), "x-beltic"), "assurance"))
      return;
    if (schema.facts?.uniqueBy !== undefined)
      report.note(below(at, "x-beltic", "uniqueBy"), "The spec checks this again, which no schema can.");
    const advice = schema.facts?.deprecated;
    schema.words = {
      title: typeof title === "string" ? title : undefined,
      description: typeof description === "string" ? description : undefined,
      examples: Array.isArray(examples) ? examples : undefined,
      deprecated: deprecated === true ? (typeof advice === "string" ? advice : true) : undefined,
    };
    for (const [key, word] of Object.entries(schema.words))
      if (key in source && word === undefined && source[key] !== false)
        report.note(below(at, key), `This is no valid value of ${key}, so it is left out.`);
    const target = "$ref" in source ? parseReference(source, path, at) : undefined;
    if (target) {
      add(schema, { all: [target] });
      links.push({ holder: schema, target });
    }

    for (const [keyword, value] of Object.entries(source)) {
      const here = below(at, keyword);
      const reader = KEYWORDS.get(keyword);
      if (reader) {
        const inner = (part: unknown, ...keys: (string | number)[]): Schema =>
          parse(part, path, below(here, ...keys));
        const constraints = reader(value, { source, at: here, report, inner }, keyword);
        add(
          schema,
          constraints ??
            report.lose(here, `This is no valid value of ${keyword}, so it is not checked.`) ??
            {},
        );
      } else if ((keyword === "$defs" || keyword === "definitions") && isObject(value)) {
        definitions.push(...Object.keys(value).map((name) => below(here, name)));
      } else if (!CONSUMED.includes(keyword)) {
        const meant = nearest(keyword, [...KEYWORDS.keys(), ...CONSUMED, ...ANNOTATIONS]);
        const isSlip = meant !== undefined && !ANNOTATIONS.includes(keyword) && !keyword.startsWith("x-");
        const advice = isSlip ? ` Did you mean ${quoted(meant)}?` : "";
        report.note(here, `${quoted(keyword)} is left out. It changes no verdict.${advice}`);
      }
    }
    const part = (keyword: string): Schema | undefined =>
      keyword in source ? parse(source[keyword], path, below(at, keyword)) : undefined;
    const when = part("if");
    if (when) schema.branch = { when, so: part("then"), otherwise: part("else") };
    for (const keyword of ["then", "else"])
      if (!when && keyword in source)
        report.note(below(at, keyword), 'Without "if" this does nothing, so it is left out.');
    const isUnknown =
      ("$ref" in source && !target) ||
      "$dynamicRef" in source ||
      "$recursiveRef" in source ||
      losesKeys(source);
    evaluations.set(schema, {
      names: [...(schema.properties?.keys() ?? [])],
      patterns: [...(schema.patterns?.keys() ?? [])],
      rest: "additionalProperties" in source ? "all" : isUnknown ? "unknown" : "none",
      unevaluated: part("unevaluatedProperties"),
    });
  }

  function parseReference(source: JsonObject, from: string, holder: Origin): Schema | undefined {
    const at = below(holder, "$ref");
    const target = follow(from, holder.pointer, source.$ref);
    if (typeof target === "string")
      return report.lose(at, `This reference is not followed, so it allows anything. ${target}`);
    const { path, keys, value } = target;
    const origin = below(
      { ...(path !== root && { file: relative(dirname(root), path) }), pointer: "" },
      ...keys,
    );
    const schema = parse(value, path, origin);
    if (!schema.facts?.format) schema.name = keys.at(-1) ?? nameAfterFile(path);
    return schema;
  }

  const schema = parse(documents.get(root), root, { pointer: "" });
  for (const at of definitions)
    if (!read.has(formatOrigin(at))) report.note(at, "Nothing refers to this definition, so it is left out.");
  for (const { holder, target } of links) {
    if (!reachable([target], listInPlace).has(holder)) continue;
    holder.all = holder.all?.filter((part) => part !== target);
    const own = evaluations.get(holder);
    if (own) evaluations.set(holder, { ...own, rest: "unknown" });
    report.lose(
      below(holder.at, "$ref"),
      "This reference is recursive without stepping into the value, so it allows anything.",
    );
  }
  applyUnevaluated(evaluations, report);
  loosenSchemas(schema, report);
  return { root: schema, parts: [...read.values()] };
}

function add(schema: Schema, { all = [], properties, ...rest }: Constraints): void {
  Object.assign(schema, rest);
  const repeated: Schema[] = [];
  for (const [name, part] of properties ?? [])
    if (schema.properties?.has(name)) repeated.push({ at: part.at, properties: new Map([[name, part]]) });
  if (properties) schema.properties = new Map([...properties, ...(schema.properties ?? [])]);
  if (all.length + repeated.length > 0) schema.all = [...(schema.all ?? []), ...all, ...repeated];
}
