import { listSignedDefinitions } from "@beltic/core/definitions";
import { OptionError } from "@beltic/core/errors";
import {
  date,
  expecting,
  generatedDefinition,
  judgedLater,
  list,
  type OptionCheck,
  oneOf,
  plainObject,
  text,
} from "@beltic/core/options";
import { isObject, type JsonObject } from "@beltic/core/runtime";
import { readIssuanceTime } from "@beltic/core/sd-jwt";
import { type CredentialDefinition, credentials } from "./generated/index.js";
import { bindKey } from "./holder/bind.js";
import type { HolderKey } from "./holder/holder-key.js";
import { pickFields } from "./holder/pick.js";
import { PresentationError } from "./holder/presentation-error.js";
import { selectAssurance, selectLackOfAssurance, selectThreshold, selectValue } from "./holder/select.js";
import { Rejection } from "./results/rejection.js";
import { openCredential, separate } from "./sd-jwt/shown.js";
import { parsePresentation, readTokenText } from "./steps/parse.js";

export { BelticError, OptionError } from "@beltic/core/errors";
export type { HolderKey };
export { PresentationError };

/** What a presentation shows, and to whom it is bound. */
export interface PresentOptions {
  /** Shows exactly what this profile's view holds, with recency as of issuance. */
  readonly profile?: string | undefined;
  /** Shows these fields, facts and dotted paths. A field that the credential lacks is passed over. */
  readonly fields?: readonly string[] | undefined;
  /** Shows that these fields meet these bounds, without their values. A nested field goes by its dotted path. */
  readonly atLeast?: Readonly<Record<string, string | number>> | undefined;
  /** With `audience` and `nonce`, binds the presentation to one verifier and one request. */
  readonly key?: HolderKey | undefined;
  readonly audience?: string | undefined;
  readonly nonce?: string | undefined;
  /** Generated definitions to choose from besides Beltic's. */
  readonly credentials?: readonly CredentialDefinition[] | undefined;
  readonly now?: Date | undefined;
}

const CHECKS: Record<keyof PresentOptions, OptionCheck> = {
  profile: text,
  fields: list(text),
  atLeast: expecting(
    "a map from field to bound",
    (value) =>
      isObject(value) &&
      Object.values(value).every((bound) => typeof bound === "string" || Number.isFinite(bound)),
  ),
  key: judgedLater,
  audience: text,
  nonce: text,
  credentials: list(generatedDefinition),
  now: date,
};

/**
 * Makes a presentation that shows part of an issued SD-JWT. It uses only web-standard APIs, and does not verify
 * the token.
 *
 * @throws {@link PresentationError} when the token cannot show what is asked, or the key is not its holder's.
 * @throws {@link OptionError} for an option that is unknown or wrong.
 *
 * @example
 * ```ts
 * const presentation = await present(token, { profile: "merchant", key, audience: "did:web:shop.example", nonce });
 * ```
 */
export async function present(token: string, options: PresentOptions): Promise<string> {
  checkOptions(options);
  try {
    return await buildPresentation(token, options);
  } catch (error) {
    throw error instanceof Rejection
      ? new PresentationError(error.message, { code: "unusable-token" })
      : error;
  }
}

function checkOptions(options: PresentOptions): void {
  const binding = ["key", "audience", "nonce"] as const;
  plainObject(
    CHECKS,
    isObject(options) && binding.some((name) => options[name] !== undefined) ? binding : [],
  )(options, []);
  const { profile, fields, atLeast } = options;
  if (profile !== undefined && fields)
    throw new OptionError(["fields"], "cannot go with profile, which shows exactly its view.");
  if (profile === undefined && !fields && !atLeast)
    throw new OptionError([], "must say what to show: profile, fields or atLeast.");
}

async function buildPresentation(input: string, options: PresentOptions): Promise<string> {
  const { profile, fields = [], atLeast = {}, key, audience, nonce, now = new Date() } = options;
  const definitions = listSignedDefinitions(credentials, options.credentials);
  const issued = readTokenText(input);
  if (/^[\w-]+\.[\w-]+\.[\w-]+$/.test(issued)) {
    const message =
      "This is not an SD-JWT, so no part of it can be withheld. Have the credential issued as one.";
    throw new PresentationError(message, { code: "unusable-token" });
  }
  const token = parsePresentation(issued, { definitions, allowRS256: true });
  const { definition, sdJwt } = token;
  if (sdJwt.keyBinding)
    throw new PresentationError("This is a presentation already. Start from the token that was issued.", {
      code: "unusable-token",
    });

  const opened = await openCredential(token, sdJwt);
  const disclosed = isObject(opened.payload.vc) ? opened.payload.vc : {};
  const nesting = { parts: definition.fields };
  if (profile !== undefined) oneOf(definition.profiles)(profile, ["profile"]);
  const choose = (credential: JsonObject): JsonObject => {
    const body = separate(credential, nesting, false);
    const issuance = readIssuanceTime(body, opened.payload, definition);
    const deriveView = (name: string): JsonObject => ({
      ...definition.disclose(body, name, { now: issuance }),
    });
    return profile === undefined
      ? pickFields(credential, fields, definition.profiles.map(deriveView), definition)
      : deriveView(profile);
  };
  const wanted = choose(disclosed);

  const chosen = new Set([
    ...selectValue(wanted, ["vc"], nesting, opened),
    ...Object.entries(atLeast).map(([field, bound]) => selectThreshold(field, bound, definition, opened)),
    ...selectAssurance(wanted, definition, opened),
    ...selectLackOfAssurance(disclosed, choose, definition, opened),
  ]);
  const [jwt] = sdJwt.presented.split("~", 1);
  const presented = `${[jwt, ...sdJwt.disclosures.filter((each) => chosen.has(each))].join("~")}~`;
  if (key === undefined || audience === undefined || nonce === undefined) return presented;
  return presented + (await bindKey(presented, opened.payload, { key, audience, nonce }, now));
}
