import type { CredentialDefinition } from "../runtime.js";

/** Whether a credential is secured as VC-JOSE-COSE says, with the credential itself as the payload of its tokens. */
export function hasW3cForm({ mediaType }: CredentialDefinition): boolean {
  return mediaType === "application/vc+jwt";
}

/** The members that say what a W3C credential is, and which VC-JOSE-COSE advises against withholding. */
export const IDENTIFYING_MEMBERS: readonly string[] = [
  "@context",
  "type",
  "credentialSchema",
  "relatedResource",
];
