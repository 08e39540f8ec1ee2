import { LifecycleError } from "../errors.js";
import { isLive, select, summaryOf } from "../store/credentials.js";
import { record } from "../store/log.js";
import type { Action } from "./action.js";
import { summarise } from "./keyring.js";
import { resignAll } from "./resign.js";
import type { KeySummary, NewKeyOptions, Resigned, Retirement } from "./types.js";

export async function rotateKey(
  options: NewKeyOptions & { readonly resign?: boolean },
  action: Action,
): Promise<Resigned & { key: KeySummary }> {
  const key = await action.keyring.add(options, action.now);
  record(action.database, action.now, { action: "rotate-key", details: { key: key.name } });
  return { key, ...(options.resign ? await resignEarlier(action) : { resigned: [], skipped: [] }) };
}

export function resignEarlier(action: Action): Promise<Resigned> {
  const earlier = select(action.database, "key < (SELECT max(number) FROM keys)");
  return resignAll(
    earlier.filter((stored) => isLive(stored, action.now)),
    action,
  );
}

export async function retireKey(
  name: string | undefined,
  { database, keyring, now }: Action,
): Promise<Retirement> {
  const keys = keyring.all();
  const named = keys.filter((key) =>
    name === undefined ? key.status === "published" : [key.name, key.kid].includes(name),
  );
  if (name !== undefined && named.length === 0) {
    const names = keys.map((key) => key.name).join(", ");
    throw new LifecycleError("unknown-key", `The store has no such key. It has ${names}.`);
  }
  if (named.length === 0 || named.some(({ status }) => status === "signing"))
    throw new LifecycleError(
      "wrong-state",
      "The key that signs cannot be retired. Rotate to a new one first.",
    );
  for (const key of named.filter(({ status }) => status === "published")) {
    await keyring.retire(key, now);
    record(database, now, { action: "retire-key", details: { key: key.name } });
  }
  const stranded = named
    .flatMap(({ number }) => select(database, "key = ?", number))
    .filter((stored) => isLive(stored, now));
  return {
    retired: named.map((key) => summarise({ ...key, status: "retired" })),
    stranded: stranded.map((stored) => summaryOf(stored, now)),
  };
}
