import { constantCase } from "../model/names.js";

/** Writes a name as `snake_case`. */
export function snakeCase(text: string): string {
  return constantCase(text).toLowerCase();
}
