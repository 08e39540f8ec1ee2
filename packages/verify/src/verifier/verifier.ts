import { OptionError } from "@beltic/core/errors";
import { judgedLater, type OptionCheck, plainObject, text } from "@beltic/core/options";
import { isObject } from "@beltic/core/runtime";
import type { CredentialDefinition } from "../generated/index.js";
import { requireAuthorities } from "../http/authorities.js";
import { verifyRequest } from "../requests/verify-request.js";
import type { RequestResult } from "../results/request-results.js";
import type {
  BelticDefinition,
  ChainResult,
  PresentationResult,
  VerificationResult,
} from "../results/results.js";
import { pickConfirmation } from "../sd-jwt/key-binding.js";
import { audit } from "./audit.js";
import { verifyChain } from "./chain.js";
import { createContext } from "./context.js";
import type { ChainOptions, PresentationOptions, TokenInput, VerifierOptions } from "./options.js";
import { type Expected, runSteps, type Verification } from "./pipeline.js";
import { resolveSettings } from "./settings.js";

/**
 * Verifies credentials, presentations and signed requests against the issuers that it trusts. Keep one for the life of
 * the process, since it holds the caches. Bad input gives a result with errors, and never throws.
 */
export interface Verifier<Definition = BelticDefinition> {
  /** The hosts that a request may be signed for: the option `authorities`, in lower case. */
  readonly authorities: readonly string[];
  /** Takes one credential through the seven steps. */
  verify(token: TokenInput): Promise<VerificationResult<Definition>>;
  /** Takes an agent and its developer through the seven steps, and checks the link between them. */
  verifyChain(agentToken: TokenInput, options: ChainOptions): Promise<ChainResult>;
  /** Takes an SD-JWT presentation through the seven steps. */
  verifyPresentation(
    presentation: string,
    options?: PresentationOptions,
  ): Promise<PresentationResult<Definition>>;
  /**
   * Verifies the chain that a request brings, and that the agent's key signed this method, host, path, query and body,
   * recently and once. The body stays readable. It needs the option `authorities`.
   */
  verifyRequest(request: Request): Promise<RequestResult>;
}

/**
 * Makes a verifier that trusts the given issuers.
 *
 * @throws {@link OptionError} for an option that is unknown or wrong.
 *
 * @example
 * ```ts
 * const verifier = createVerifier({ trustedIssuers: ["did:web:issuer.example"] });
 * const result = await verifier.verify(token);
 * if (result.valid && result.type === "developer-v1") console.log(result.credential.legalName);
 * ```
 */
export function createVerifier<Own extends CredentialDefinition = never>(
  options: VerifierOptions<Own>,
): Verifier<BelticDefinition | Own> {
  // Inside, every credential is handled through its definition alone.
  const context = createContext(resolveSettings(options as VerifierOptions<CredentialDefinition>));
  const hook = context.settings.onVerification;
  const run = (input: unknown, expected: Expected): Promise<Verification> => {
    const running = runSteps(input, expected, context);
    return hook
      ? running.then((verification) => audit(verification, hook).then(() => verification))
      : running;
  };
  const nonce: OptionCheck = (value, path) => {
    text(value, path);
    if (context.settings.audiences.length === 0)
      throw new OptionError(path, "needs a verifier with an audience, which key binding names.");
  };
  return {
    authorities: context.settings.authorities,
    verify(token, misplaced?: unknown) {
      // A nonce or a policy that was ignored here would pass for one that was checked. `map` gives an index.
      const [option] = isObject(misplaced) ? Object.keys(misplaced) : [];
      if (option !== undefined) {
        throw new OptionError(
          [option],
          "does not go with verify, which takes only a token. See createVerifier, verifyChain and verifyPresentation.",
        );
      }
      return run(token, { role: "alone", form: "credential" }).then(toVerificationResult) as Promise<
        VerificationResult<BelticDefinition | Own>
      >;
    },
    verifyChain(agentToken, chainOptions) {
      // Whatever stands in for the developer's token is input, and is judged as such.
      plainObject({ developer: judgedLater, nonce })(chainOptions, []);
      return new Promise((resolve) => resolve(verifyChain(agentToken, chainOptions, context)));
    },
    verifyRequest(request) {
      requireAuthorities(context.settings.authorities, "verifyRequest");
      return verifyRequest(request, context);
    },
    verifyPresentation(presentation, given = {}) {
      plainObject({ nonce })(given, []);
      const binding = { nonce: given.nonce, required: given.nonce !== undefined };
      return run(presentation, { role: "alone", form: "presentation", binding }).then(
        toPresentationResult,
      ) as Promise<PresentationResult<BelticDefinition | Own>>;
    },
  };
}

function toPresentationResult({
  token,
  undecided,
  errors,
  warnings,
}: Verification): PresentationResult<CredentialDefinition> {
  if (!token?.shown || errors.length > 0)
    return { valid: false, type: token?.definition.id, errors, warnings };
  const { view, atLeast, abridged } = token.shown;
  return {
    valid: true,
    type: token.definition.id,
    credential: view,
    atLeast,
    abridged,
    undecided,
    ...pickConfirmation(token),
    keyBound: Boolean(token.sdJwt?.keyBinding),
    errors,
    warnings,
  };
}

function toVerificationResult({
  token,
  errors,
  warnings,
}: Verification): VerificationResult<CredentialDefinition> {
  if (!token || errors.length > 0) return { valid: false, type: token?.definition.id, errors, warnings };
  return {
    valid: true,
    type: token.definition.id,
    credential: token.body,
    ...pickConfirmation(token),
    errors,
    warnings,
  };
}
