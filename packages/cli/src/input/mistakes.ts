// Recognises input that was meant for another command, and names that command.
import { listFields, locateValue, readPath } from "@beltic/core/definitions";
import { isFault, parseSingleDocument } from "@beltic/core/documents";
import { decodeMultibase } from "@beltic/core/keys";
import { listAssignedFields } from "@beltic/core/manifests";
import { isObject, valueAt } from "@beltic/core/runtime";
import { type CredentialDefinition, credentials, identifyCredential } from "@beltic/verify/validate";
import { FOR_A_TOKEN } from "./files.js";

export const FOR_A_MANIFEST =
  'This looks like a manifest, as it has none of the fields that an issuer sets. Check it with "beltic validate --manifest", and issue it with "beltic issuer issue".';

/** Says what a value is, if it is something that people give in a credential's place. */
export function explainOtherDocument(value: unknown): string | undefined {
  const isText = (key: string): boolean => typeof valueAt(value, key) === "string";
  if (["protected", "payload", "signature"].every(isText)) return `This is a signed token. ${FOR_A_TOKEN}`;
  const holder = ["token", "presentation"].find((key) => String(valueAt(value, key)).startsWith("eyJ"));
  if (holder) return `This object holds a token, under "${holder}". ${FOR_A_TOKEN}`;
  if (isText("name") && isText("version") && isObject(valueAt(value, "fields")))
    return 'This is a spec file. Check its folder with "beltic lint".';
  if (isText("$schema") && isObject(valueAt(value, "properties")))
    return 'This is a JSON Schema. Turn it into a spec with "beltic import".';
  return undefined;
}

/** Says whether a value lacks every field that an issuer sets, where its type needs some of them. */
export function looksLikeManifest(value: unknown, definition: CredentialDefinition): boolean {
  const assigned = listAssignedFields(definition);
  return (
    listFields(definition).some(({ name, required }) => required && assigned.includes(name)) &&
    assigned.every((name) => readPath(value, locateValue(value, name, definition)) === undefined)
  );
}

/** Says what to do with text that could not be read as a token, if it is a manifest or an unsigned credential. */
export function adviseOnUnsigned(text: string, own: readonly CredentialDefinition[]): string | undefined {
  const document = parseSingleDocument(text);
  if (isFault(document)) return undefined;
  const proof = valueAt(document.value, "proof");
  if (Array.isArray(proof) || valueAt(proof, "jws") || decodeMultibase(valueAt(proof, "proofValue")))
    return undefined;
  const definition = identifyCredential(document.value, [...own, ...credentials]).definition;
  if (!definition) return undefined;
  if (looksLikeManifest(document.value, definition)) return FOR_A_MANIFEST;
  const signing = definition.mediaType ? ', and sign it with "beltic sign"' : "";
  return `This is a ${definition.id} credential with no signature that can be checked. Check its fields with "beltic validate"${signing}.`;
}
