import { audit } from "./audit.js";
import type { Context } from "./context.js";
import {
  agentCredential,
  type CredentialDefinition,
  developerCredential,
  type Finding,
} from "./generated/index.js";
import type { JsonObject } from "./generated/runtime/values.js";
import { type Passage, runSteps } from "./pipeline.js";
import { rankOf } from "./policy/requirements.js";
import { finding } from "./rejection.js";
import type { ChainResult } from "./results.js";

/** A compact or flattened JWS, or a bare credential with a proof, as text or as parsed JSON. */
export type TokenInput = string | object;

export interface ChainOptions {
  /** The developer's token, or a function that finds it by credential id. That runs only for a valid agent. */
  readonly developer: TokenInput | DeveloperLookup;
}

export type DeveloperLookup = (
  credentialId: string,
) => TokenInput | null | undefined | Promise<TokenInput | null | undefined>;

/** Verifies an agent, then its developer, then the link between them. */
export async function verifyChain(
  input: unknown,
  options: ChainOptions,
  context: Context,
): Promise<ChainResult> {
  const agent = await runSteps(input, "agent", context);
  const agentBody = bodyOf(agent, agentCredential);
  const developer = agentBody && (await verifyDeveloper(agentBody, agent, options, context));
  const developerBody = developer && bodyOf(developer, developerCredential);
  if (agentBody && developerBody) agent.passes(linkFaults(agentBody, developerBody));

  const ofDeveloper = (kind: "errors" | "warnings") =>
    (developer?.[kind] ?? []).map((each) => ({ ...each, credential: "developer" as const }));
  const ofAgent = (kind: "errors" | "warnings") =>
    agent[kind].map((each) => ({ credential: "agent" as const, ...each }));
  // A developer that fails takes its agent with it, on the record too.
  agent.errors.push(...ofDeveloper("errors"));
  const hook = context.settings.onVerification;
  for (const passage of [agent, developer]) if (hook && passage) await audit(passage, hook);

  const errors = ofAgent("errors");
  const warnings = [...ofAgent("warnings"), ...ofDeveloper("warnings")];
  if (errors.length > 0) return { valid: false, errors, warnings };
  // Each body has passed the validator of its type.
  const bodies: Record<"agent" | "developer", unknown> = { agent: agentBody, developer: developerBody };
  return { valid: true, ...bodies, errors, warnings } as ChainResult;
}

/** The body of a credential that has passed every step, and is of the expected type in any version. */
function bodyOf(passage: Passage, { name }: CredentialDefinition): JsonObject | undefined {
  if (passage.errors.length > 0) return undefined;
  if (passage.token?.definition.name === name) return passage.token.body;
  passage.passes([finding("wrong-type", `This place in the chain needs the type ${name}.`)]);
  return undefined;
}

async function verifyDeveloper(
  body: JsonObject,
  agent: Passage,
  { developer }: ChainOptions,
  context: Context,
): Promise<Passage | undefined> {
  let token: unknown;
  let cause = "none was found";
  try {
    token = typeof developer === "function" ? await developer(linkOf(body)) : developer;
  } catch {
    cause = "looking it up failed";
  }
  if (token != null) return runSteps(token, "developer", context);
  agent.passes([finding("developer-required", `The agent needs its developer's credential, and ${cause}.`)]);
  return undefined;
}

function linkOf({ developerCredentialId, developerId }: JsonObject): string {
  return String(developerCredentialId ?? developerId);
}

function linkFaults(agent: JsonObject, developer: JsonObject): Finding[] {
  if (linkOf(agent).toLowerCase() !== String(developer.credentialId).toLowerCase()) {
    return [
      finding(
        "developer-mismatch",
        "The agent names another developer credential.",
        "/developerCredentialId",
      ),
    ];
  }
  // The two credentials spell the tiers differently, and rank them alike.
  const required = rankOf(agent.kybTierRequired, "kybTierRequired", agentCredential);
  if (rankOf(developer.kybTier, "kybTier", developerCredential) >= required) return [];
  return [
    finding(
      "developer-tier-too-low",
      "The developer's KYB tier is below the one that the agent requires.",
      "/kybTierRequired",
    ),
  ];
}
