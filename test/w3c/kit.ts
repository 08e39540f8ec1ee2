import { buildDefinitions, buildForms } from "@beltic/generators";
import { specFrom } from "../../generators/test/compile.js";

export const CONTEXT = "https://www.w3.org/ns/credentials/v2";

/** A W3C credential that says as little as it can. */
export const w3cSpec = (name: string) => `name: ${name}
version: 1.0.0
mediaType: application/vc+jwt
include: [{ group: VerifiableCredential, with: { type: ${name}Credential } }]
fields:
  credentialSubject:
    type: object
    required: true
    sensitivity: public
    fields: { id: { type: did }, title: { type: string }, room: { type: string } }
`;

/** Compiles specs, by id. */
export function compileAll(specs: Record<string, string>) {
  const spec = specFrom(Object.fromEntries(Object.entries(specs).map(([id, yaml]) => [`${id}.yaml`, yaml])));
  return { credentials: buildDefinitions(spec), forms: buildForms(spec) };
}

export const listCodes = ({ errors }) => errors.map(({ code }) => code);
