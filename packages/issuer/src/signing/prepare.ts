import { locateValue, pointToField, readClaim, writePath } from "@beltic/core/definitions";
import { OptionError } from "@beltic/core/errors";
import { hasLoneSurrogate } from "@beltic/core/json";
import { encodeMultikey, extractDid } from "@beltic/core/keys";
import * as optionChecks from "@beltic/core/options";
import { isObject, pointerStep } from "@beltic/core/runtime";
import { CRYPTOSUITES, findOtherSigners, stateType } from "@beltic/core/tokens";
import {
  type CredentialDefinition,
  credentials,
  type Finding,
  identifyCredential,
  type ValidationResult,
} from "@beltic/verify/validate";
import { InvalidCredentialError } from "../errors.js";
import { checkValidityOrder, mirrorClaims } from "./claims.js";
import { type KeyInput, readHolderKey } from "./keys.js";
import { createSigner, type Signer, type SigningKey } from "./signer.js";
import { dateTime } from "./time.js";

export type Fields = Record<string, unknown>;

/** The options of `signCredential` and `signSdJwt`. */
export interface SignOptions {
  readonly key: SigningKey;
  /**
   * The key's id: a DID URL of the credential's issuer, or a name such as `key-1` within its DID document or
   * JWKS. Without it, the key's did:key signs and becomes the credential's issuer.
   */
  readonly kid?: string | undefined;
  /** Who may accept the token. */
  readonly audience?: string | readonly string[] | undefined;
  /** The holder's public key, for the `cnf` claim. */
  readonly holder?: KeyInput | undefined;
  /** The generated definitions to choose the credential's type from. Defaults to Beltic's. */
  readonly credentials?: readonly CredentialDefinition[] | undefined;
  /** Refuses a credential that breaks a rule of severity `production`. */
  readonly production?: boolean | undefined;
  /** What the header calls the algorithm of an Ed25519 key. RFC 9864 prefers `Ed25519`; more verifiers know `EdDSA`. */
  readonly ed25519Name?: "EdDSA" | "Ed25519" | undefined;
  readonly now?: Date | undefined;
}

const { date, flag, generatedDefinition, judgedLater, list, plainObject, oneOf, oneOrMore, text } =
  optionChecks;

const CHECKS: Record<keyof SignOptions, optionChecks.OptionCheck> = {
  key: judgedLater,
  kid: text,
  audience: oneOrMore(text),
  holder: judgedLater,
  credentials: list(generatedDefinition, 1),
  production: flag,
  ed25519Name: oneOf(["EdDSA", "Ed25519"]),
  now: date,
};

/** A valid credential, and all that goes round it in a token. */
export interface Prepared {
  readonly definition: CredentialDefinition;
  readonly signer: Signer;
  /** Without a proof. */
  readonly body: Fields;
  /** The proof without its value, if the credential has a field for one. */
  readonly proof: Fields | undefined;
  readonly header: { readonly alg: string; readonly kid: string };
  readonly claims: Fields;
  readonly now: Date;
  readonly warnings: readonly Finding[];
}

/** As long as a real value, so that the credential can be judged before anything is signed. */
const PROOF_VALUE_STAND_IN = "z".repeat(88);

/** Fills in what the key decides, and validates the result. */
export function prepare(credential: unknown, options: SignOptions): Prepared {
  plainObject(CHECKS, ["key"])(options, []);
  const { audience, holder, production, now = new Date() } = options;
  const signer = createSigner(options.key);
  const definition = options.credentials
    ? identifyDefinition(credential, options.credentials)
    : identifyDefinition(
        credential,
        credentials,
        "To sign a type of your own, give its definition in the option credentials.",
      );
  const has = (name: string): boolean => definition.fields.some((field) => field.name === name);

  const body = copyCredential(credential);
  const { kid, method } = nameKey(body, definition, signer, options.kid);
  if (has("verificationMethod")) body.verificationMethod = method;
  if (has("proof")) delete body.proof;
  const validate = (proof: Fields | undefined): ValidationResult<unknown> =>
    definition.validate(proof ? { ...body, proof: { ...proof, proofValue: PROOF_VALUE_STAND_IN } } : body, {
      now,
      production,
    });
  const plain = has("proof") ? createProofOptions(method, signer, audience, now) : undefined;
  let proof: Fields | undefined = plain && { ...plain, ...stateType(definition.mediaType ?? "") };
  let checked = validate(proof);
  // The spec may list a proof's members, and leave no room to state the type.
  if (plain && !checked.valid) [proof, checked] = [plain, validate(plain)];
  if (!checked.valid) throw new InvalidCredentialError(checked.errors);

  const faults = [
    ...findOtherSigners(body, readClaim(body, "iss", definition), definition.fields),
    ...checkValidityOrder(body, definition),
  ];
  if (faults.length > 0) throw new InvalidCredentialError(faults);
  if (proof) demandWholeCharacters({ ...body, proof }, "");

  const claims = {
    ...mirrorClaims(body, definition),
    aud: audience,
    cnf: holder === undefined ? undefined : { jwk: readHolderKey(holder) },
  };
  const alg = signer.algorithm === "EdDSA" ? (options.ed25519Name ?? "EdDSA") : signer.algorithm;
  return { definition, signer, body, proof, header: { alg, kid }, claims, now, warnings: checked.warnings };
}

export function refusal(code: string, path: string, message: string): InvalidCredentialError {
  return new InvalidCredentialError([{ code, path, message }]);
}

/**
 * Refuses half of a surrogate pair. RFC 8785 gives it no canonical form, so no verifier would accept a proof over
 * one.
 */
function demandWholeCharacters(value: unknown, path: string): void {
  if (!hasLoneSurrogate(JSON.stringify(value))) return;
  if (typeof value === "object" && value !== null) {
    for (const [key, part] of Object.entries(value)) demandWholeCharacters(part, path + pointerStep(key));
  }
  throw refusal(
    "type",
    path,
    "This holds half of a Unicode surrogate pair, as text does that was cut in an emoji.",
  );
}

/** Copies a credential as JSON. It refuses `NaN`, which would become `null` and read as a field left out on purpose. */
export function copyCredential(credential: unknown): Fields {
  const json = JSON.stringify(credential, (key, value: unknown) => {
    if (typeof value !== "bigint" && (typeof value !== "number" || Number.isFinite(value))) return value;
    throw refusal("type", "", `The value of ${JSON.stringify(key)} is a number that JSON cannot hold.`);
  });
  return JSON.parse(json);
}

/**
 * Finds the definition that a credential fits, and refuses a type that is never signed.
 *
 * @param advice What to do when it fits none.
 */
export function identifyDefinition(
  credential: unknown,
  definitions: readonly CredentialDefinition[],
  advice = "",
): CredentialDefinition {
  if (!isObject(credential)) {
    throw refusal("type", "", "The credential must be an object.");
  }
  const found = identifyCredential(credential, definitions);
  if (!found.definition) throw refusal("unknown-type", "", `${found.reason} ${advice}`.trim());
  if (!found.definition.mediaType) {
    throw refusal(
      "unknown-type",
      "",
      `${found.definition.name} is not signed: its spec has no mediaType and claims.`,
    );
  }
  return found.definition;
}

/** Gives the key's id for the header, and as a whole DID URL for the body. */
function nameKey(
  body: Fields,
  definition: CredentialDefinition,
  signer: Signer,
  kid: string | undefined,
): { kid: string; method: string } {
  const issuerField = definition.claims?.iss ?? "";
  const writeIssuer = (did: unknown): void => {
    Object.assign(body, writePath(body, locateValue(body, issuerField, definition), did));
  };
  const multikey = encodeMultikey(signer.jwk);
  if (kid === undefined) {
    writeIssuer(`did:key:${multikey}`);
    const method = `did:key:${multikey}#${multikey}`;
    return { kid: method, method };
  }
  const named = kid.startsWith("did:") ? extractDid(kid) : undefined;
  if (named === kid && !kid.startsWith("did:key:"))
    throw new OptionError(
      ["kid"],
      "must name a key, not only its DID. Add # and the key's name, such as #key-1.",
    );
  writeIssuer(readClaim(body, "iss", definition) ?? named);
  const issuer = String(readClaim(body, "iss", definition));
  const method = named ? kid : `${issuer}#${kid.replace(/^#/, "")}`;
  // A did:key has one key, under one name.
  const isOwnDidKey = [`did:key:${multikey}`, `did:key:${multikey}#${multikey}`].includes(method);
  if ((named !== undefined && named !== issuer) || (issuer.startsWith("did:key:") && !isOwnDidKey)) {
    throw refusal(
      "foreign-key",
      pointToField(definition, issuerField),
      `The key or its kid does not belong to the DID in ${issuerField}, so no verifier would accept it.`,
    );
  }
  return { kid: kid.startsWith("#") ? method : kid, method };
}

/** Makes a proof without its value. `domain` carries the audience, which so holds outside the token too. */
function createProofOptions(
  verificationMethod: string,
  { algorithm }: Signer,
  audience: SignOptions["audience"],
  now: Date,
): Fields {
  return {
    type: "DataIntegrityProof",
    cryptosuite: CRYPTOSUITES[algorithm],
    created: dateTime(now.getTime()),
    verificationMethod,
    proofPurpose: "assertionMethod",
    ...(audience !== undefined && { domain: audience }),
  };
}
