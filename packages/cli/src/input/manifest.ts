import { rehearseIssue } from "@beltic/issuer";
import type { ValidationOptions } from "@beltic/verify/validate";
import type { ManifestCheck } from "../output/verdict.js";

/** Makes the check of `validate --manifest`. */
export function checkAsIssuer({ now, production, strict }: ValidationOptions): ManifestCheck {
  return (manifest, definition) => {
    const options = { credentials: [definition], type: definition.id, now, production };
    const { errors, warnings } = rehearseIssue(manifest, options);
    return strict ? { errors: [...errors, ...warnings], warnings: [] } : { errors, warnings };
  };
}
