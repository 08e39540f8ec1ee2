import { messages } from "@beltic/core/runtime";
import { FORMAT_NAMES } from "../../model/formats.js";
import type { Spec } from "../../model/spec.js";
import type { LinkedPlan } from "../format/plan.js";
import { addChecks } from "./checks.js";
import { planFormat } from "./conditions.js";
import { planViews } from "./projections.js";
import { Shapes } from "./shapes.js";
import { nameTypes } from "./type-names.js";

const plans = new WeakMap<Spec, LinkedPlan>();

/** Decides all that a spec means. Nothing after this reads the model. */
export function planSpec(spec: Spec): LinkedPlan {
  const known = plans.get(spec);
  if (known) return known;
  const { vocabulary } = spec;
  const shapes = new Shapes();
  const sharedTypes = spec.types.map((definition) => shapes.planNamed(definition));
  const credentials = spec.credentials.map((credential) => ({
    ...credential,
    type: shapes.planObject(credential.type),
    views: planViews(credential, vocabulary, shapes),
  }));
  const plan = {
    credentials,
    vocabulary,
    sharedTypes,
    formats: FORMAT_NAMES.map(planFormat),
    messages: { ...messages },
  };
  // These look inside the types, so they wait until every type is whole.
  addChecks(plan, shapes.drafts);
  nameTypes(plan);
  plans.set(spec, plan);
  return plan;
}
