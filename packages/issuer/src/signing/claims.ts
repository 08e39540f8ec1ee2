import { type Claim, pointToField, readClaim, readField } from "@beltic/core/definitions";
import { type JsonObject, parseInstant } from "@beltic/core/runtime";
import { findStatedTimes } from "@beltic/core/tokens";
import type { CredentialDefinition, Finding } from "@beltic/verify/validate";

/** Gives the JWT claims that mirror a credential's fields. */
export function mirrorClaims(body: JsonObject, definition: CredentialDefinition): JsonObject {
  const readText = (claim: Claim): string | undefined => readClaim(body, claim, definition)?.toString();
  const readSeconds = (claim: Claim): number | undefined => {
    const instant = parseInstant(readText(claim));
    return Number.isNaN(instant) ? undefined : Math.floor(instant / 1000);
  };
  return {
    iss: readText("iss"),
    sub: readSubject(body, definition),
    jti: readText("jti"),
    nbf: readSeconds("nbf"),
    exp: readSeconds("exp"),
  };
}

/** Reads what the `sub` claim of a credential or a manifest will be. */
export function readSubject(body: JsonObject, definition: CredentialDefinition): string | undefined {
  const fill = (_: string, field: string): string => String(readField(body, field, definition) ?? "");
  return (
    readClaim(body, "sub", definition)?.toString() ?? definition.defaultSubject?.replace(/<([^<>]+)>/g, fill)
  );
}

/** Reports an end of validity that comes before a start, among the times that a verifier goes by. */
export function checkValidityOrder(body: JsonObject, definition: CredentialDefinition): Finding[] {
  const mirrored = (["nbf", "exp"] as const).map((claim) => ({
    edge: claim === "nbf" ? "start" : "end",
    path: pointToField(definition, definition.claims?.[claim] ?? ""),
    instant: parseInstant(readClaim(body, claim, definition)),
  }));
  const times = [...mirrored, ...findStatedTimes(body, definition.fields)];
  const name = (path: string): string => path.slice(1).replaceAll("/", ".");
  for (const { path, instant } of times.filter(({ edge }) => edge === "end")) {
    const start = times.find((each) => each.edge === "start" && each.instant > instant);
    if (!start) continue;
    const message = `${name(path)} is before ${name(start.path)}, so the credential would never be valid.`;
    return [{ code: "never-valid", path, message }];
  }
  return [];
}
