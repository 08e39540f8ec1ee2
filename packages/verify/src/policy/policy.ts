import type { AssuranceLevel, KybTier, OverallRiskRating } from "@beltic/types";
import type { CredentialDefinition } from "../generated/index.js";
import type { BelticDefinition, LeftOpen, Thresholds } from "../results/results.js";

/** What a custom check is given. Test `type`, and `partial` for a presentation, to narrow `credential`. */
export type PolicySubject<Definition> =
  Definition extends CredentialDefinition<infer Valid, infer Id, infer Shown>
    ? { readonly type: Id } & (
        | { readonly partial: false; readonly credential: Valid }
        | ({ readonly partial: true; readonly credential: Shown; readonly atLeast: Thresholds } & LeftOpen)
      )
    : never;

/** A level is a minimum. A list is the exact levels that are accepted. */
export type AssuranceRequirement = AssuranceLevel | (string & {}) | readonly string[];

/**
 * What a verifier asks of a credential beyond its being valid. A requirement fails when the credential lacks
 * the value that it needs. Apart from `check`, a policy is plain data, so it can be kept as YAML.
 */
export interface Policy<Definition = BelticDefinition> {
  /** The ids of the credentials to accept, such as `agent-v1`. A chain's developer is exempt. */
  readonly types?: readonly string[] | undefined;
  readonly minKybTier?: KybTier | undefined;
  readonly maxRiskRating?: Exclude<OverallRiskRating, "not_assessed"> | undefined;
  /** The most whole UTC days since a completed screening: one limit for all three, or one for each. */
  readonly maxScreeningAgeDays?:
    | number
    | {
        readonly sanctions?: number | undefined;
        readonly pep?: number | undefined;
        readonly adverseMedia?: number | undefined;
      }
    | undefined;
  readonly minHarmfulContentScore?: number | undefined;
  readonly minPromptInjectionScore?: number | undefined;
  readonly minToolAbuseScore?: number | undefined;
  readonly minPiiLeakageScore?: number | undefined;
  readonly prohibitedDataCategories?: readonly string[] | undefined;
  readonly requiredCertifications?: readonly string[] | undefined;
  /** The overall assurance level of every credential. */
  readonly minAssurance?: AssuranceRequirement | undefined;
  /** The assurance level of some fields, by name or dotted path. */
  readonly minFieldAssurance?: Readonly<Record<string, AssuranceRequirement | undefined>> | undefined;
  /** A lower bound on any ordered enum or number, by name or dotted path. It serves a team's own credentials too. */
  readonly atLeast?: Readonly<Record<string, string | number | undefined>> | undefined;
  /** Runs last, on each credential that has passed all else. Anything but `true` rejects; text is the reason. */
  readonly check?:
    | ((subject: PolicySubject<Definition>) => boolean | string | Promise<boolean | string>)
    | undefined;
}
