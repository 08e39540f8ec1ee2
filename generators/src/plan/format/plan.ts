import type { AssuranceRecord, ClaimName, Location, Vocabulary } from "../../model/terms.js";
import type { Projection, View } from "./projections.js";
import type { Ids, Links, References } from "./references.js";
import type { Format, NamedType, Type } from "./types.js";

/**
 * All that a spec means, as plain JSON. An emitter only spells it in a language.
 *
 * Types, projections and formats stand in tables, and the rest refers to them by id. Ids are opaque.
 */
export interface Plan {
  readonly planVersion: 1;
  /** Sorted by id. */
  readonly credentials: readonly Credential<Ids>[];
  readonly vocabulary: Vocabulary;
  /** The ids of the spec's shared types, each after those that it uses. */
  readonly sharedTypes: readonly string[];
  readonly types: Readonly<Record<string, Type<Ids>>>;
  readonly projections: Readonly<Record<string, Projection<Ids>>>;
  /** Every format of the language, by name. */
  readonly formats: Readonly<Record<string, Format>>;
  /** The wording of the findings that checks make, by name. `{limit}` and the like are filled in by the check. */
  readonly messages: Readonly<Record<string, string>>;
}

/** A plan in which each id is replaced by the entry that it names. */
export interface LinkedPlan extends Pick<Plan, "vocabulary" | "messages"> {
  readonly credentials: readonly Credential[];
  readonly sharedTypes: readonly NamedType[];
  readonly formats: readonly Format[];
}

/** One version of a credential. */
export interface Credential<Refs extends References = Links> {
  /** From the file's path: `membership/v1.yaml` is `membership-v1`. */
  readonly id: string;
  /** The name as written, which all major versions share. */
  readonly name: string;
  /** The name in generated code: `name`, followed by `V2` and so on from the second major version. */
  readonly typeName: string;
  /** The number in the file's name, or 1 if it has none. */
  readonly major: number;
  readonly version: string;
  readonly description?: string;
  readonly mediaType?: string;
  /** The field that each JWT claim mirrors. */
  readonly claims?: Readonly<Partial<Record<ClaimName, string>>>;
  /** The `sub` to write when its field is absent, with `<field>` for the value of a required field. */
  readonly defaultSubject?: string;
  /** The property that holds these fields when a larger document wraps them. */
  readonly envelope?: string;
  /** The object type that has the credential's fields and rules. */
  readonly type: Refs["object"];
  readonly assurance?: AssuranceRecord;
  /** One for each profile, in the vocabulary's order. */
  readonly views: readonly View<Refs>[];
  readonly location: Location;
}
