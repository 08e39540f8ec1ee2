import { type CredentialDefinition, credentials } from "./generated/index.js";

/** A definition of a credential that is signed. */
export type SignedDefinition = CredentialDefinition &
  Required<Pick<CredentialDefinition, "mediaType" | "claims">>;

export function isSigned(definition: CredentialDefinition): definition is SignedDefinition {
  return definition.mediaType !== undefined && definition.claims !== undefined;
}

/** A team's signed credentials, then Beltic's. One of the team's takes the place of a Beltic one with its id. */
export function signedDefinitions(own: readonly CredentialDefinition[] = []): SignedDefinition[] {
  const signed = own.filter(isSigned);
  return [
    ...signed,
    ...credentials.filter(isSigned).filter(({ id }) => !signed.some((each) => each.id === id)),
  ];
}
