/** The questions of a manifest, and checks of the answers. It runs wherever the validators do. */

import { pointToField } from "@beltic/core/definitions";
import {
  collectConstants,
  completeManifest,
  convertScores,
  decideNeed,
  isScore,
  listAssignedFields,
  offerEvaluation,
  offersEvaluation,
} from "@beltic/core/manifests";
import {
  type Form,
  isObject,
  type JsonObject,
  type Need,
  pointerStep,
  type Question,
} from "@beltic/core/runtime";
import { forms } from "./generated/forms.js";
import type { CredentialDefinition, Finding, ValidationOptions } from "./generated/index.js";

export type { Choice, Form, Input, Need, Question } from "@beltic/core/runtime";

/** A credential's form without what its issuer sets. */
export interface ManifestForm extends Form {
  readonly definition: CredentialDefinition;
}

/** What checking a manifest found. It is valid when there is no error. */
export interface ManifestResult {
  readonly valid: boolean;
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

/**
 * Gives the questions whose answers make a manifest: a credential without the fields that its issuer sets.
 *
 * @param from The forms that were generated with the definition. Defaults to Beltic's.
 * @throws TypeError when none of them is the definition's.
 *
 * @example
 * ```ts
 * const form = manifestForm(developerCredential);
 * const toAsk = form.questions.filter((question) => needOf(question, answers) !== "irrelevant");
 * ```
 */
export function manifestForm(definition: CredentialDefinition, from: readonly Form[] = forms): ManifestForm {
  const form = from.find(({ id }) => id === definition.id);
  if (!form) {
    throw new TypeError(`There is no form for ${definition.id}. Pass the forms that were generated with it.`);
  }
  const [assigned, constants] = [listAssignedFields(definition), collectConstants(definition)];
  // `$schema` would point an editor at the schema of a whole credential, which no manifest meets.
  const isAsked = ({ name, required }: Question): boolean =>
    !Object.hasOwn(constants, name) && (required || name !== "$schema");
  const questions = omitAssigned(form.questions, assigned)
    .filter(isAsked)
    .map((question): Question => {
      const { name, input, need } = question;
      return {
        ...question,
        input: input.kind === "number" && isScore(name, definition) ? offerEvaluation(input) : input,
        ...(need && { need: (answers, now) => need({ ...constants, ...answers }, now) }),
      };
    });
  return { ...form, definition, questions };
}

/** Leaves out the questions that some dotted paths name, and each object that has no others. */
function omitAssigned(questions: readonly Question[], assigned: readonly string[]): Question[] {
  return questions.flatMap((question) => {
    const { name, input } = question;
    if (assigned.includes(name)) return [];
    const inner = assigned.flatMap((path) =>
      path.startsWith(`${name}.`) ? path.slice(name.length + 1) : [],
    );
    if (input.kind !== "object" || inner.length === 0) return question;
    const rest = omitAssigned(input.questions, inner);
    return rest.length > 0 ? { ...question, input: { ...input, questions: rest } } : [];
  });
}

/**
 * Says whether the answers before a question make it required, merely allowed, or irrelevant.
 *
 * @param answers The object that holds the question's field: the manifest, or an object inside it.
 *
 * @example
 * ```ts
 * const missing = form.questions.filter((each) => needOf(each, answers) === "required" && !(each.name in answers));
 * ```
 */
export function needOf(question: Question, answers: JsonObject, now: Date = new Date()): Need {
  return decideNeed(question, answers, now);
}

/**
 * Checks a manifest with the credential's validator, and says nothing about the fields that the issuer sets.
 *
 * @example
 * ```ts
 * const { valid, errors } = checkManifest(manifestForm(developerCredential), answers);
 * ```
 */
export function checkManifest(
  form: ManifestForm,
  manifest: unknown,
  options?: ValidationOptions,
): ManifestResult {
  const { definition, questions } = form;
  if (!isObject(manifest)) {
    const { valid, errors, warnings } = definition.validate(manifest, options);
    return { valid, errors, warnings };
  }
  const scores = questions.filter(({ input }) => offersEvaluation(input)).map(({ name }) => name);
  const { manifest: scored, faults, unscored } = convertScores(manifest, scores);
  const result = definition.validate(completeManifest(scored, definition), options);
  const settled = [
    ...listAssignedFields(definition).map((name) => pointToField(definition, name)),
    ...unscored,
  ];
  const isOpen = (finding: Finding): boolean => !settled.some((pointer) => isWithin(finding, pointer));
  const errors = [...faults, ...result.errors.filter(isOpen)];
  return { valid: errors.length === 0, errors, warnings: result.warnings.filter(isOpen) };
}

/**
 * Checks one answer, in a manifest that may be unfinished.
 *
 * @param path The keys and list positions that lead to the answer, such as `["toolsList", 0, "toolId"]`.
 * @returns The findings at that place or inside it.
 *
 * @example
 * ```ts
 * const { errors } = checkAnswer(manifestForm(developerCredential), { website: "not a URL" }, ["website"]);
 * ```
 */
export function checkAnswer(
  form: ManifestForm,
  manifest: JsonObject,
  path: readonly (string | number)[],
  options?: ValidationOptions,
): ManifestResult {
  const pointer = path.map(pointerStep).join("");
  const result = checkManifest(form, manifest, options);
  const here = (findings: readonly Finding[]): Finding[] =>
    findings.filter((each) => isWithin(each, pointer));
  const errors = here(result.errors);
  return { valid: errors.length === 0, errors, warnings: here(result.warnings) };
}

function isWithin({ path }: Finding, pointer: string): boolean {
  return `${path}/`.startsWith(`${pointer}/`);
}
