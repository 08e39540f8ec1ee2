import { audit } from "./audit.js";
import { type ChainOptions, type TokenInput, verifyChain } from "./chain.js";
import { createContext } from "./context.js";
import type { CredentialDefinition } from "./generated/index.js";
import { isObject } from "./generated/runtime/values.js";
import { objectOf } from "./option-checks.js";
import type { VerifierOptions } from "./options.js";
import { type Passage, runSteps } from "./pipeline.js";
import type { BelticDefinition, ChainResult, VerificationResult } from "./results.js";
import { settingsOf } from "./settings.js";

/** Keep one for the life of the process: it holds the caches. Bad input is a result, never an exception. */
export interface Verifier<Definition = BelticDefinition> {
  /** Takes one credential through the seven steps. */
  verify(token: TokenInput): Promise<VerificationResult<Definition>>;
  /** Takes an agent and its developer through the seven steps, and checks the link between them. */
  verifyChain(agentToken: TokenInput, options: ChainOptions): Promise<ChainResult>;
}

// Whatever stands in for the developer's token is input, and is judged as such.
const checkChainOptions = objectOf({ developer: () => undefined });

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
  const context = createContext(settingsOf(options as VerifierOptions<CredentialDefinition>));
  const hook = context.settings.onVerification;
  return {
    async verify(token) {
      const passage = await runSteps(token, "alone", context);
      if (hook) await audit(passage, hook);
      return resultOf(passage) as VerificationResult<BelticDefinition | Own>;
    },
    verifyChain(agentToken, chainOptions) {
      checkChainOptions(chainOptions, []);
      return verifyChain(agentToken, chainOptions, context);
    },
  };
}

function resultOf({ token, errors, warnings }: Passage): VerificationResult<CredentialDefinition> {
  if (!token || errors.length > 0) return { valid: false, type: token?.definition.id, errors, warnings };
  const { cnf } = token.claims;
  return {
    valid: true,
    type: token.definition.id,
    credential: token.body,
    ...(isObject(cnf) && { cnf }),
    errors,
    warnings,
  };
}
