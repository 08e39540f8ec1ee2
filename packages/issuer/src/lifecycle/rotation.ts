import { LifecycleError } from "../errors.js";
import type { CredentialRecord, Writer } from "../store/store.js";
import type { Action } from "./action.js";
import { keyId, keyName, summariseKey } from "./keyring.js";
import { isLive, summarise } from "./records.js";
import { resign } from "./resign.js";
import type { KeySummary, NewKeyOptions, Resigned, Retirement } from "./types.js";

export async function rotateKey(
  options: NewKeyOptions & { readonly resign?: boolean },
  action: Action,
): Promise<Resigned & { key: KeySummary }> {
  const { store, keyring, did } = action;
  const key = await store
    .writeWithFiles(async (writer) => {
      const added = summariseKey(await keyring.add(writer, options), did, "signing");
      await writer.appendLog({ action: "rotate-key", details: { key: added.name } });
      return added;
    })
    .finally(() => keyring.settle(store));
  return { key, ...(options.resign ? await resign(action) : { resigned: [], skipped: [] }) };
}

export async function retireKey(
  writer: Writer,
  name: string | undefined,
  { keyring, did }: Action,
): Promise<Retirement> {
  const keys = await writer.listKeys();
  const named = keys.filter(({ number, retiredAt }, index) =>
    name === undefined
      ? index > 0 && retiredAt === null
      : [keyName(number), keyId(number, did)].includes(name),
  );
  if (name !== undefined && named.length === 0) {
    const names = keys.map(({ number }) => keyName(number)).join(", ");
    throw new LifecycleError("unknown-key", `The store has no such key. It has ${names}.`);
  }
  if (named.length === 0 || named[0] === keys[0])
    throw new LifecycleError(
      "wrong-state",
      "The key that signs cannot be retired. Rotate to a new one first.",
    );

  let signed: CredentialRecord[] = [];
  for (const key of named) {
    const { number, retiredAt } = key;
    await keyring.discard(key);
    signed = signed.concat(await writer.listCredentials({ key: number }));
    if (retiredAt !== null) continue;
    await writer.retireKey(number);
    await writer.appendLog({ action: "retire-key", details: { key: keyName(number) } });
  }
  return {
    retired: named.map(({ number }) => summariseKey(number, did, "retired")),
    stranded: signed.filter((each) => isLive(each, writer.now)).map((each) => summarise(each, writer.now)),
  };
}
