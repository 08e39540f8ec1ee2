import type { Findings } from "../rejection.js";
import type { Settings } from "../settings.js";
import type { Token } from "./parse.js";

/** Step 5: the body has the structure of its spec, and keeps its rules. */
export function checkSchema(
  { definition, body, shown }: Token,
  { production, strict }: Settings,
  now: Date,
): Findings {
  return definition[shown ? "validateShown" : "validate"](body, { now, production, strict });
}
