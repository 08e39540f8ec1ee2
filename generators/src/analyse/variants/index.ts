import type { Credential } from "../../plan/index.js";
import { findCases } from "../conformance.js";
import { type AnsweredVariant, addAnswers } from "./answers.js";
import { varyRules } from "./rules.js";
import { findSample, makeFullSample } from "./samples.js";
import { varyStructure } from "./structure.js";
import type { Group, IsNew } from "./variant.js";
import { varyViews } from "./views.js";

export interface Variants {
  /** The credentials that groups start from, besides those of the rules' cases. */
  readonly bases: Readonly<Record<"small" | "full" | "empty", unknown>>;
  readonly groups: readonly Group<AnsweredVariant>[];
}

/** Makes the variants that try a credential's structure, the edges of its rules, the options and the views. */
export function findVariants(credential: Credential): Variants {
  const { type } = credential;
  const sound = findCases(credential).find(
    ({ passing }) => passing?.result.valid && passing.result.warnings.length === 0,
  )?.passing?.credential;
  const bases = { small: sound ?? findSample(type) ?? {}, full: makeFullSample(type), empty: {} };
  const subjects = new Set<string>();
  const isNew: IsNew = (...subject) => subjects.size < subjects.add(JSON.stringify(subject)).size;
  const groups = [
    ...varyStructure(type, bases.small, isNew),
    ...varyRules(credential, isNew),
    ...varyViews(credential, bases.full, bases.empty, isNew),
  ].filter(({ variants }) => variants.length > 0);
  return { bases, groups: addAnswers(groups, credential, sound) };
}
