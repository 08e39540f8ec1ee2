import { expect } from "vitest";
import { compileDefinitions, compileForm, linkPlan, serialisePlan } from "../../src/plan/index.js";
import { planFrom } from "../compile.js";
import { loadGenerated } from "./generated.js";

/** Runs a spec from its plan and as generated code, and expects the same of both at each call. */
export async function loadBothWays(yaml) {
  const plan = linkPlan(
    JSON.parse(JSON.stringify(serialisePlan(planFrom(`name: Sample\nversion: 1.0.0\n${yaml}`)))),
  );
  const { credentials, forms } = await loadGenerated(plan);
  const [interpreted] = compileDefinitions(plan);
  const call = (method, ...given) => {
    const result = interpreted[method](...given);
    expect(credentials[0][method](...given)).toEqual(result);
    return result;
  };
  return {
    call,
    forms: [forms[0], compileForm(plan.credentials[0]).form],
    faults: (value, now?) =>
      call("validate", value, { now }).errors.map(({ code, path }) => `${code} ${path}`),
    view: (value, now?) => call("disclose", value, "merchant", { now }),
  };
}
