import { isObject } from "@beltic/core/runtime";
import { isPresentation } from "@beltic/core/sd-jwt";
import {
  type CredentialDefinition,
  createVerifier,
  OptionError,
  type Policy,
  stepsOf,
  type TrustedIssuer,
  type ValidationOptions,
} from "@beltic/verify";
import { parseJson } from "../json.js";
import { trimToken } from "./decode.js";
import { readClaimedIssuer } from "./issuer.js";
import { readPublicKeys } from "./key.js";
import { buildReport, type Report, refusal } from "./report.js";
import { type Request, RequestError } from "./request.js";

/** A verifier must trust someone, even to say that a token names no issuer. */
const NOBODY = "did:example:nobody";

/** Takes a token through the real verifier, which trusts the issuer that it names and reaches no network. */
export async function verifyToken(
  request: Request,
  credentials: readonly CredentialDefinition[],
  options: Required<ValidationOptions>,
): Promise<Report> {
  try {
    return await run(request, credentials, options);
  } catch (error) {
    if (error instanceof RequestError || error instanceof OptionError) return refusal(error.message);
    throw error;
  }
}

async function run(
  request: Request,
  credentials: readonly CredentialDefinition[],
  { now, ...severities }: Required<ValidationOptions>,
): Promise<Report> {
  if (!isSecureContext) throw new RequestError("A browser checks signatures only on https or localhost.");
  const keys = request.key.trim() === "" ? undefined : await readPublicKeys(request.key);
  const token = trimToken(request.token);
  if (token === "") return refusal("Paste a token, or load an example.", "neutral");

  const did = readClaimedIssuer(token, credentials) ?? NOBODY;
  // A did:key is its own key. With another in its place, anyone could pass for it.
  const issuer: TrustedIssuer = keys && !did.startsWith("did:key:") ? { did, keys } : { did };
  const policy = parsePolicy(request.policy);
  const asked = new Set<string>();
  const verifier = createVerifier({
    ...severities,
    credentials,
    trustedIssuers: [issuer],
    audience: request.audience.trim() || undefined,
    policy,
    now: () => now,
    // The policy still gets its turn, and the report counts the step as not checked.
    unknownStatus: "warn",
    fetch: async (url) => {
      asked.add(url);
      const document = request.documents[url]?.trim();
      return document ? new Response(document) : new Response(null, { status: 404 });
    },
  });

  const nonce = request.nonce.trim() || undefined;
  const presented = isPresentation(token);
  const result = await (presented ? verifier.verifyPresentation(token, { nonce }) : verifier.verify(token));
  return buildReport({
    result,
    steps: stepsOf(result),
    issuer,
    now,
    asked: [...asked],
    missing: [...asked].filter((url) => !request.documents[url]?.trim()),
    presented,
    given: { key: keys !== undefined, nonce: nonce !== undefined, policy: policy !== undefined },
  });
}

function parsePolicy(text: string): Policy | undefined {
  if (text.trim() === "") return undefined;
  const policy = parseJson(text.trim());
  if (!isObject(policy)) throw new RequestError("The policy must be a JSON object.");
  return policy;
}
