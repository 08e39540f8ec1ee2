import { rulesOf } from "../../model/rules.js";
import type { Credential, PlacedRule, Spec, Vocabulary } from "../../model/spec.js";
import { definitionsIn, type Field, needsKey, type TypeDefinition } from "../../model/types.js";
import { describeRule, listed } from "../../model/wording.js";
import { ruleAnchor } from "./cases.js";
import { disclosureRows } from "./disclosure.js";
import { type FieldRow, fieldRows, limitsOf, nestedRows, otherKeys, typeName } from "./fields.js";
import { code, lines, MARKDOWN, text } from "./markdown.js";

/** A credential whose id is `index` must not take the place of the index. */
export function pagePath({ id }: Credential): string {
  return id.toLowerCase() === "index" ? `${id}.credential.md` : `${id}.md`;
}

/** What `index.hbs` reads. */
export function indexPage({ credentials, vocabulary }: Spec): object {
  return {
    vocabulary,
    credentials: credentials.map((credential) => ({
      credential,
      link: encodeURIComponent(pagePath(credential)).replaceAll("(", "%28").replaceAll(")", "%29"),
      ruleCount: rulesOf(credential).length,
    })),
  };
}

/** What `credential.hbs` reads. Values from the model are raw, and the template escapes them. */
export function credentialPage(credential: Credential, vocabulary: Vocabulary): object {
  const categories = categoriesOf(credential.type.fields);
  const definitions = [...definitionsIn(credential.type)];
  const types = definitions.map(({ name, description, type }) => ({
    name,
    description,
    summary: lines(`Type: ${typeName(type)}.`, ...limitsOf(type)),
    rows: nestedRows(type, ""),
  }));
  const rows = [
    ...categories.flatMap((category) => category.rows),
    ...types.flatMap((type) => type.rows.map((row) => ({ ...row, path: `${type.name}.${row.path}` }))),
  ];
  const { assurance } = credential;
  return {
    credential,
    vocabulary,
    requiredCount: credential.type.fields.filter(needsKey).length,
    otherKeys: credential.type.others && lines(...otherKeys(credential.type.others)),
    categories,
    types,
    rules: rulesOf(credential).map((placed) => ruleRow(placed, definitions)),
    assured: rows.filter((row) => row.field.assurance).map(assuranceRow),
    record: assurance && {
      entries: assurance.entries.join("."),
      overall:
        (assurance.overall.length > 1 ? "the lowest of " : "") +
        listed(
          assurance.overall.map((path) => code(path.join("."))),
          "and",
        ),
    },
    nist: vocabulary.nistTags
      .map((tag) => ({ ...tag, rows: rows.filter((row) => row.field.nist === tag.name) }))
      .filter((tag) => tag.rows.length > 0),
    disclosure: disclosureRows(credential, vocabulary),
  };
}

/** In the order of first use, with the fields that have no category last. */
function categoriesOf(fields: readonly Field[]): { name?: string; rows: FieldRow[] }[] {
  const named = new Map<string, FieldRow[]>();
  const others: FieldRow[] = [];
  for (const field of fields) {
    const rows = field.category ? (named.get(field.category) ?? []) : others;
    if (field.category) named.set(field.category, rows);
    for (const row of fieldRows(field)) rows.push(row);
  }
  const rest = { name: named.size > 0 ? "Other fields" : undefined, rows: others };
  return [...[...named].map(([name, rows]) => ({ name, rows })), rest].filter(({ rows }) => rows.length > 0);
}

function ruleRow({ rule, at }: PlacedRule, definitions: readonly TypeDefinition[]): object {
  // A shared type's rule holds wherever the type is used, and not for the other alternatives of a union.
  const definition = definitions.find(({ type }) => type.kind === "object" && type.rules.includes(rule));
  const place = definition ? typeName({ kind: "named", definition }) : code(at.join("."));
  const wording = lines(
    at.length > 0 && `In ${definition ? "each " : ""}${place}:`,
    describeRule(rule, MARKDOWN),
    rule.description && text(rule.description),
    rule.message && `Message: ${text(rule.message)}`,
  );
  return { id: rule.id, anchor: ruleAnchor(rule), ref: rule.ref, severity: rule.severity, wording };
}

function assuranceRow({ path, field }: FieldRow): object {
  return { path, ...field.assurance };
}
