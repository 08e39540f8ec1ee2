import {
  type Credential,
  concrete,
  type Field,
  listed,
  needsKey,
  type Vocabulary,
} from "../../plan/index.js";
import { fieldAnchor, ruleLink } from "./anchors.js";
import { describeAssurance } from "./assurance.js";
import { type FieldExamples, printExample } from "./examples.js";
import { describeGuidance, describeType, listLimits } from "./limits.js";
import { code, comment, lines, MARKDOWN, text } from "./markdown.js";
import { fieldLink, type Section, type Variant } from "./outline.js";
import { ROLE_SENTENCES } from "./roles.js";

/** Builds a row of the summary table, in Markdown. */
export function buildSummaryRow(section: Section, field: Field): object {
  return {
    link: fieldLink(section),
    type: describeType(field.type),
    required: needsKey(field) ? "yes" : "no",
    sensitivity: section.variants.find((variant) => variant.field === field)?.sensitivity,
    description:
      `${field.deprecated ? "**Deprecated.** " : ""}${text(field.description ?? field.label ?? "")}`.trim(),
  };
}

/** What the sections of one credential's fields are made from. */
export interface FieldFacts {
  readonly credential: Credential;
  readonly vocabulary: Vocabulary;
  readonly examples: FieldExamples;
  /** What each profile sees of a field, in Markdown. Only a credential's own fields have it. */
  readonly seenBy: ReadonlyMap<unknown, string>;
  /** The profiles that learn anything of a field. */
  readonly audiences: ReadonlyMap<Section, readonly string[]>;
}

/** Builds what `field.hbs` reads. */
export function buildFieldSection(section: Section, facts: FieldFacts): object {
  const isNested = section.path.length > 1;
  const parts = [...section.children.values()].map((child) => fieldLink(child, child.path.at(-1)));
  const last = section.variants.at(-1);
  const sensitivities = [...new Set(section.variants.map(({ sensitivity }) => sensitivity))];
  const profiles = facts.audiences.get(section) ?? [];
  const unseenBy = facts.vocabulary.profiles.filter(({ name }) => !profiles.includes(name));
  return {
    title: section.title,
    anchor: fieldAnchor(section.path),
    // The site's filter reads this, and GitHub hides it.
    facets: comment(`sensitivity: ${sensitivities.join(" ")}; profiles: ${profiles.join(" ")}`),
    variants: section.variants.map((variant) => ({
      ...variant.field,
      label: variant.field.label?.trim(),
      example: printExample(variant.field.name, facts.examples.get(variant)),
      properties: Object.entries({
        ...listProperties(variant, isNested, facts),
        ...(variant === last && {
          "Seen by": facts.seenBy.get(section),
          "Hidden from": isNested && unseenBy.map(({ name }) => code(name)).join(", "),
          Fields: parts.join(", "),
          Rules: [...section.rules].map(ruleLink).join(", "),
        }),
      }).flatMap(([name, value]) => (value ? { name, value } : [])),
    })),
  };
}

function listProperties(
  { field, sensitivity, within, speltOut }: Variant,
  isNested: boolean,
  { credential, vocabulary }: FieldFacts,
): Record<string, string | undefined> {
  const bounds = field.thresholds?.map(MARKDOWN.value);
  return {
    "Part of": [...within].join(", or "),
    Type: describeType(field.type),
    Required: lines(
      needsKey(field) ? `yes${isNested ? ", where the object around it is present" : ""}` : "no",
      field.absentAs &&
        (field.absentAs === "null"
          ? "Must be given, but may be `null`."
          : "May be left out, but not `null`."),
    ),
    Limits: lines(...listLimits(speltOut ? concrete(field.type) : field.type)),
    Deprecated: describeGuidance(field).Deprecated,
    "Other examples": describeGuidance({ examples: field.examples?.slice(1) }).Examples,
    Sensitivity: sensitivity,
    Assurance: field.assurance && describeAssurance(field.assurance, credential, vocabulary),
    "NIST tag": field.nist && `[${code(field.nist)}](#nist-ai-rmf)`,
    Thresholds: bounds?.length ? `A holder can show that it is at least ${listed(bounds, "or")}.` : undefined,
    Role: field.role && ROLE_SENTENCES[field.role],
    Presentations: field.always && "A holder cannot withhold it.",
  };
}
