import type { EnumValue, FieldAssurance, Guidance, Location, Role, Sensitivity } from "../../model/terms.js";
import type { Check } from "./checks.js";
import type { Condition, Rule } from "./conditions.js";
import type { Links, References } from "./references.js";

/** What a value may be. Each cycle among types passes through a {@link NamedType}. */
export type Type<Refs extends References = Links> = ConcreteType<Refs> | NamedType<Refs>;

export type ConcreteType<Refs extends References = Links> =
  ScalarType<Refs> | ObjectType<Refs> | ListType<Refs> | MapType<Refs> | UnionType<Refs> | AnyType<Refs>;

export type ScalarType<Refs extends References = Links> =
  StringType<Refs> | NumberType<Refs> | BooleanType<Refs> | EnumType<Refs>;

interface Checked<Refs extends References> {
  /** All that a validator does with a value of this type, in order. */
  readonly checks: readonly Check<Refs>[];
}

/** One of the spec's shared types. */
export interface NamedType<Refs extends References = Links> extends Guidance {
  readonly kind: "named";
  /** Unique in the spec: a type in a file of major version 2 or later has that version appended. */
  readonly name: string;
  readonly description?: string;
  /** What the name stands for. */
  readonly type: Refs["type"];
  readonly location: Location;
}

/** Text, in a format or free. Lengths count code points. */
export interface StringType<Refs extends References = Links> extends Checked<Refs> {
  readonly kind: "string";
  readonly format?: Refs["format"];
  readonly minLength?: number;
  readonly maxLength?: number;
  /** An ECMAScript regular expression, for the `u` flag. */
  readonly pattern?: string;
  /** The pattern in words, to follow "must be". */
  readonly form?: string;
  /** Usual values. Others are just as valid. */
  readonly suggestions?: readonly string[];
}

/** A kind of text, such as `date` or `country`. Its pattern or its list of codes alone decides what is valid. */
export type Format = {
  readonly name: string;
  /** The format in words, to follow "must be". */
  readonly form: string;
} & (
  | {
      readonly pattern: string;
      readonly jsonSchemaFormat?: string;
      /** What a finding says in place of `form` when the text has a character outside ASCII. */
      readonly nonAsciiForm?: string;
    }
  /** `mistakes` has common wrong codes, and the right one for each. */
  | { readonly codes: readonly string[]; readonly mistakes?: Readonly<Record<string, string>> }
);

export interface NumberType<Refs extends References = Links> extends Checked<Refs> {
  readonly kind: "number";
  readonly integer: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  /** A fraction counts as its shortest decimal, so 0.3 is a multiple of 0.1. */
  readonly multipleOf?: number;
  /** For an enum of numbers, its values. `integer` and the limits follow from them. */
  readonly values?: readonly number[];
}

export interface BooleanType<Refs extends References = Links> extends Checked<Refs> {
  readonly kind: "boolean";
}

export interface EnumType<Refs extends References = Links> extends Checked<Refs> {
  readonly kind: "enum";
  /** What generated code calls the type. */
  readonly typeName?: string;
  readonly values: readonly EnumValue[];
  /** For an ordered enum, its values from lowest to highest, without the unranked ones. */
  readonly scale?: readonly string[];
}

/** What an object or a map asks of its keys. */
export interface KeyLimits<Refs extends References = Links> {
  /** A key that holds `null` counts. */
  readonly minKeys?: number;
  readonly maxKeys?: number;
  /** The type of each key that is not a field. */
  readonly keys?: { readonly type: Refs["type"] };
}

export interface ObjectType<Refs extends References = Links> extends Checked<Refs>, KeyLimits<Refs> {
  readonly kind: "object";
  /** What generated code calls the type. */
  readonly typeName?: string;
  readonly fields: readonly Field<Refs>[];
  /** Rules whose paths start at this object. */
  readonly rules: readonly Rule<Refs>[];
  /** Whether keys other than `fields` are allowed. */
  readonly open: boolean;
  /** The type of the values at those other keys. */
  readonly others?: Refs["type"];
  /** The types of the values at the other keys that match a pattern. `others` is for those that match none. */
  readonly patternKeys?: readonly { readonly pattern: string; readonly type: Refs["type"] }[];
}

export interface ListType<Refs extends References = Links> extends Checked<Refs> {
  readonly kind: "list";
  readonly items: Refs["type"];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly unique: boolean;
  /** Whether an item may be `null` besides. */
  readonly nullItems?: true;
  /** For each of the first positions, the values that an item there may have. */
  readonly startsWith?: readonly (readonly string[])[];
  /** A field in which no two items have the same value. */
  readonly uniqueBy?: string;
  /** How many items must be valid as `type`. */
  readonly contains?: { readonly type: Refs["type"]; readonly min: number; readonly max?: number };
}

/** An object with any keys, whose values share one type. */
export interface MapType<Refs extends References = Links> extends Checked<Refs>, KeyLimits<Refs> {
  readonly kind: "map";
  readonly items: Refs["type"];
  /** Whether a value may be `null` besides. */
  readonly nullItems?: true;
}

/** Valid when any alternative is. */
export interface UnionType<Refs extends References = Links> extends Checked<Refs> {
  readonly kind: "union";
  readonly alternatives: readonly Alternative<Refs>[];
  /** `oneOf`: a value that several alternatives accept is invalid. */
  readonly exclusive?: true;
  /** For an exclusive union, a required field whose text tells all the alternatives apart. */
  readonly tag?: string;
}

export interface Alternative<Refs extends References = Links> {
  readonly type: Refs["type"];
  /** Absent when the alternative inherits it. */
  readonly sensitivity?: Sensitivity;
}

export interface AnyType<Refs extends References = Links> extends Checked<Refs> {
  readonly kind: "any";
}

/** A field of an object, with all that the spec says of it. */
export interface Field<Refs extends References = Links> extends Guidance {
  readonly name: string;
  readonly type: Refs["type"];
  /** Whether the field always has a value, so is neither missing nor `null`. */
  readonly required: boolean;
  /** For a field that need have no value, the one way of having none that it allows. Without this, both are. */
  readonly absentAs?: "missing" | "null";
  readonly label?: string;
  readonly description?: string;
  readonly category?: string;
  /** Always set on a credential's own fields. Absent on a nested field that inherits it. */
  readonly sensitivity?: Sensitivity;
  readonly assurance?: FieldAssurance;
  readonly nist?: string;
  /** As stated, or as the field's name implies. It is `none` only where the name would imply another. */
  readonly role?: Role;
  /** `disclose: always`: no holder of an SD-JWT can withhold the field. */
  readonly always?: true;
  /** Bounds that an SD-JWT can show to be met without the value, lowest first. */
  readonly thresholds?: readonly (string | number)[];
  /** When a form asks for it. Absent for a required field, and for one that no rule demands or forbids. */
  readonly need?: Need<Refs>;
  readonly location: Location;
}

/** What an object's rules say about asking for a field. The conditions read only the fields before it. */
export interface Need<Refs extends References = Links> {
  readonly required: Condition<Refs> | boolean;
  /** Counts only when `required` does not hold. */
  readonly irrelevant: Condition<Refs> | boolean;
  /** The same in words. */
  readonly sentences: readonly string[];
}
