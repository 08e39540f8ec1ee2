// What a build hands to the playground's page. The theme imports these types, so they name nothing of Node's.
import type { Plan } from "@beltic/generators/internal/run";

/** What the playground starts from. */
export interface PlaygroundSettings {
  /** The spec's folder. */
  readonly spec: string;
  /** A folder of credentials, as JSON or YAML. A credential that has none there gets a sample. */
  readonly examples?: string | undefined;
  /** The path, in that folder, of the example to open with. */
  readonly firstExample?: string | undefined;
  /** By default, the build signs a sample with a key that it then forgets. A tampered copy of the first is added. */
  readonly tokens?: readonly TokenExample[] | undefined;
  /** The time, in ISO 8601, at which the examples are judged. Defaults to that of the build. */
  readonly clock?: string | undefined;
  /** Opens the Spec tab with a small example, for a spec that is too large to be a first sight. */
  readonly startSmall?: boolean | undefined;
}

/** A token for the Token tab, with all that its verification needs. */
export interface TokenExample {
  readonly label: string;
  readonly token: string;
  /** The issuer's public key, as PEM or a JWK. */
  readonly key?: string | undefined;
  readonly audience?: string | undefined;
  readonly nonce?: string | undefined;
  /** What each address that the verifier asks for would serve. */
  readonly documents?: Readonly<Record<string, string>> | undefined;
}

/** A file of a spec. Its path starts at the spec's folder. */
export interface SpecFile {
  readonly path: string;
  readonly text: string;
}

/** A credential to start from. */
export interface Example {
  readonly name: string;
  readonly text: string;
  /** The id of the credential that it is. */
  readonly type: string;
}

/** A compiled spec, with things to try on it. */
export interface Compiled {
  readonly plan: Plan;
  readonly examples: readonly Example[];
  /** The time at which the examples are judged. */
  readonly clock: string;
}

/** A spec that the site ships with. */
export interface Preset extends Compiled {
  readonly name: string;
  readonly files: readonly SpecFile[];
  readonly tokens: readonly TokenExample[];
}

/** A credential's page in the reference. */
export interface ReferencePage {
  readonly path: string;
  /** The anchors of its fields and rules. */
  readonly anchors: readonly string[];
}

export interface Bundled {
  readonly own: Preset;
  readonly small: Preset;
  readonly startSmall: boolean;
  /** By the credential's id. */
  readonly reference: Readonly<Record<string, ReferencePage>>;
}
