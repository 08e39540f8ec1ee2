import { readClaim } from "../definitions/fields.js";
import { readRole } from "../manifests/roles.js";
import { type CredentialDefinition, type FieldSummary, type JsonObject, parseInstant } from "../runtime.js";

/** Returns the `typ` of a credential's SD-JWTs. */
export function sdMediaType({ mediaType = "" }: CredentialDefinition): string {
  return mediaType.replace(/\+jwt$/, "+sd-jwt");
}

/** Names the disclosure of a date's year and month, since an object can disclose each name only once. */
export function yearMonthName(field: string): string {
  return `${field}#yearMonth`;
}

/** Whether a field decides validity, and so is in every presentation. A withheld status would look like none. */
export function isAlwaysClear(
  field: FieldSummary,
  value: unknown,
  { claims = {}, defaultSubject }: CredentialDefinition,
): boolean {
  const { name, always } = field;
  const isInClaim = Object.values(claims).includes(name) || defaultSubject?.includes(`<${name}>`) === true;
  return (
    always === true ||
    isInClaim ||
    ["format-version", "status-entries"].includes(readRole(field)) ||
    isStatus(field, value)
  );
}

function isStatus({ name, values, sensitivity }: FieldSummary, value: unknown): boolean {
  if (name !== "status") return name === "credentialStatus" || name === "revocationListUrl";
  // The name also suits ordinary text, which may be withheld. Its absence must not change the token's layout.
  return (typeof value === "object" && value !== null) || (sensitivity === "public" && !values);
}

/** Reads the moment as of which a token's recency facts hold: the start of its validity, or else when it was signed. */
export function readIssuanceTime(
  body: JsonObject,
  { iat }: JsonObject,
  definition: CredentialDefinition,
): Date {
  const start = parseInstant(readClaim(body, "nbf", definition));
  return new Date(Number.isNaN(start) ? Number(iat ?? 0) * 1000 : start);
}

/** Whether a token's text is an SD-JWT, as issued or as presented. */
export function isPresentation(text: string): boolean {
  return text.includes("~") && !text.startsWith("{");
}
