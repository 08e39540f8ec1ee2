import type { Form, Input, Question } from "@beltic/verify/forms";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { findForm } from "../forms.js";
import { listReviewedFields } from "../operations/applications/fields.js";
import { refer, type Schema } from "./schemas.js";

/** Describes the manifest of each credential, by the name of its schema. Limits and rules are given in words. */
export function describeManifests(
  definitions: readonly CredentialDefinition[],
  forms: readonly Form[],
): Record<string, Schema> {
  const manifests = definitions.map((definition) => `${definition.id}.manifest`);
  return Object.assign(
    {
      Manifest: {
        description: "A credential without the fields that its issuer sets.",
        anyOf: manifests.map(refer),
      },
    },
    ...definitions.map((definition) => describeManifest(definition, forms)),
  );
}

function describeManifest(definition: CredentialDefinition, forms: readonly Form[]): Record<string, Schema> {
  const reviewed = listReviewedFields(definition).map(({ name }) => name);
  const schemas: Record<string, Schema> = {};
  const objects = new Map<Input, string>();
  const open = new Set<Input>();

  /** Describes what is inside an input. Each object has a schema of its own, so that one can contain itself. */
  function describeInput(input: Input, path: string): Schema {
    switch (input.kind) {
      case "text":
        return { type: "string" };
      case "number":
        return { type: input.integer ? "integer" : "number", enum: input.values };
      case "boolean":
        return { type: "boolean" };
      case "choice":
        return { type: "string", enum: input.choices.map(({ value }) => value) };
      case "list":
        return {
          type: "array",
          items: describePart(input.items, path),
          minItems: input.minItems,
          maxItems: input.maxItems,
        };
      case "map":
        return { type: "object", additionalProperties: describePart(input.items, path) };
      case "union":
        return { anyOf: input.alternatives.map((each) => describePart(each.input, path)) };
      case "any":
        return {};
      case "object": {
        const known = objects.get(input);
        if (known) return refer(known);
        const name = `${definition.id}.part-${objects.size + 1}`;
        objects.set(input, name);
        schemas[name] = describeQuestions(input.questions, `${path}.`);
        return refer(name);
      }
    }
  }

  /** A list, a map or a union may contain itself with no object between. From there on, any value is allowed. */
  function describePart(input: Input, path: string): Schema {
    if (open.has(input) && input.kind !== "object") return {};
    open.add(input);
    const schema = describeInput(input, path);
    open.delete(input);
    return schema;
  }

  function describeQuestions(questions: readonly Question[], prefix: string): Schema {
    const isReviewed = ({ name }: Question): boolean => reviewed.includes(prefix + name);
    const describe = (question: Question): Schema => {
      const { name, label, description, input, conditions = [], deprecated, required, skipAsNull } = question;
      const sentences = [description, ...(input.limits ?? []), ...conditions];
      const schema = describePart(input, prefix + name);
      return {
        title: label,
        description:
          [...sentences, isReviewed(question) && "A reviewer sets it."].filter(Boolean).join(" ") ||
          undefined,
        deprecated: deprecated && true,
        ...(required && !skipAsNull ? schema : { anyOf: [schema, { type: "null" }] }),
      };
    };
    return {
      type: "object",
      properties: Object.fromEntries(questions.map((question) => [question.name, describe(question)])),
      required: questions.filter((each) => each.required && !isReviewed(each)).map(({ name }) => name),
    };
  }

  const form = findForm(definition, forms);
  const manifest = {
    title: `${definition.name} ${definition.version}`,
    description: form?.description,
    ...describeQuestions(form?.questions ?? [], ""),
    "x-reviewed-fields": reviewed,
  };
  return { [`${definition.id}.manifest`]: manifest, ...schemas };
}
