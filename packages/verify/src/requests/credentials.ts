import { DEVELOPER_HEADER } from "../http/protocol.js";
import type { Message } from "../http/signature-base.js";
import type { ChainResult, VerificationFinding } from "../results/results.js";
import { verifyChain } from "../verifier/chain.js";
import type { Context } from "../verifier/context.js";
import type { DeveloperLookup } from "../verifier/options.js";
import { findAgentKey } from "./agent-key.js";
import { fetchOrRefuse, pickKey } from "./directory.js";
import { readDirectoryUrl } from "./discovery.js";
import { Refusal } from "./refusal.js";
import { checkRequestSignature, type Signature } from "./signatures.js";

/** Verifies an agent with the developer's token that the request brings, or else with the one that is looked up. */
export function verifyAgent(
  agent: string,
  { headers }: Message,
  lookUp: DeveloperLookup,
  context: Context,
): ChainResult | Promise<ChainResult> {
  const developer = headers.get(DEVELOPER_HEADER);
  return developer === null
    ? verifyWithLookup(agent, lookUp, context)
    : verifyChain(agent, { developer }, context);
}

async function verifyWithLookup(
  agent: string,
  lookUp: DeveloperLookup,
  context: Context,
): Promise<ChainResult> {
  let failure: Refusal | undefined;
  const developer: DeveloperLookup = async (id) => {
    try {
      return await lookUp(id);
    } catch (error) {
      // What the caller's look-up throws can hold its address or its password.
      failure = error instanceof Refusal ? error : new Refusal("developer-unavailable");
      return undefined;
    }
  };
  const chain = await verifyChain(agent, { developer }, context);
  // The chain would call the developer missing, when it could only not be found just now.
  if (failure) throw failure;
  return chain;
}

/** Finds and verifies the credentials of a request that brings none, through the key directory that it names. */
export async function discoverChain(
  message: Message,
  signature: Signature,
  keyId: string,
  context: Context,
): Promise<ChainResult> {
  const { settings, discovery } = context;
  if (!discovery)
    throw new Refusal("agent-required", "The request has no Agent-Credential, and discovery is off.");
  const url = readDirectoryUrl(message, signature.label);
  const directory = await fetchOrRefuse(discovery.directories, url, ({ keys }) => keys.has(keyId));
  // Nothing more is fetched for a caller who does not hold one of the directory's keys.
  await checkRequestSignature(message, signature, pickKey(directory, keyId, settings));

  const { agentCredentialUrl, developerCredentialUrl } = directory;
  if (!agentCredentialUrl)
    throw new Refusal("agent-required", "The key directory has no https agentCredentialUrl.");
  const findDeveloper: DeveloperLookup = async (id) =>
    (await settings.developers(id)) ??
    (developerCredentialUrl && fetchOrRefuse(discovery.tokens, developerCredentialUrl));
  const judge = async (agent: string): Promise<ChainResult> => {
    const chain = await verifyAgent(agent, message, findDeveloper, context);
    // Anyone's directory can point to this credential. The same thumbprint shows that the key is the credential's own.
    if (chain.valid) await findAgentKey(chain, keyId, context, directory);
    if (chain.valid || developerCredentialUrl) return chain;
    return { ...chain, errors: chain.errors.map(explainMissingDeveloper) };
  };

  const kept = await fetchOrRefuse(discovery.tokens, agentCredentialUrl);
  return judge(kept).catch(async (error: unknown) => {
    if (!(error instanceof Refusal && error.code === "wrong-request-key")) throw error;
    // An agent that has changed its key has published a new credential too.
    const latest = await fetchOrRefuse(discovery.tokens, agentCredentialUrl, (token) => token !== kept);
    if (latest === kept) throw error;
    return judge(latest);
  });
}

function explainMissingDeveloper(error: VerificationFinding): VerificationFinding {
  if (error.code !== "developer-required") return error;
  const cause =
    "The key directory has no https developerCredentialUrl, which beltic directory sets with --developer-url.";
  return { ...error, message: `${error.message} ${cause}` };
}
