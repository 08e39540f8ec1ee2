import type { Finding } from "../generated/index.js";
import type { Findings } from "../rejection.js";
import type { Settings } from "../settings.js";
import type { Token } from "./parse.js";

/** What can be said of a list however many of its items are withheld. */
const CERTAIN = ["type", "max-items", "unknown-field"];

/** Step 5: the body has the structure of its spec, and keeps its rules. */
export function checkSchema(
  { definition, body, shown }: Token,
  { production, strict }: Settings,
  now: Date,
): Findings {
  if (!shown) return definition.validate(body, { now, production, strict });
  const { errors, warnings } = definition.validateShown(body, { now, production, strict });
  // An abridged list may look too short or lack an item that a rule wants, and its items may look alike.
  const stands = ({ code, path }: Finding): boolean =>
    CERTAIN.includes(code) ||
    !shown.abridged.includes(code === "unique" ? path.slice(0, path.lastIndexOf("/")) : path);
  return { errors: errors.filter(stands), warnings: warnings.filter(stands) };
}
