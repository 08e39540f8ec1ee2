import type { Finding } from "../generated/index.js";
import type { PublicKey } from "../keys/public-key.js";
import type { ChainResult } from "../results/results.js";
import type { ClaimedSigner } from "../steps/key.js";
import type { Token } from "../steps/parse.js";
import type { Role } from "../steps/policy.js";
import type { SchemaFindings } from "../steps/schema.js";
import type { Inquiry } from "../steps/status.js";
import { ClockTurns, type Span } from "./clock-turns.js";
import type { Settings } from "./settings.js";

/** The findings that follow from a token, the settings and the clock. Each is filled in when its step first runs. */
export class KeptFindings {
  claims?: readonly Finding[];
  schema?: SchemaFindings;
  readonly policy: Record<Role, readonly Finding[] | undefined> = {
    agent: undefined,
    developer: undefined,
    alone: undefined,
  };
}

/** What the verdict on a known token rested on, besides its status. */
export interface Grounds {
  readonly work: KeptWork;
  readonly token: Token;
  readonly findings: KeptFindings;
  readonly key: PublicKey;
}

/** The result that an agent's token last had, together with one developer's. */
export interface KeptChain {
  readonly developer: string;
  readonly grounds: readonly Grounds[];
  readonly result: Extract<ChainResult, { valid: true }>;
}

/**
 * What the steps have worked out from one token's text, which they need not work out again. Its key, its status and a
 * custom check are still decided on every call.
 */
export class KeptWork {
  parsed?: Token;
  /** A presentation with its disclosures in place. */
  opened?: Token;
  signer?: ClaimedSigner;
  inquiries?: readonly Inquiry[];
  chain?: KeptChain;
  #turns?: ClockTurns;
  #latest?: { readonly span: Span; readonly findings: KeptFindings };

  /** Gives the findings that hold at a time. They start afresh whenever the clock crosses a turn, in either direction. */
  findingsAt(now: number, token: Token, settings: Settings): KeptFindings {
    if (!this.#latest || now < this.#latest.span.first || now > this.#latest.span.last) {
      this.#turns ??= new ClockTurns(token, settings);
      this.#latest = { span: this.#turns.findSpan(now), findings: new KeptFindings() };
    }
    return this.#latest.findings;
  }
}
