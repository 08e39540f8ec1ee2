import type { Role } from "./definition.js";
import type { JsonObject } from "./values.js";

/** The questions whose answers make up a credential. */
export interface Form {
  /** The credential's id, such as `membership-v1`. */
  readonly id: string;
  readonly description?: string;
  readonly questions: readonly Question[];
}

/** An `irrelevant` field is forbidden, has one right value left, or is wanted only in cases that the answers have ruled out. */
export type Need = "required" | "allowed" | "irrelevant";

/** One field of an object. */
export interface Question {
  readonly name: string;
  readonly label: string;
  readonly description?: string;
  readonly category?: string;
  readonly role?: Role;
  /** Set when the answer is an issuer's to find out: the spec says `setBy: issuer`, with a `minimum` or `selfAttested: never`. */
  readonly assessed?: true;
  /** Set when the field should no longer be used. A text says what to do instead. */
  readonly deprecated?: true | string;
  /** Answers that show what is meant. */
  readonly examples?: readonly unknown[];
  /** Whether it must be answered whatever the other answers are. */
  readonly required: boolean;
  /** Set when leaving it unanswered is written as `null`, because the key must be there. */
  readonly skipAsNull?: true;
  readonly input: Input;
  /** When the rules demand or forbid it, as sentences. */
  readonly conditions?: readonly string[];
  /**
   * Present when the rules decide whether it is asked.
   *
   * @param answers The object that holds the field. Only the fields before this one are read.
   * @param now The clock, in milliseconds.
   */
  need?(answers: JsonObject, now: number): Need;
}

/** One of the answers that a question offers. */
export interface Choice {
  readonly value: string;
  readonly description?: string;
}

/** What an answer looks like. That of a recursive type contains itself. `limits` are sentences, such as "At most 20 characters." */
export type Input = { readonly limits?: readonly string[] } & (
  | { readonly kind: "text"; readonly format?: string; readonly suggestions?: readonly string[] }
  | { readonly kind: "number"; readonly integer: boolean; readonly values?: readonly number[] }
  | { readonly kind: "boolean" }
  | { readonly kind: "choice"; readonly choices: readonly Choice[] }
  | { readonly kind: "object"; readonly questions: readonly Question[] }
  | {
      readonly kind: "list";
      readonly items: Input;
      readonly minItems?: number;
      readonly maxItems?: number;
      readonly unique: boolean;
      /** Set when the first positions each take only some values, so the order matters. */
      readonly ordered?: true;
    }
  | { readonly kind: "map"; readonly items: Input }
  | {
      readonly kind: "union";
      readonly alternatives: readonly { readonly label: string; readonly input: Input }[];
    }
  | { readonly kind: "any" }
);
