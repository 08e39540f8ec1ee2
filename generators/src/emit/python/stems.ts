import { Names } from "../../model/names.js";
import type { LinkedPlan } from "../../plan/index.js";
import { snakeCase } from "./syntax.js";

/** Gives each credential's id the stem of its Python names, as in `validate_<stem>`. No two get the same. */
export function nameStems({ credentials }: LinkedPlan): Map<string, string> {
  const names = new Names(["shared"]);
  return new Map(credentials.map(({ id, typeName }) => [id, names.claim(snakeCase(typeName))]));
}
