import type { CredentialDefinition, JsonObject } from "@beltic/core/runtime";
import { FACTS } from "@beltic/core/sd-jwt";

/** The claims that a payload may hold beside a credential's own fields, and the type of each. */
type Claims = ReadonlyMap<string, readonly string[]>;

const JWT_CLAIMS: Claims = new Map([
  ["iss", ["string"]],
  ["sub", ["string"]],
  ["jti", ["string"]],
  ["nbf", ["number"]],
  ["exp", ["number"]],
  ["iat", ["number"]],
  ["aud", ["string", "object"]],
  ["cnf", ["object"]],
]);

const SD_JWT_CLAIMS: Claims = new Map([...JWT_CLAIMS, ["_sd_alg", []], [FACTS, []]]);

/** Parts a payload that is the credential itself into that credential and the token's claims. */
export function splitPayload(
  payload: JsonObject,
  { fields }: CredentialDefinition,
  form: "token" | "presentation",
): { body: JsonObject; claims: JsonObject } {
  const known = form === "token" ? JWT_CLAIMS : SD_JWT_CLAIMS;
  const isField = (name: string): boolean => !known.has(name) || fields.some((field) => field.name === name);
  // A field with the name and the type of a claim is both: any other reader of the JWT would obey it.
  const isClaim = ([name, value]: [string, unknown]): boolean =>
    !isField(name) || (value !== null && known.get(name)?.includes(typeof value) === true);
  const entries = Object.entries(payload);
  return {
    body: Object.freeze(Object.fromEntries(entries.filter(([name]) => isField(name)))),
    claims: Object.fromEntries(entries.filter(isClaim)),
  };
}
