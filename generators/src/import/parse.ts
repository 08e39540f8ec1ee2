import { dirname, relative } from "node:path";
import { isObject, type JsonObject, valueAt } from "@beltic/core/runtime";
import { quoted } from "../load/diagnostics.js";
import { ProjectError } from "../project-error.js";
import { nameAfterFile } from "./addresses.js";
import { KEYWORDS } from "./keywords.js";
import type { References } from "./references.js";
import { below, type Origin, type Report } from "./report.js";
import { type Constraints, flattened, type Schema } from "./schema.js";
import { ownFormat } from "./strings.js";

const DEEPEST = 200;
/** Keywords that have done their work once a schema is read. */
const CONSUMED = ["$schema", "$ref", "$anchor", "x-beltic", "title", "description", "examples"];

/** Parses a schema with its references followed, and lists every schema inside it. */
export function parseSchema(
  root: string,
  { documents, follow }: References,
  report: Report,
): { root: Schema; parts: Schema[] } {
  /** By place. A schema that is still being read has `undefined`. */
  const read = new Map<string, Schema | undefined>();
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
    read.set(formatOrigin(at), undefined);
    const schema = parseKeywords(source, path, at);
    read.set(formatOrigin(at), schema);
    depth--;
    return schema;
  }

  function parseKeywords(source: JsonObject, path: string, at: Origin): Schema {
    const format = ownFormat(source);
    if (format) return { at, kinds: ["string"], format, facts: { format } };
    const { title, description, examples, "x-beltic": facts } = source;
    const schema: Schema = { at, facts: isObject(facts) ? facts : undefined };
    // An assurance check is rebuilt from the fields' annotations.
    if (schema.facts?.assuranceCheck && valueAt(valueAt(documents.get(path), "x-beltic"), "assurance"))
      return schema;
    schema.words = {
      title: typeof title === "string" ? title : undefined,
      description: typeof description === "string" ? description : undefined,
      examples: Array.isArray(examples) ? examples : undefined,
    };
    for (const [key, word] of Object.entries(schema.words))
      if (key in source && word === undefined)
        report.note(below(at, key), `This is no valid value of ${key}, so it is left out.`);
    if ("$ref" in source) add(schema, { all: parseReference(source, path, at) });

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
        report.note(here, `${quoted(keyword)} is left out. It changes no verdict.`);
      }
    }
    const part = (keyword: string): Schema | undefined =>
      keyword in source ? parse(source[keyword], path, below(at, keyword)) : undefined;
    const when = part("if");
    if (when) schema.branch = { when, so: part("then"), otherwise: part("else") };
    for (const keyword of ["then", "else"])
      if (!when && keyword in source)
        report.note(below(at, keyword), 'Without "if" this does nothing, so it is left out.');
    const unevaluated = part("unevaluatedProperties");
    if (unevaluated && source.unevaluatedProperties !== true) closeOver(schema, unevaluated, report);
    return schema;
  }

  function parseReference(source: JsonObject, from: string, holder: Origin): Schema[] {
    const at = below(holder, "$ref");
    const target = follow(from, holder.pointer, source.$ref);
    if (typeof target === "string")
      return report.lose(at, `This reference is not followed, so it allows anything. ${target}`) ?? [];
    const { path, keys, value } = target;
    const origin = below(
      { ...(path !== root && { file: relative(dirname(root), path) }), pointer: "" },
      ...keys,
    );
    if (read.has(formatOrigin(origin)) && !read.get(formatOrigin(origin)))
      return (
        report.lose(
          at,
          "This reference is recursive, and no type may contain itself, so it allows anything.",
        ) ?? []
      );
    const isOld = String(valueAt(documents.get(from), "$schema")).includes("draft-0");
    if (isOld && Object.keys(source).some((keyword) => KEYWORDS.has(keyword)))
      report.lose(
        at,
        "The keywords beside this reference are checked, as Ajv does. Draft 7 itself ignores them.",
      );
    const schema = parse(value, path, origin);
    if (!schema.facts?.format) schema.name = keys.at(-1) ?? nameAfterFile(path);
    return [schema];
  }

  const schema = parse(documents.get(root), root, { pointer: "" });
  for (const at of definitions)
    if (!read.has(formatOrigin(at))) report.note(at, "Nothing refers to this definition, so it is left out.");
  return { root: schema, parts: [...read.values()].filter((part) => part !== undefined) };
}

function add(schema: Schema, { all, properties, ...rest }: Constraints): void {
  Object.assign(schema, rest);
  const repeated: Schema[] = [];
  for (const [name, part] of properties ?? [])
    if (schema.properties?.has(name)) repeated.push({ at: part.at, properties: new Map([[name, part]]) });
  if (properties) schema.properties = new Map([...properties, ...(schema.properties ?? [])]);
  if (all?.length || repeated.length) schema.all = [...(schema.all ?? []), ...(all ?? []), ...repeated];
}

/**
 * Turns `unevaluatedProperties` into `additionalProperties` over all parts, as long as none of them is
 * conditional.
 */
function closeOver(schema: Schema, unevaluated: Schema, report: Report): void {
  const parts = flattened([schema]);
  if (parts.some(({ others }) => others)) return;
  const names = new Set(parts.flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
  const addsNames = (part: Schema): boolean =>
    Boolean(part.others) ||
    [...(part.properties?.keys() ?? [])].some((name) => !names.has(name)) ||
    [
      ...(part.anyOf ?? []),
      ...(part.oneOf ?? []),
      part.branch?.when,
      part.branch?.so,
      part.branch?.otherwise,
    ].some((inner) => {
      report.spend();
      return inner && flattened([inner]).some(addsNames);
    });
  if (
    parts.some(addsNames) ||
    [...report.lost.values()].some(({ pointer }) => pointer.includes("/patternProperties/"))
  ) {
    report.lose(unevaluated.at, "Which keys this covers depends on the value, so any other key is allowed.");
    return;
  }
  schema.properties = new Map(
    [...names].map((name) => [name, schema.properties?.get(name) ?? { at: schema.at }]),
  );
  schema.others = unevaluated;
}
