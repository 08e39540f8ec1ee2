import { AGENT_HEADER } from "../http/protocol.js";
import type { Message } from "../http/signature-base.js";
import type { RequestResult } from "../results/request-results.js";
import type { ChainResult } from "../results/results.js";
import { isPending } from "../steps/pending.js";
import type { Context } from "../verifier/context.js";
import { findAgentKey } from "./agent-key.js";
import { checkDigest, checkEmpty, checkNoHiddenBody } from "./body.js";
import { discoverChain, verifyAgent } from "./credentials.js";
import { checkAuthority, checkFreshness, readTerms, type Terms } from "./demands.js";
import { Refusal, toRefusedResult } from "./refusal.js";
import { checkRequestSignature, readSignatures, type Signature } from "./signatures.js";

/** One request on its way through the checks. */
interface Exchange {
  readonly request: Request;
  readonly message: Message;
  readonly context: Context;
  /** The result for the credentials in its headers, which is the same for all of its signatures. */
  chain?: ChainResult | Promise<ChainResult>;
}

/** Verifies a request's credentials, and that the agent's key signed this very request, recently and once. */
export async function verifyRequest(request: Request, context: Context): Promise<RequestResult> {
  try {
    const message = { method: request.method, url: new URL(request.url), headers: request.headers };
    checkNoHiddenBody(message);
    const signatures = readSignatures(message);
    checkAuthority(message, context.settings);
    const exchange: Exchange = { request, message, context };
    let outcome: RequestResult | undefined;
    // Every signature that holds is spent, or a copy of the request would be admitted on the next one.
    for (const signature of signatures) {
      const result = await judgeSignature(signature, exchange);
      if (!outcome || (result.valid && !outcome.valid)) outcome = result;
    }
    return outcome ?? toRefusedResult(new Refusal("signature-required"));
  } catch (error) {
    return toRefusedResult(error);
  }
}

/** Judges one signature by itself. It throws only for a nonce that cannot be claimed, which refuses the whole request. */
async function judgeSignature(signature: Signature, exchange: Exchange): Promise<RequestResult> {
  const { request, message, context } = exchange;
  const { settings, nonces } = context;
  let terms: Terms;
  let chain: ChainResult;
  try {
    terms = readTerms(message, signature, settings);
    checkFreshness(terms, settings.clock());
    const agent = message.headers.get(AGENT_HEADER);
    if (agent === null) chain = await discoverChain(message, signature, terms.keyId, context);
    else {
      exchange.chain ??= verifyAgent(agent, message, settings.developers, context);
      chain = isPending(exchange.chain) ? await exchange.chain : exchange.chain;
      if (!chain.valid) return chain;
      const key = findAgentKey(chain, terms.keyId, context);
      await checkRequestSignature(message, signature, isPending(key) ? await key : key);
    }
    if (!chain.valid) return chain;
    if (terms.coversBody) await checkDigest(request, settings.maxBodyBytes);
    else if (request.body) await checkEmpty(request);
    checkFreshness(terms, settings.clock());
  } catch (error) {
    return toRefusedResult(error);
  }
  if (!nonces) return chain;
  let isNew: unknown;
  try {
    isNew = nonces.claim(`${terms.keyId}:${terms.nonce}`, new Date(terms.until));
    if (typeof isNew !== "boolean") isNew = await isNew;
  } catch (error) {
    // What the caller's store throws can hold its address or its password.
    throw error instanceof Refusal
      ? error
      : new Refusal("replay-unknown", "The store of nonces threw an error.");
  }
  if (isNew === false) throw new Refusal("replayed");
  if (isNew !== true) throw new Refusal("replay-unknown", "The store of nonces must answer true or false.");
  // A store that answers after the signature's end may have forgotten its first use by then.
  checkFreshness(terms, settings.clock());
  return chain;
}
