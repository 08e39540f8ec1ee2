// Compiled, never run. Under exactOptionalPropertyTypes, each optional option must take `undefined`.
import type {
  ChainOptions,
  DiscoveryOptions,
  Jwk,
  Policy,
  PresentationOptions,
  PresentOptions,
  TrustedIssuer,
  VerifierOptions,
} from "@beltic/verify";
import type { AgentFetchOptions } from "@beltic/verify/agent";
import type { RequireAgentOptions } from "@beltic/verify/hono";

/** Gives each optional member the value `undefined`. */
type LeftOut<Options> = {
  [Name in keyof Options]-?: object extends Pick<Options, Name> ? "left out" : Options[Name];
} extends infer Marked
  ? { [Name in keyof Marked]: Marked[Name] extends "left out" ? undefined : Marked[Name] }
  : never;

declare function leaveOut<Options>(): LeftOut<Options>;

type ScreeningAges = Exclude<Policy["maxScreeningAgeDays"], number | undefined>;

leaveOut<VerifierOptions>() satisfies VerifierOptions;
leaveOut<TrustedIssuer>() satisfies TrustedIssuer;
leaveOut<Jwk>() satisfies Jwk;
leaveOut<Policy>() satisfies Policy;
leaveOut<ScreeningAges>() satisfies ScreeningAges;
leaveOut<DiscoveryOptions>() satisfies DiscoveryOptions;
leaveOut<ChainOptions>() satisfies ChainOptions;
leaveOut<PresentationOptions>() satisfies PresentationOptions;
leaveOut<PresentOptions>() satisfies PresentOptions;
leaveOut<AgentFetchOptions>() satisfies AgentFetchOptions;
leaveOut<RequireAgentOptions>() satisfies RequireAgentOptions;

// @ts-expect-error This is the fault that the lines above would show.
leaveOut<{ strict?: boolean }>() satisfies { strict?: boolean };
