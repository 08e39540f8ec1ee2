import { listFields, readPath } from "@beltic/core/definitions";
import { decideNeed, readRole } from "@beltic/core/manifests";
import { isObject, type JsonObject } from "@beltic/core/runtime";
import type { Input, ManifestForm, Question } from "@beltic/verify/forms";
import type { CredentialDefinition } from "@beltic/verify/validate";
import { findForm } from "../../forms.js";
import type { Service } from "../../http/context.js";
import { listReviewedFields, startsWith } from "../../operations/applications/fields.js";
import { Problem } from "../../problem.js";

type Path = readonly string[];

const CLAIM_NOTE =
  "A reviewer checks this before it goes into the credential, and may have to ask you for it if you leave it empty.";

/** Finds the form of a type of credential, if this host has it. */
export function findFormOfType({ backend, forms }: Service, type: string): ManifestForm | undefined {
  const definition = backend.definitions.find(({ id }) => id === type);
  return definition && findForm(definition, forms);
}

export function getFormOfType(service: Service, type: string): ManifestForm {
  const form = findFormOfType(service, type);
  if (form) return form;
  throw new Problem("not-found", "This service has no form for that type of credential.");
}

export function toInput(questions: readonly Question[] = []): Input {
  return { kind: "object", questions };
}

/**
 * Gives what an applicant is asked: its own fields, and as optional claims those of the reviewer's that only the
 * applicant can know. It is never asked for a verdict.
 */
export function askApplicant({ definition, questions }: ManifestForm): Question[] {
  const verdicts = listVerdicts(definition);
  const select = (questions: readonly Question[], holder: Path): Question[] =>
    questions.flatMap((question): Question | [] => {
      const path = [...holder, question.name];
      const { input, description, skipAsNull: _, ...rest } = question;
      const place = locate(path, definition);
      if (place === "own") return question;
      if (place === "shared" && input.kind === "object")
        return { ...question, input: toInput(select(input.questions, path)) };
      if (isAssessed(question) || verdicts.some((each) => startsWith(each, path))) return [];
      return {
        ...rest,
        input,
        description: [description, CLAIM_NOTE].join(" "),
        required: false,
        conditions: [],
        need: (answers, now) =>
          decideNeed(question, answers, new Date(now)) === "irrelevant" ? "irrelevant" : "allowed",
      };
    });
  return select(questions, []);
}

/** Gives what a reviewer is asked about a manifest. The applicant's answers decide its conditions too. */
export function askReviewer({ definition, questions }: ManifestForm, manifest: JsonObject): Question[] {
  const select = (questions: readonly Question[], holder: Path): Question[] =>
    questions.flatMap((question): Question | [] => {
      const path = [...holder, question.name];
      const { input } = question;
      const place = locate(path, definition);
      if (place === "own") return [];
      const given = readPath(manifest, holder);
      const asked: Question = {
        ...question,
        need: (answers, now) =>
          decideNeed(question, { ...(isObject(given) && given), ...answers }, new Date(now)),
      };
      if (place === "reviewed" || input.kind !== "object") return asked;
      const required = question.required || isObject(readPath(manifest, path));
      return { ...asked, required, input: toInput(select(input.questions, path)) };
    });
  return select(questions, []);
}

/** Says whose a field is. A shared one is an object that has fields of both. */
function locate(path: Path, definition: CredentialDefinition): "own" | "reviewed" | "shared" {
  const inner = listReviewedFields(definition).find((field) => startsWith(field.path, path));
  if (!inner) return "own";
  return inner.path.length === path.length ? "reviewed" : "shared";
}

/** Lists the scores and ranks, the fields that say how well others were checked, and the values that rest on those. */
function listVerdicts(definition: CredentialDefinition): Path[] {
  const { assurance } = definition;
  const ofFields = listFields(definition).flatMap((field) => {
    const { path, assuranceLimit: limit } = field;
    if (limit) return [path, [...path.slice(0, -1), limit.field]];
    return field.scale || readRole(field) === "evaluation-score" ? [path] : [];
  });
  return [...ofFields, ...(assurance ? [...assurance.overall, assurance.entries] : [])];
}

/** Says whether the issuer finds out an answer, or any part of it. */
function isAssessed(
  { assessed, input }: Pick<Question, "assessed" | "input">,
  seen = new Set<Input>(),
): boolean {
  if (assessed || seen.has(input)) return assessed === true;
  seen.add(input);
  if (input.kind === "object") return input.questions.some((each) => isAssessed(each, seen));
  if (input.kind === "union") return input.alternatives.some((each) => isAssessed(each, seen));
  return "items" in input && isAssessed({ input: input.items }, seen);
}
