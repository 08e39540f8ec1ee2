import { type CredentialDefinition, disclose, validate, validateShown } from "@beltic/core/runtime";
import type { LinkedPlan } from "../format/plan.js";
import { summariseCredential } from "../summaries.js";
import { compileCheck } from "./checks.js";
import { compileView } from "./views.js";

/** Makes the definition of each credential in a plan. They behave as generated ones do, and no code is generated. */
export function compileDefinitions({ credentials, vocabulary }: LinkedPlan): CredentialDefinition[] {
  return credentials.map((credential) => {
    const check = compileCheck(credential);
    const views = Object.fromEntries(
      credential.views.map((view) => [view.profile, compileView(view, credential)]),
    );
    return {
      ...summariseCredential(credential, vocabulary),
      validate: (input, options) => validate(check, input, options),
      // These checks weigh their own rules, so there are no weighers to look up.
      validateShown: (input, options, withholding) => validateShown(check, [], input, options, withholding),
      disclose: (input, profile, options) => disclose(views, input, profile, options),
    };
  });
}
