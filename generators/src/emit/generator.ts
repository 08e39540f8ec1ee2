import type { Plan } from "../plan/index.js";
import type { OutputFile } from "./output.js";

/** What a generator is given. */
export interface GeneratorInput<Options = Readonly<Record<string, unknown>>> {
  /** All that the spec means. It must not be changed. */
  readonly plan: Plan;
  /** A plug-in's `options` from the config, unchecked, or `{}` when it has none. */
  readonly options: Options;
}

/** Turns a plan into files. The built-in outputs and plug-ins are both of this shape. */
export interface GeneratorDefinition<Options = Readonly<Record<string, unknown>>> {
  /** What error messages call it. */
  readonly name: string;
  /** Returns every file that its folder should hold, and writes none itself. */
  emit(input: GeneratorInput<Options>): readonly OutputFile[] | Promise<readonly OutputFile[]>;
}

/**
 * Declares a generator. It returns its argument, and is there to give `emit` its types.
 *
 * @example
 * ```ts
 * export default defineGenerator({
 *   name: "versions",
 *   emit: ({ plan }) => plan.credentials.map(({ id, version }) => ({ path: `${id}.txt`, content: version })),
 * });
 * ```
 */
export function defineGenerator<Options = Readonly<Record<string, unknown>>>(
  generator: GeneratorDefinition<Options>,
): GeneratorDefinition<Options> {
  return generator;
}
