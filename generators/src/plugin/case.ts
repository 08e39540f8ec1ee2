import { constantCase } from "../model/names.js";

/**
 * Writes a name as `snake_case`.
 *
 * @example
 * ```ts
 * snakeCase("birth date"); // "birth_date"
 * ```
 */
export function snakeCase(text: string): string {
  return constantCase(text).toLowerCase();
}
