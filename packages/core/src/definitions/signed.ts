import type { CredentialDefinition } from "../runtime.js";

/** A definition of a credential that is signed. */
export type SignedDefinition = CredentialDefinition &
  Required<Pick<CredentialDefinition, "mediaType" | "claims">>;

/** Whether a definition is of a credential that is signed. */
export function isSigned(definition: CredentialDefinition): definition is SignedDefinition {
  return definition.mediaType !== undefined && definition.claims !== undefined;
}

/** Lists the signed credentials among a team's and the built-in ones. A team's replaces a built-in one with its id. */
export function listSignedDefinitions(
  builtIn: readonly CredentialDefinition[],
  own: readonly CredentialDefinition[] = [],
): SignedDefinition[] {
  const signed = own.filter(isSigned);
  return [...signed, ...builtIn.filter(isSigned).filter(({ id }) => !signed.some((each) => each.id === id))];
}
