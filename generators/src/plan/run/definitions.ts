import {
  type CredentialDefinition,
  createValidator,
  disclose,
  type Validator,
  validateShown,
} from "@beltic/core/runtime";
import type { Vocabulary } from "../../model/terms.js";
import type { Credential, LinkedPlan } from "../format/plan.js";
import { summariseCredential } from "../summaries.js";
import { compileCheck } from "./checks.js";
import { compileView } from "./views.js";

/** Makes the definition of each credential in a plan. */
export function compileDefinitions({ credentials, vocabulary }: LinkedPlan): CredentialDefinition[] {
  return credentials.map((credential) => compileDefinition(credential, vocabulary));
}

/** Makes a definition that behaves as the generated one does, but has no JSON Schema. No code is generated. */
export function compileDefinition(
  credential: Credential,
  vocabulary: Vocabulary,
): CredentialDefinition & { readonly validate: Validator } {
  const check = compileCheck(credential);
  const views = Object.fromEntries(
    credential.views.map((view) => [view.profile, compileView(view, credential)]),
  );
  return {
    ...summariseCredential(credential, vocabulary),
    validate: createValidator(check),
    // These checks weigh their own rules, so there are no weighers to look up.
    validateShown: (input, options, withholding) => validateShown(check, [], input, options, withholding),
    disclose: (input, profile, options) => disclose(views, input, profile, options),
  };
}
