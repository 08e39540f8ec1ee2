import type { ObjectProjection, Projection } from "./projections.js";
import type { Format, ObjectType, Type } from "./types.js";

/** How one part of a plan refers to an entry of its tables. */
export interface References {
  readonly type: unknown;
  /** A type that is known to be an object. */
  readonly object: unknown;
  readonly projection: unknown;
  /** A projection that is known to be of an object. */
  readonly objectProjection: unknown;
  readonly format: unknown;
}

/** In the plan as JSON, a reference is the entry's id. */
export type Ids = Readonly<Record<keyof References, string>>;

/** In a linked plan, a reference is the entry itself. */
export interface Links extends References {
  readonly type: Type;
  readonly object: ObjectType;
  readonly projection: Projection;
  readonly objectProjection: ObjectProjection;
  readonly format: Format;
}
