import { getSystemErrorMap } from "node:util";
import { BelticError } from "@beltic/core/errors";

/**
 * A fault around the spec, not in it: a folder that cannot be read, a bad config, a file in the way.
 *
 * @example
 * ```ts
 * try {
 *   await generate(project);
 * } catch (error) {
 *   if (error instanceof ProjectError) console.error(error.message);
 * }
 * ```
 */
export class ProjectError extends BelticError {
  override readonly name = "ProjectError";
  readonly code = "unusable-project";
}

/** Runs a file operation, and turns its failure into a sentence that names the path and the cause. */
export async function guarded<Result>(
  action: string,
  path: string,
  operation: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await operation();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    if (cause === undefined) throw error;
    throw new ProjectError(`Cannot ${action} ${path}: ${cause}.`, { cause: error });
  }
}
