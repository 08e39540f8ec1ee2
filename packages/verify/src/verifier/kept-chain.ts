import type { ChainResult } from "../results/results.js";
import { isKnownGood } from "../status/ask.js";
import type { Context } from "./context.js";
import type { Grounds, KeptChain } from "./kept-work.js";
import type { Verification } from "./pipeline.js";

/**
 * Gives the result that a pair had before, if all that it rested on still holds. The keys and the status lists are
 * asked every time, but only in memory. Anything else, such as a list that is due, leaves the pair to the full steps.
 */
export function recallChain(agent: string, developer: string, context: Context): ChainResult | undefined {
  const kept = context.tokens?.get(agent, "either")?.work?.chain;
  if (kept?.developer !== developer) return undefined;
  const now = context.settings.clock();
  return kept.grounds.every((each) => stillHolds(each, context, now)) ? copyResult(kept.result) : undefined;
}

/** Keeps a valid pair's result with the agent's token, unless the caller's own code has a say in each verification. */
export function keepChain(
  result: KeptChain["result"],
  [{ grounds: ofAgent }, { grounds: ofDeveloper }]: readonly [Verification, Verification],
  developer: string,
  { settings }: Context,
): void {
  if (!ofAgent || !ofDeveloper || settings.policy.check || settings.onVerification) return;
  if (result.warnings.some(({ step }) => step === "status")) return;
  ofAgent.work.chain = { developer, grounds: [ofAgent, ofDeveloper], result: copyResult(result) };
}

function stillHolds({ work, token, findings, key }: Grounds, context: Context, now: number): boolean {
  const { signer, inquiries } = work;
  // With no key id, a second key of the issuer's would make the signer unclear.
  if (signer?.keyId === undefined || !inquiries) return false;
  return (
    work.findingsAt(now, token, context.settings) === findings &&
    context.keys.holds(signer.issuer.did, signer.keyId, key, now) &&
    inquiries.every(({ question }) => question !== undefined && isKnownGood(question, context, now))
  );
}

/** Copies the parts of a result that a caller could change. The rest is frozen. */
function copyResult(result: KeptChain["result"]): KeptChain["result"] {
  return { ...result, errors: [], warnings: result.warnings.map((warning) => ({ ...warning })) };
}
