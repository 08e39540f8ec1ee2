import { runPlan } from "@beltic/generators/internal/run";
import type { CredentialDefinition } from "@beltic/verify";
import { type ManifestForm, manifestForm } from "@beltic/verify/forms";
import { markRaw } from "vue";
import type { Compiled, Example, ReferencePage, TokenExample } from "../../dist/playground/bundled.js";

/** An example, with the time at which it is judged. */
export type Dated<Each> = Each & { readonly clock: string };

/** A spec as the tabs work on it. Its plan is interpreted, so no code is ever made of it on this page. */
export interface ActiveSpec {
  readonly definitions: readonly CredentialDefinition[];
  readonly forms: readonly ManifestForm[];
  readonly examples: readonly Dated<Example>[];
  readonly tokens: readonly Dated<TokenExample>[];
  /** By the credential's id. Only the site's own spec has a reference. */
  readonly reference: ReadonlyMap<string, ReferencePage>;
}

export function activate(
  { plan, examples, clock, tokens = [] }: Compiled & { readonly tokens?: readonly TokenExample[] },
  reference: Readonly<Record<string, ReferencePage>> = {},
): ActiveSpec {
  const { definitions, forms } = runPlan(plan);
  return markRaw({
    definitions,
    forms: definitions.map((definition) => manifestForm(definition, forms)),
    examples: examples.map((example) => ({ ...example, clock })),
    tokens: tokens.map((token) => ({ ...token, clock })),
    reference: new Map(Object.entries(reference)),
  });
}

/** Activates an edited spec, and keeps the examples of its origin, on which the effect of an edit can be seen. */
export function activateEdited(compiled: Compiled, origin: ActiveSpec | undefined): ActiveSpec {
  const edited = activate(compiled);
  const kept = (origin?.examples ?? []).filter(
    ({ name, type }) =>
      edited.definitions.some(({ id }) => id === type) && !edited.examples.some((each) => each.name === name),
  );
  const isRelated = origin?.definitions.some(({ id }) => edited.definitions.some((each) => each.id === id));
  return markRaw({
    ...edited,
    examples: [...kept, ...edited.examples],
    tokens: (isRelated && origin?.tokens) || [],
  });
}
