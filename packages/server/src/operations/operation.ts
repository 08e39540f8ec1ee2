import type { Backend, Transaction } from "@beltic/issuer/internal";
import { type Caller, demandRole, type Role } from "../access/roles.js";

/** One request for an operation. */
export interface Call {
  readonly backend: Backend;
  readonly caller: Caller;
  /** Runs inside the transaction of an operation that changes something, with what it is about to resolve to. */
  readonly record?: ((transaction: Transaction, result: object) => void) | undefined;
}

/** Something that the service does for a caller, whether a route or a page asks. It checks its own input. */
export interface Operation<Input, Result> {
  (call: Call, input: Input): Promise<Result>;
  /** The least role that may call it. */
  readonly role: Role;
}

export function defineOperation<Input, Result extends object>(
  role: Role,
  run: (call: Call, input: Input) => Promise<Result>,
): Operation<Input, Result> {
  const guarded = async (call: Call, input: Input): Promise<Result> => {
    demandRole(call.caller, role);
    return run(call, input);
  };
  return Object.assign(guarded, { role });
}
