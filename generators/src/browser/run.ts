/** Runs a plan without the compiler, and without making code of it. It is no part of the public API. */
import type { CredentialDefinition, Form } from "@beltic/core/runtime";
import type { Plan } from "../plan/format/plan.js";
import { linkPlan } from "../plan/link.js";
import { compileDefinitions } from "../plan/run/definitions.js";
import { compileForm } from "../plan/run/forms.js";

export type { Plan };

/** Makes the definitions and forms of a plan. They behave as generated ones do. */
export function runPlan(plan: Plan): { definitions: CredentialDefinition[]; forms: Form[] } {
  const linked = linkPlan(plan);
  return {
    definitions: compileDefinitions(linked),
    forms: linked.credentials.map((credential) => compileForm(credential).form),
  };
}
