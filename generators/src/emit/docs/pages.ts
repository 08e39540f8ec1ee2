import { CASE_CLOCK, findCases } from "../../analyse/conformance.js";
import { TypicalValues } from "../../analyse/sample/typical.js";
import {
  type AssuranceRecord,
  type Credential,
  type Field,
  type LinkedPlan,
  listed,
  listPlaces,
  listRules,
  listSharedTypes,
  type NamedType,
  needsKey,
  type Vocabulary,
} from "../../plan/index.js";
import type { EmitContext } from "../output.js";
import { baseName } from "../schemas/file.js";
import { fileUrl, typeAnchor } from "./anchors.js";
import { rateSelfAttestation } from "./assurance.js";
import { findAudiences } from "./audiences.js";
import { buildDisclosureRows, type DisclosureRow } from "./disclosure.js";
import { chooseExamples } from "./examples.js";
import { buildFieldSection, buildSummaryRow } from "./fields.js";
import { describeGuidance, describeOtherKeys, describeType, listKeyLimits, listLimits } from "./limits.js";
import { code, lines } from "./markdown.js";
import { buildMatrices } from "./matrices.js";
import { buildOpening } from "./opening.js";
import { buildOutline, fieldLink, flatten, type Outline, type Section, sectionAt } from "./outline.js";
import { buildRuleSections } from "./rules.js";

/** Names a credential's page. One whose id is `index` must not take the place of the index. */
export function pagePath({ id }: Credential): string {
  return id.toLowerCase() === "index" ? `${id}.credential.md` : `${id}.md`;
}

/** Builds what `index.hbs` reads. */
export function buildIndexPage({ credentials, vocabulary }: LinkedPlan): object {
  return {
    vocabulary,
    credentials: credentials.map((credential) => ({
      credential,
      link: fileUrl(pagePath(credential)),
      ruleCount: listRules(credential.type).length,
    })),
  };
}

/** Builds what `credential.hbs` reads. Values from the plan are raw, and the template escapes them. */
export function buildCredentialPage(credential: Credential, plan: LinkedPlan, context: EmitContext): object {
  const { vocabulary } = plan;
  const outline = buildOutline(credential);
  const findSection = (name: string): Section => sectionAt(outline.root, [name]);
  const definitions = listSharedTypes(credential.type);
  const disclosure = buildDisclosureRows(credential);
  const seenBy = new Map(
    disclosure.map((row) => [row.name && findSection(row.name), describeViews(row, vocabulary)]),
  );
  const linked = flatten(outline.root).flatMap((section) =>
    section.variants.map(({ field }) => ({ field, link: fieldLink(section) })),
  );
  const categories = groupByCategory(credential.type.fields);
  const typical = new TypicalValues(CASE_CLOCK);
  const sample = typical.makeCredential(credential, vocabulary);
  const facts = {
    credential,
    vocabulary,
    seenBy,
    examples: chooseExamples(outline.root, sample, typical),
    audiences: findAudiences(credential, outline.root),
  };
  return {
    credential,
    vocabulary,
    opening: buildOpening(credential, sample, plan, context),
    requiredCount: credential.type.fields.filter(needsKey).length,
    otherKeys: credential.type.others && lines(...describeOtherKeys(credential.type.others)),
    keyLimits: lines(...listKeyLimits(credential.type)),
    claims: Object.entries(credential.claims ?? {}).map(([claim, name]) => ({
      claim,
      link: fieldLink(
        sectionAt(outline.root, listPlaces(credential.type).find((place) => place.name === name)?.path ?? []),
      ),
    })),
    files: fileUrl(`${context.schemasFromDocs}/${baseName(credential, context)}`),
    summary: categories.flatMap(({ fields }) =>
      fields.flatMap((field) => {
        const section = findSection(field.name);
        const inner = holdsSubject(field, credential) ? [...section.children.values()] : [];
        return [
          buildSummaryRow(section, field),
          ...inner.flatMap((part) =>
            part.variants.slice(0, 1).map((variant) => buildSummaryRow(part, variant.field)),
          ),
        ];
      }),
    ),
    categories: categories.map(({ name, fields }) => ({
      name,
      sections: fields
        .flatMap((field) => flatten(findSection(field.name)))
        .map((section) => buildFieldSection(section, facts)),
    })),
    types: definitions.map((definition) => buildTypeSection(definition, outline)),
    matrices: buildMatrices(outline),
    clock: CASE_CLOCK.toISOString().replace(".000Z", "Z"),
    rules: buildRuleSections(credential, findCases(credential), definitions),
    assured: linked.flatMap(({ field, link }) =>
      field.assurance
        ? {
            link,
            ...field.assurance,
            selfAttested: rateSelfAttestation(field.assurance, credential, vocabulary),
          }
        : [],
    ),
    record: credential.assurance && describeRecord(credential.assurance),
    nist: vocabulary.nistTags
      .map((tag) => ({ ...tag, rows: linked.filter(({ field }) => field.nist === tag.name) }))
      .filter((tag) => tag.rows.length > 0),
    disclosure: disclosure.map(({ name, cells }) => ({
      name: name ? fieldLink(findSection(name)) : "Other keys",
      cells,
    })),
  };
}

/** Says whether a field holds what a credential says of its subject: by W3C's name for it, or by holding `sub`. */
function holdsSubject({ name }: Field, { claims }: Credential): boolean {
  return name === "credentialSubject" || claims?.sub?.startsWith(`${name}.`) === true;
}

/** Groups fields by category, in the order of first use, with those that have none last. */
function groupByCategory(fields: readonly Field[]): { name: string; fields: Field[] }[] {
  const named = new Map<string, Field[]>();
  const others: Field[] = [];
  for (const field of fields) {
    const members = field.category ? (named.get(field.category) ?? []) : others;
    if (field.category) named.set(field.category, members);
    members.push(field);
  }
  return [...named, [named.size > 0 ? "Other fields" : "All fields", others] as const]
    .map(([name, members]) => ({ name, fields: members }))
    .filter((category) => category.fields.length > 0);
}

/** Words what each profile sees of a field, with a line for the profiles that see the same. */
function describeViews({ cells }: DisclosureRow, { profiles }: Vocabulary): string {
  const byView = new Map<string, string[]>();
  for (const [index, view] of cells.entries()) {
    byView.set(view, [...(byView.get(view) ?? []), code(profiles[index]?.name ?? "")]);
  }
  return lines(...[...byView].map(([view, names]) => `${names.join(", ")}: ${view}`));
}

function buildTypeSection(definition: NamedType, { uses }: Outline): object {
  return {
    ...definition,
    guidance: describeGuidance(definition),
    anchor: typeAnchor(definition),
    type: describeType(definition.type),
    limits: lines(...listLimits(definition.type)),
    uses: [...(uses.get(definition) ?? [])].map((section) => fieldLink(section)).join(", "),
  };
}

function describeRecord({ entries, overall }: AssuranceRecord): object {
  const paths = overall.map((path) => code(path.join(".")));
  return {
    entries: entries.join("."),
    overall: (paths.length > 1 ? "the lowest of " : "") + listed(paths, "and"),
  };
}
