import { StoreError } from "../../errors.js";
import { describeDamage } from "../database.js";

/** The SQLSTATE classes and codes of a server that is going down, starting up or out of connections. */
const UNREACHABLE = /^(08|57P0[123]|53300|25P03)/;
/** Corrupt data, a corrupt index, and a table or a column that is gone. */
const DAMAGED = /^(XX00[12]|42P01|42703)/;
/** A wait for a lock that took too long, and a deadlock. */
const BUSY = /^(55P03|40P01)/;

export class DeadlockError extends StoreError {}

/** Gives the SQLSTATE of an error that the server sent. Any other error is the connection's. */
export function readState(error: unknown): string | undefined {
  const { severity, code } = Object(error);
  return severity === undefined ? undefined : code;
}

/** Turns an error of the driver into the store's. It is not kept as the cause, since it can quote a whole row. */
export function explain(error: unknown, name: string, { wasCommitting = false } = {}): StoreError {
  const { message, code } = Object(error);
  const [state, cause] = [readState(error), String(message || code).replace(/\.$/, "")];
  if (state === undefined || UNREACHABLE.test(state)) {
    const outcome = wasCommitting ? "The change may or may not have been stored" : "Nothing was changed";
    return new StoreError(`Cannot reach ${name}: ${cause}. ${outcome}.`, { code: "store-unreachable" });
  }
  if (DAMAGED.test(state)) return describeDamage(name, cause);
  const Kind = state === "40P01" ? DeadlockError : StoreError;
  return new Kind(`Cannot use ${name}: ${cause}.`, {
    code: BUSY.test(state) ? "store-busy" : "unusable-store",
  });
}
