import { type Form, type ManifestForm, manifestForm } from "@beltic/verify/forms";
import { credentials as builtIn, type CredentialDefinition } from "@beltic/verify/validate";

/** Finds the questions of a credential's manifest, among Beltic's forms and those that the server was given. */
export function findForm(definition: CredentialDefinition, forms: readonly Form[]): ManifestForm | undefined {
  if (forms.some(({ id }) => id === definition.id)) return manifestForm(definition, forms);
  return builtIn.some((each) => each === definition) ? manifestForm(definition) : undefined;
}
