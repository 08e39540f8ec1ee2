import { isObject, type JsonObject } from "@beltic/core/runtime";
import { signedDefinitions } from "./definitions.js";
import type { CredentialDefinition } from "./generated/index.js";
import {
  date,
  expecting,
  generatedDefinition,
  judgedLater,
  listOf,
  type OptionCheck,
  OptionError,
  objectOf,
  oneOf,
  text,
} from "./option-checks.js";
import { Rejection } from "./rejection.js";
import { openDisclosures } from "./sd-jwt/disclosures.js";
import { bindKey } from "./sd-jwt/holder.js";
import type { HolderKey } from "./sd-jwt/holder-key.js";
import { issuanceOf } from "./sd-jwt/layout.js";
import { pickFields } from "./sd-jwt/pick.js";
import { PresentationError } from "./sd-jwt/presentation-error.js";
import {
  assuranceDisclosures,
  disclosuresFor,
  noAssuranceDisclosures,
  thresholdDisclosure,
} from "./sd-jwt/select.js";
import { separate } from "./sd-jwt/shown.js";
import { parsePresentation, textOf } from "./steps/parse.js";

export type { HolderKey };
export { PresentationError };

export interface PresentOptions {
  /** Shows exactly what this profile's view holds, with recency as of issuance. */
  readonly profile?: string;
  /** Shows these fields, facts and dotted paths. A field that the credential lacks is passed over. */
  readonly fields?: readonly string[];
  /** Shows that these fields meet these bounds, without their values. */
  readonly atLeast?: Readonly<Record<string, string | number>>;
  /** With `audience` and `nonce`, binds the presentation to one verifier and one request. */
  readonly key?: HolderKey;
  readonly audience?: string;
  readonly nonce?: string;
  /** Generated definitions to choose from besides Beltic's. */
  readonly credentials?: readonly CredentialDefinition[];
  readonly now?: Date;
}

const CHECKS: Record<keyof PresentOptions, OptionCheck> = {
  profile: text,
  fields: listOf(text),
  atLeast: expecting(
    "a map from field to bound",
    (value) =>
      isObject(value) &&
      Object.values(value).every((bound) => typeof bound === "string" || Number.isFinite(bound)),
  ),
  key: judgedLater,
  audience: text,
  nonce: text,
  credentials: listOf(generatedDefinition),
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
    return await presentationOf(token, options);
  } catch (error) {
    throw error instanceof Rejection ? new PresentationError(error.message) : error;
  }
}

function checkOptions(options: PresentOptions): void {
  const binding = ["key", "audience", "nonce"] as const;
  objectOf(CHECKS, isObject(options) && binding.some((name) => options[name] !== undefined) ? binding : [])(
    options,
    [],
  );
  const { profile, fields, atLeast } = options;
  if (profile !== undefined && fields)
    throw new OptionError(["fields"], "cannot go with profile, which shows exactly its view.");
  if (profile === undefined && !fields && !atLeast)
    throw new OptionError([], "must say what to show: profile, fields or atLeast.");
}

async function presentationOf(input: string, options: PresentOptions): Promise<string> {
  const { profile, fields = [], atLeast = {}, key, audience, nonce, now = new Date() } = options;
  const definitions = signedDefinitions(options.credentials);
  const { definition, sdJwt } = parsePresentation(textOf(input), { definitions, allowRS256: true });
  if (sdJwt.keyBinding)
    throw new PresentationError("This is a presentation already. Start from the token that was issued.");

  const opened = await openDisclosures(sdJwt);
  const disclosed = isObject(opened.payload.vc) ? opened.payload.vc : {};
  const nesting = { parts: definition.fields };
  if (profile !== undefined) oneOf(definition.profiles)(profile, ["profile"]);
  const choose = (credential: JsonObject): JsonObject => {
    const body = separate(credential, nesting, false);
    const issuance = issuanceOf(body, opened.payload, definition);
    const viewOf = (name: string): JsonObject => ({ ...definition.disclose(body, name, { now: issuance }) });
    return profile === undefined
      ? pickFields(credential, fields, definition.profiles.map(viewOf), definition)
      : viewOf(profile);
  };
  const wanted = choose(disclosed);

  const chosen = new Set([
    ...disclosuresFor(wanted, ["vc"], nesting, opened),
    ...Object.entries(atLeast).map(([field, bound]) => thresholdDisclosure(field, bound, definition, opened)),
    ...assuranceDisclosures(wanted, definition, opened),
    ...noAssuranceDisclosures(disclosed, choose, definition, opened),
  ]);
  const [jwt] = sdJwt.presented.split("~", 1);
  const presented = `${[jwt, ...sdJwt.disclosures.filter((each) => chosen.has(each))].join("~")}~`;
  if (key === undefined || audience === undefined || nonce === undefined) return presented;
  return presented + (await bindKey(presented, opened.payload, { key, audience, nonce }, now));
}
