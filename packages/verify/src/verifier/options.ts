import type { Jwk } from "@beltic/core/keys";
import type { CredentialDefinition } from "../generated/index.js";
import type { Policy } from "../policy/policy.js";
import type { BelticDefinition, VerificationEvent } from "../results/results.js";

/** An issuer whose keys do not come from its DID, or whose status lists someone else signs. */
export interface TrustedIssuer {
  readonly did: string;
  /** Public keys to use in place of the DID document. One with a `kid` serves only that key id. */
  readonly keys?: readonly Jwk[] | undefined;
  /** The https URL of a JWKS to use in place of the DID document. */
  readonly jwks?: string | undefined;
  /** DIDs that may sign this issuer's status lists, besides its own. That does not let them issue credentials. */
  readonly statusIssuers?: readonly string[] | undefined;
}

/** The part of a DIF `did-resolver` that the verifier calls. */
export interface DidResolver {
  resolve(did: string): Promise<{
    readonly didDocument: unknown;
    /** Its `error`, such as `notFound`, is named in the finding. */
    readonly didResolutionMetadata?: unknown;
    readonly didDocumentMetadata?: { readonly deactivated?: boolean | undefined } | undefined;
  }>;
}

/** Remembers the nonces of signed requests. Give all the hosts of one service the same store. */
export interface NonceStore {
  /** Records an id until a time, and says whether it was new, in one atomic step. If it throws, the request is refused. */
  claim(id: string, expiresAt: Date): boolean | Promise<boolean>;
}

/** How a verifier may fetch the credentials of a request that brings none. */
export interface DiscoveryOptions {
  /** Gives all the IP addresses of a host. On Node it defaults to the system's resolver. Elsewhere it is required. */
  readonly resolve?:
    | ((host: string) => Promise<readonly (string | { readonly address: string })[]>)
    | undefined;
  /** The only hosts to fetch from. Defaults to any public host, on port 443. */
  readonly hosts?: readonly string[] | undefined;
  /** Defaults to 60. An agent that is new takes up to three. */
  readonly fetchesPerMinute?: number | undefined;
}

/** The options of `createVerifier`. Only `trustedIssuers` is required. */
export interface VerifierOptions<Own extends CredentialDefinition = never> {
  /** The issuers whose credentials count. Nothing is fetched for any other. */
  readonly trustedIssuers: readonly (string | TrustedIssuer)[];
  /** Who the verifier is. A token that has an `aud` must name one of these. */
  readonly audience?: string | readonly string[] | undefined;
  readonly policy?: Policy<BelticDefinition | Own> | undefined;
  /** Generated definitions to accept besides Beltic's. */
  readonly credentials?: readonly Own[] | undefined;
  /**
   * All network access goes through this. Defaults to the global `fetch`. For a URL that an agent chose under `discovery`,
   * `init.addresses` has the only addresses that it may connect to.
   */
  readonly fetch?:
    | ((url: string, init: RequestInit & { readonly addresses?: readonly string[] }) => Promise<Response>)
    | undefined;
  /** The clock, which the caches use too. */
  readonly now?: (() => Date) | undefined;
  /** Resolves DID methods other than did:web and did:key. */
  readonly resolver?: DidResolver | undefined;
  /** Called once for each credential that is verified, whatever the result. */
  readonly onVerification?: ((event: VerificationEvent) => unknown) | undefined;
  /** Rejects a credential that breaks a rule of severity `production`. */
  readonly production?: boolean | undefined;
  /** Rejects a credential that breaks any rule. */
  readonly strict?: boolean | undefined;
  /** Accepts RS256, with keys of 2048 bits or more. */
  readonly allowRS256?: boolean | undefined;
  /** How far the issuer's clock may differ. Defaults to 60, and is at most 300. */
  readonly clockSkewSeconds?: number | undefined;
  /** How long an issuer's keys are kept, and so how long a removed key still works. Defaults to 300. */
  readonly keyCacheSeconds?: number | undefined;
  /** How long a status list is kept. Defaults to 300; 0 fetches it every time. */
  readonly statusCacheSeconds?: number | undefined;
  /** How long past its cache time a list still serves, with a warning, when it cannot be fetched. Defaults to 0. */
  readonly staleStatusSeconds?: number | undefined;
  /** What to do when a credential's status cannot be found out. Defaults to `reject`. */
  readonly unknownStatus?: "reject" | "warn" | undefined;
  /** How many tokens to keep parsed and signature-checked. Defaults to 1000; 0 keeps none. */
  readonly tokenCacheSize?: number | undefined;
  /** How long a request may take. Defaults to 5. */
  readonly timeoutSeconds?: number | undefined;
  /** The hosts that a request may be signed for, each with its port unless that is the default. `verifyRequest` needs it. */
  readonly authorities?: readonly string[] | undefined;
  /** Where requests' nonces are remembered. Defaults to this verifier's memory. `false` lets a request be replayed. */
  readonly nonces?: NonceStore | false | undefined;
  /** How many nonces that memory holds. When it is full, requests are refused. Defaults to 250,000. */
  readonly maxNonces?: number | undefined;
  /** The largest body of a signed request. Defaults to 1,000,000. */
  readonly maxBodyBytes?: number | undefined;
  /** Finds a developer's token by its credential's id, for a request that does not bring it. */
  readonly developers?: DeveloperLookup | undefined;
  /** Finds the credentials of a request that brings none, through its key directory. It is off by default. */
  readonly discovery?: DiscoveryOptions | boolean | undefined;
}

/** A compact or flattened JWS, or a bare credential with a proof, as text or as parsed JSON. */
export type TokenInput = string | object;

/** The options of `verifyPresentation`. */
export interface PresentationOptions {
  /** A value that you made for this request alone. With it, the holder must have signed the presentation. */
  readonly nonce?: string | undefined;
}

/** Either credential may be a presentation. A nonce demands key binding of the agent, which is the one that calls. */
export interface ChainOptions extends PresentationOptions {
  /** The developer's token, or a function that finds it by credential id. That runs only for a valid agent. */
  readonly developer: TokenInput | DeveloperLookup;
}

/** Finds a developer's token by its credential's id, or gives nothing if there is none. */
export type DeveloperLookup = (
  credentialId: string,
) => TokenInput | null | undefined | Promise<TokenInput | null | undefined>;
