import { rankValue } from "@beltic/core/definitions";
import type { JsonObject } from "@beltic/core/runtime";
import { agentCredential, type CredentialDefinition, developerCredential } from "../generated/index.js";
import { meets } from "../policy/requirements.js";
import { finding } from "../results/rejection.js";
import type { ChainResult, VerificationFinding } from "../results/results.js";
import { pickConfirmation } from "../sd-jwt/key-binding.js";
import type { Token } from "../steps/parse.js";
import { audit } from "./audit.js";
import type { Context } from "./context.js";
import { keepChain, recallChain } from "./kept-chain.js";
import type { ChainOptions } from "./options.js";
import { runSteps, type Verification } from "./pipeline.js";

/** Verifies an agent, then its developer, then the link between them. A pair that is known is answered at once. */
export function verifyChain(
  input: unknown,
  options: ChainOptions,
  context: Context,
): ChainResult | Promise<ChainResult> {
  const { nonce, developer } = options;
  if (typeof input !== "string" || typeof developer !== "string" || nonce !== undefined)
    return runChain(input, options, context);
  return recallChain(input, developer, context) ?? runChain(input, options, context, developer);
}

/** @param keepFor The developer's token, when the result may be kept for the next time that the pair comes. */
async function runChain(
  input: unknown,
  options: ChainOptions,
  context: Context,
  keepFor?: string,
): Promise<ChainResult> {
  const { nonce } = options;
  const agent = await runSteps(
    input,
    { role: "agent", form: "either", binding: { nonce, required: nonce !== undefined } },
    context,
  );
  const agentToken = requireType(agent, agentCredential);
  const developer = agentToken && (await verifyDeveloper(agentToken.body, agent, options, context));
  const developerToken = developer && requireType(developer, developerCredential);
  if (agentToken && developerToken) agent.passes(checkLink(agentToken.body, developerToken));

  // A developer that fails takes its agent with it, on the record too.
  if (developer) agent.errors.push(...attribute(developer.errors, "developer"));
  const hook = context.settings.onVerification;
  if (hook) await audit(agent, hook);
  if (hook && developer) await audit(developer, hook);

  const errors = attribute(agent.errors, "agent");
  const warnings = [
    ...attribute(agent.warnings, "agent"),
    ...attribute(developer?.warnings ?? [], "developer"),
  ];
  if (errors.length > 0 || !agentToken || !developerToken) return { valid: false, errors, warnings };
  // Each body has passed the validator of its type.
  const result = {
    valid: true,
    partial: false,
    agent: agentToken.shown?.view ?? agentToken.body,
    developer: developerToken.shown?.view ?? developerToken.body,
    errors,
    warnings,
    ...pickConfirmation(agentToken),
    ...((agentToken.shown ?? developerToken.shown) && {
      partial: true,
      atLeast: byRole(agentToken.shown?.atLeast ?? {}, developerToken.shown?.atLeast ?? {}),
      abridged: byRole(agentToken.shown?.abridged ?? [], developerToken.shown?.abridged ?? []),
      undecided: byRole(agent.undecided, developer.undecided),
      keyBound: Boolean(agentToken.sdJwt?.keyBinding),
    }),
  } as unknown as Extract<ChainResult, { valid: true }>;
  if (keepFor !== undefined) keepChain(result, [agent, developer], keepFor, context);
  return result;
}

/** Pairs two values, and freezes them, since the verifier may give them out again. */
function byRole(agent: object, developer: object): object {
  return Object.freeze({ agent: Object.freeze(agent), developer: Object.freeze(developer) });
}

/** Says which credential the findings are about, unless they say so already. */
function attribute(
  findings: readonly VerificationFinding[],
  credential: "agent" | "developer",
): VerificationFinding[] {
  return findings.map((each) => ({ credential, ...each }));
}

/** Returns the token if it has passed every step and is of the expected type, in any version. */
function requireType(verification: Verification, { name }: CredentialDefinition): Token | undefined {
  if (verification.errors.length > 0) return undefined;
  if (verification.token?.definition.name === name) return verification.token;
  verification.passes([finding("wrong-type", `This place in the chain needs the type ${name}.`)]);
  return undefined;
}

async function verifyDeveloper(
  body: JsonObject,
  agent: Verification,
  { developer, nonce }: ChainOptions,
  context: Context,
): Promise<Verification | undefined> {
  let token: unknown;
  let cause = "none was found";
  try {
    token = typeof developer === "function" ? await developer(readDeveloperId(body)) : developer;
  } catch {
    cause = "looking it up failed";
  }
  if (token != null)
    return await runSteps(
      token,
      { role: "developer", form: "either", binding: { nonce, required: false } },
      context,
    );
  agent.passes([finding("developer-required", `The agent needs its developer's credential, and ${cause}.`)]);
  return undefined;
}

function readDeveloperId({ developerCredentialId, developerId }: JsonObject): string {
  return String(developerCredentialId ?? developerId ?? "");
}

function checkLink(agent: JsonObject, developer: Token): Omit<VerificationFinding, "step">[] {
  const [named, id] = [readDeveloperId(agent), String(developer.body.credentialId)];
  if (named !== id && named.toLowerCase() !== id.toLowerCase()) {
    return [
      finding(
        "developer-mismatch",
        "The agent names another developer credential.",
        "/developerCredentialId",
      ),
    ];
  }
  // The two credentials spell the tiers differently, and rank them alike.
  const required = rankValue(agent.kybTierRequired, "kybTierRequired", agentCredential);
  const isMet = meets(developer, "kybTier", required);
  if (isMet || required === 0) return [];
  if (isMet === false) {
    const message = "The developer's KYB tier is below the one that the agent requires.";
    return [finding("developer-tier-too-low", message, "/kybTierRequired")];
  }
  const message =
    "The developer's presentation must show kybTier, or a threshold for it that meets the agent's kybTierRequired.";
  return [{ ...finding("policy-value-missing", message, "/kybTier"), credential: "developer" }];
}
