import { isSigned, listSignedDefinitions, type SignedDefinition } from "@beltic/core/definitions";
import { OptionError } from "@beltic/core/errors";
import { isDid } from "@beltic/core/keys";
import {
  callback,
  expecting,
  flag,
  generatedDefinition,
  list,
  numberIn,
  type OptionCheck,
  oneOf,
  oneOrMore,
  plainObject,
  text,
} from "@beltic/core/options";
import { isObject } from "@beltic/core/runtime";
import { platform } from "#platform";
import { type CredentialDefinition, credentials } from "../generated/index.js";
import { toPublicKey } from "../keys/public-key.js";
import { isHttps } from "../network/download.js";
import { type CompiledPolicy, compilePolicy } from "../policy/compile.js";
import type { DeveloperLookup, DiscoveryOptions, TrustedIssuer, VerifierOptions } from "./options.js";

type Options = VerifierOptions<CredentialDefinition>;

/** The options, checked and with their defaults. Times are in milliseconds. */
export interface Settings extends Pick<Options, "resolver" | "onVerification" | "nonces"> {
  readonly issuers: ReadonlyMap<string, TrustedIssuer>;
  readonly audiences: readonly string[];
  readonly definitions: readonly SignedDefinition[];
  readonly policy: CompiledPolicy;
  readonly fetch: NonNullable<Options["fetch"]>;
  readonly clock: () => number;
  readonly production: boolean;
  readonly strict: boolean;
  readonly allowRS256: boolean;
  readonly rejectUnknownStatus: boolean;
  readonly tokenCacheSize: number;
  readonly clockSkew: number;
  readonly keyLifetime: number;
  readonly statusLifetime: number;
  readonly staleStatus: number;
  readonly timeout: number;
  readonly hasOwnFetch: boolean;
  readonly authorities: readonly string[];
  readonly maxNonces: number;
  readonly maxBodyBytes: number;
  readonly developers: DeveloperLookup;
  readonly discovery?: DiscoveryOptions;
}

const did = expecting("a DID, such as did:web:example.com", isDid);
const issuerDetails = plainObject(
  {
    did,
    keys: list(
      expecting("a public Ed25519, P-256 or RSA key as a JWK", (key) => toPublicKey(key) !== undefined),
      1,
    ),
    jwks: expecting("an https URL", isHttps),
    statusIssuers: list(did),
  },
  ["did"],
);

const hosts = list(
  expecting(
    "a host with no scheme or path, such as shop.example or localhost:3000",
    (host) => typeof host === "string" && /^[\w.:[\]-]+$/.test(host) && URL.canParse(`https://${host}`),
  ),
  1,
);
const discovery = plainObject({ resolve: callback, hosts, fetchesPerMinute: numberIn(1, 10_000) });

const CHECKS: Record<keyof Options, OptionCheck> = {
  trustedIssuers: list((issuer, path) => (isObject(issuer) ? issuerDetails : did)(issuer, path), 1),
  audience: oneOrMore(text),
  policy: expecting("an object", isObject),
  credentials: list(generatedDefinition),
  fetch: callback,
  now: callback,
  resolver: expecting(
    "an object with a resolve method",
    (value) => isObject(value) && typeof value.resolve === "function",
  ),
  onVerification: callback,
  production: flag,
  strict: flag,
  allowRS256: flag,
  clockSkewSeconds: numberIn(0, 300),
  keyCacheSeconds: numberIn(0),
  statusCacheSeconds: numberIn(0),
  staleStatusSeconds: numberIn(0),
  unknownStatus: oneOf(["reject", "warn"]),
  tokenCacheSize: numberIn(0, 1_000_000),
  timeoutSeconds: numberIn(0.001, 600),
  authorities: hosts,
  nonces: expecting(
    "false, or an object with a claim method",
    (value) => value === false || (isObject(value) && typeof value.claim === "function"),
  ),
  maxNonces: numberIn(1, 10_000_000),
  maxBodyBytes: numberIn(0),
  developers: callback,
  discovery: (value, path) => typeof value === "boolean" || discovery(value, path),
};

/**
 * Checks a verifier's options, and fills in the defaults.
 *
 * @throws {@link OptionError} for an option that is unknown or wrong.
 */
export function resolveSettings(options: Options): Settings {
  plainObject(CHECKS, ["trustedIssuers"])(options, []);
  if (options.credentials?.length && !options.credentials.some(isSigned)) {
    throw new OptionError(
      ["credentials"],
      "has no credential that is signed. Give its spec a mediaType and claims.",
    );
  }
  const definitions = listSignedDefinitions(credentials, options.credentials);
  const { now } = options;
  return {
    issuers: indexIssuers(options),
    audiences: [options.audience ?? []].flat(),
    definitions,
    policy: compilePolicy(options.policy ?? {}, definitions),
    fetch: options.fetch ?? ((url, init) => globalThis.fetch(url, init)),
    clock: now ? () => readTime(now()) : () => Date.now(),
    resolver: options.resolver,
    onVerification: options.onVerification,
    production: options.production ?? false,
    strict: options.strict ?? false,
    allowRS256: options.allowRS256 ?? false,
    rejectUnknownStatus: options.unknownStatus !== "warn",
    tokenCacheSize: Math.floor(options.tokenCacheSize ?? 1000),
    clockSkew: (options.clockSkewSeconds ?? 60) * 1000,
    keyLifetime: (options.keyCacheSeconds ?? 300) * 1000,
    statusLifetime: (options.statusCacheSeconds ?? 300) * 1000,
    staleStatus: (options.staleStatusSeconds ?? 0) * 1000,
    timeout: (options.timeoutSeconds ?? 5) * 1000,
    hasOwnFetch: options.fetch !== undefined,
    authorities: Object.freeze((options.authorities ?? []).map((host) => host.toLowerCase())),
    nonces: options.nonces,
    maxNonces: options.maxNonces ?? 250_000,
    maxBodyBytes: options.maxBodyBytes ?? 1_000_000,
    developers: options.developers ?? (() => undefined),
    discovery: options.discovery ? resolveDiscovery(options.discovery) : undefined,
  };
}

function resolveDiscovery(given: DiscoveryOptions | true): DiscoveryOptions {
  const { resolve = platform.resolve, ...limits } = given === true ? {} : given;
  if (resolve) return { resolve, ...limits };
  throw new OptionError(
    ["discovery", "resolve"],
    "is required outside Node. Without it, a host with a private address could not be refused.",
  );
}

function readTime(date: unknown): number {
  const time = date instanceof Date ? date.getTime() : Number.NaN;
  if (Number.isNaN(time)) throw new OptionError(["now"], "must return a valid Date.");
  return time;
}

function indexIssuers({ trustedIssuers }: Options): Map<string, TrustedIssuer> {
  const issuers = new Map<string, TrustedIssuer>();
  for (const [index, written] of trustedIssuers.entries()) {
    const issuer = typeof written === "string" ? { did: written } : structuredClone(written);
    const path = ["trustedIssuers", index];
    if (issuer.keys && issuer.jwks) throw new OptionError(path, "takes keys or jwks, not both.");
    const earlier = issuers.get(issuer.did);
    if (earlier && JSON.stringify(earlier) !== JSON.stringify(issuer)) {
      throw new OptionError(path, "names an issuer that is listed already, with other settings.");
    }
    issuers.set(issuer.did, issuer);
  }
  return issuers;
}
