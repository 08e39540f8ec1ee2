import type {
  agentCredential,
  CredentialDefinition,
  developerCredential,
  Finding,
} from "../generated/index.js";
import { STEPS, type Step } from "./codes.js";

export interface VerificationFinding extends Finding {
  readonly step: Step;
  /** In a chain, the credential that the finding is about. */
  readonly credential?: "agent" | "developer";
}

/** The Beltic credentials that are signed. */
export type BelticDefinition = typeof developerCredential | typeof agentCredential;

/** The type of a valid credential of a definition. */
export type CredentialOf<Definition> = Definition extends CredentialDefinition<infer Valid> ? Valid : never;

interface Outcome {
  readonly errors: readonly VerificationFinding[];
  readonly warnings: readonly VerificationFinding[];
}

interface Confirmed {
  /** The token's `cnf` claim. Unless the result says `keyBound`, checking that the caller holds that key is up to you. */
  readonly cnf?: Readonly<Record<string, unknown>>;
}

/** A credential that passed every step. Test `type` to narrow `credential`. */
export type Accepted<Definition> =
  Definition extends CredentialDefinition<infer Valid, infer Id>
    ? Outcome &
        Confirmed & {
          readonly valid: true;
          /** The credential's id in its spec, such as `developer-v1`. */
          readonly type: Id;
          /** Frozen, because the verifier keeps it for the next time that it sees the token. */
          readonly credential: Valid;
        }
    : never;

/** A credential that failed a step. Nothing in it can be relied on, so it is not returned. */
export interface Rejected extends Outcome {
  readonly valid: false;
  /** Absent when the token could not be parsed. */
  readonly type?: string;
  readonly credential?: undefined;
}

/** What `verify` gives. Test `valid` before you read `credential`. */
export type VerificationResult<Definition = BelticDefinition> = Accepted<Definition> | Rejected;

/** For each field, the highest threshold that a presentation shows it to meet. */
export type Thresholds = Readonly<Record<string, string | number>>;

/** What a presentation leaves open, besides the fields that it does not show. */
export interface LeftOpen {
  /** JSON Pointers to the lists and maps that may have more items than they show. */
  readonly abridged: readonly string[];
  /** The ids of the rules that a withheld value could break. `*` is any rule, of a definition that cannot name them. */
  readonly undecided: readonly string[];
}

/** A presentation that passed every step. Any field of `credential` may be absent. */
export type Presented<Definition> =
  Definition extends CredentialDefinition<unknown, infer Id, infer Shown>
    ? Outcome &
        Confirmed &
        LeftOpen & {
          readonly valid: true;
          readonly type: Id;
          /** The fields and facts that are shown. */
          readonly credential: Shown;
          readonly atLeast: Thresholds;
          /** Whether the holder signed this presentation. It always has when a nonce was given. */
          readonly keyBound: boolean;
        }
    : never;

/** What `verifyPresentation` gives. Test `valid` before you read `credential`. */
export type PresentationResult<Definition = BelticDefinition> = Presented<Definition> | Rejected;

/** Its `cnf` is the agent's. */
type Pair<Agent, Developer> = Confirmed & {
  readonly valid: true;
  readonly agent: Agent;
  readonly developer: Developer;
};
type ByRole<Value> = { readonly agent: Value; readonly developer: Value };
type ShownOf<Definition> =
  Definition extends CredentialDefinition<unknown, string, infer Shown> ? Shown : never;

/** `partial` says whether either credential came as a presentation, so that any of its fields may be absent. */
export type ChainResult = Outcome &
  (
    | (Pair<CredentialOf<typeof agentCredential>, CredentialOf<typeof developerCredential>> & {
        readonly partial: false;
      })
    | (Pair<ShownOf<typeof agentCredential>, ShownOf<typeof developerCredential>> & {
        readonly partial: true;
        readonly atLeast: ByRole<Thresholds>;
        readonly abridged: ByRole<LeftOpen["abridged"]>;
        readonly undecided: ByRole<LeftOpen["undecided"]>;
        /** Whether the agent's holder signed its presentation. It always has when a nonce was given. */
        readonly keyBound: boolean;
      })
    | { readonly valid: false; readonly agent?: undefined; readonly developer?: undefined }
  );

/** One verification, for an audit trail. It holds no token and no field but those of the claims. */
export interface VerificationEvent extends Outcome {
  readonly at: Date;
  readonly valid: boolean;
  readonly type?: string;
  /** These three are there only once the signature has held. */
  readonly issuer?: string;
  readonly subject?: string;
  readonly credentialId?: string;
  /** For a presentation, the ids of the rules that a withheld value could break. */
  readonly undecided?: readonly string[];
}

/** How one of the seven steps went, with the findings that it made. */
export interface StepReport extends Outcome {
  readonly step: Step;
  readonly outcome: "passed" | "failed" | "skipped";
}

/**
 * Reports how each of the seven steps went for one credential.
 *
 * @example
 * ```ts
 * for (const { step, outcome } of stepsOf(await verifier.verify(token))) console.log(step, outcome);
 * ```
 */
export function stepsOf({ errors, warnings }: Outcome): StepReport[] {
  const failed = Math.min(...errors.map(({ step }) => STEPS.indexOf(step)));
  return STEPS.map((step, index) => ({
    step,
    outcome: index < failed ? "passed" : index === failed ? "failed" : "skipped",
    errors: errors.filter((error) => error.step === step),
    warnings: warnings.filter((warning) => warning.step === step),
  }));
}
