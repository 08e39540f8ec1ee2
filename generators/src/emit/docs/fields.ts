import type { FieldAssurance } from "../../plan/index.js";
import { concrete, type Field, listed, needsKey } from "../../plan/index.js";
import { fieldAnchor, ruleLink } from "./anchors.js";
import { describeGuidance, listLimits, typeName } from "./limits.js";
import { code, lines, MARKDOWN, text } from "./markdown.js";
import { fieldLink, type Section, type Variant } from "./outline.js";
import { ROLE_SENTENCES } from "./roles.js";

/** A row of the summary table, in Markdown. */
export function summaryRow(section: Section, field: Field): object {
  return {
    link: fieldLink(section),
    type: typeName(field.type),
    required: needsKey(field) ? "yes" : "no",
    sensitivity: section.variants.find((variant) => variant.field === field)?.sensitivity,
    description:
      `${field.deprecated ? "**Deprecated.** " : ""}${text(field.description ?? field.label ?? "")}`.trim(),
  };
}

/**
 * What `field.hbs` reads.
 *
 * @param seenBy What each profile sees of the field, in Markdown. Only a credential's own fields have it.
 */
export function fieldSection(section: Section, seenBy: string | undefined): object {
  const isNested = section.path.length > 1;
  const parts = [...section.children.values()].map((child) => fieldLink(child, child.path.at(-1)));
  const last = section.variants.at(-1);
  return {
    title: section.title,
    anchor: fieldAnchor(section.path),
    variants: section.variants.map((variant) => ({
      ...variant.field,
      label: variant.field.label?.trim(),
      properties: Object.entries({
        ...listProperties(variant, isNested),
        ...(variant === last && {
          "Seen by": seenBy,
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
): Record<string, string | undefined> {
  const bounds = field.thresholds?.map(MARKDOWN.value);
  return {
    "Part of": within.join(", then "),
    Type: typeName(field.type),
    Required: lines(
      needsKey(field) ? `yes${isNested ? ", where the object around it is present" : ""}` : "no",
      field.absentAs &&
        (field.absentAs === "null"
          ? "Must be given, but may be `null`."
          : "May be left out, but not `null`."),
    ),
    Limits: lines(...listLimits(speltOut ? concrete(field.type) : field.type)),
    ...describeGuidance(field),
    Sensitivity: sensitivity,
    Assurance: field.assurance && describeAssurance(field.assurance),
    "NIST tag": field.nist && `[${code(field.nist)}](#nist-ai-rmf)`,
    Thresholds: bounds?.length ? `A holder can show that it is at least ${listed(bounds, "or")}.` : undefined,
    Role: field.role && ROLE_SENTENCES[field.role],
    Presentations: field.always && "A holder cannot withhold it.",
  };
}

function describeAssurance({ minimum, selfAttested, setBy, limitedBy }: FieldAssurance): string {
  const limits = Object.entries(limitedBy?.levels ?? {}).map(
    ([value, level]) => `${code(level)} for ${code(value)}`,
  );
  return lines(
    minimum && `At least ${code(minimum)} in production.`,
    selfAttested === "never" ? "Never self-attested." : "May be self-attested.",
    setBy && `Set by the ${code(setBy)}.`,
    limitedBy && `A policy limits its level by ${code(limitedBy.field)}: at most ${listed(limits, "and")}.`,
  );
}
