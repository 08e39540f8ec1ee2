import type { Diagnostic } from "../../load/diagnostics.js";
import type { Location } from "../../plan/index.js";

/** A diagnostic before it has its code frame. */
export interface Remark extends Pick<Diagnostic, "code" | "severity" | "message"> {
  readonly at: Location;
}
