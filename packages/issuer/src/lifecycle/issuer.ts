import { resolve } from "node:path";
import { OptionError } from "@beltic/core/errors";
import { isObject } from "@beltic/core/runtime";
import { readHolderKey } from "../signing/keys.js";
import { copyCredential } from "../signing/prepare.js";
import { isExternal } from "../signing/signer.js";
import type { Reader, Writer } from "../store/store.js";
import { Turns } from "../store/turns.js";
import type { Action } from "./action.js";
import { erase } from "./erase.js";
import { locate } from "./folder.js";
import { type IssueSettings, issue, takeManifest } from "./issue.js";
import { summariseKeys } from "./keyring.js";
import { list } from "./list.js";
import { check } from "./options.js";
import { publish } from "./publish.js";
import { getContents, getCredential, summarise } from "./records.js";
import { renew } from "./renew.js";
import { resign } from "./resign.js";
import { retireKey, rotateKey } from "./rotation.js";
import { reinstate, revoke, suspend } from "./status.js";
import type { IssueOptions, Issuer, NewKeyOptions } from "./types.js";

type Parts = Omit<Action, "standAside">;

const partsOfIssuers = new WeakMap<Issuer, Parts>();

/**
 * Gives the issuer that works on an open store. Each method checks and copies its arguments before it waits for
 * anything.
 */
export function createIssuer(parts: Parts): Issuer {
  const { store, did, url } = parts;
  const turns = new Turns();
  const unfinished = new Set<Promise<unknown>>();

  /** Runs an action after those that were called before it, unless they are standing aside. */
  function act<Result>(run: (action: Action) => Promise<Result>): Promise<Result> {
    const outcome = turns.take().then(async (endFirstTurn) => {
      let endTurn = endFirstTurn;
      const standAside: Action["standAside"] = async (task) => {
        endTurn();
        try {
          return await task();
        } finally {
          endTurn = await turns.take();
        }
      };
      try {
        return await run({ ...parts, standAside });
      } finally {
        endTurn();
      }
    });
    unfinished.add(outcome);
    return outcome.finally(() => unfinished.delete(outcome));
  }

  function read<Result>(work: (reader: Reader, action: Action) => Promise<Result>): Promise<Result> {
    return act((action) => store.read((reader) => work(reader, action)));
  }

  const issuer: Issuer = {
    did,
    url,
    ...createChanges(parts, act),
    async rotateKey(options = {}) {
      check({ rotateKey: options });
      const settings = { ...takeKeyOptions(options), resign: options.resign };
      return act((action) => rotateKey(settings, action));
    },
    resign: () => act(resign),
    async retireKey(name) {
      if (name !== undefined) check({ name });
      return act((action) => store.writeWithFiles((writer) => retireKey(writer, name, action)));
    },
    async publish(folder, options = {}) {
      check({ folder, publish: options });
      const [path, { validDays, force }] = [resolve(folder), options];
      const files = await act((action) => publish(path, { validDays, force }, action));
      return files.map(({ url }) => ({ url, path: locate(folder, url) }));
    },
    async get(id) {
      check({ id });
      return read(async (reader) => {
        const credential = await getCredential(reader, id);
        return { ...summarise(credential, reader.now), token: (await getContents(reader, credential)).token };
      });
    },
    async list(filter = {}) {
      check({ list: filter });
      const copy = { ...filter };
      return read((reader, action) => list(reader, copy, action));
    },
    keys: () => read(async (reader) => summariseKeys(await reader.listKeys(), did)),
    async log(filter = {}) {
      check({ log: filter });
      const { credential, since } = structuredClone({ ...filter });
      return read(async (reader) => {
        // A mistyped id must not read as a credential with no history.
        return reader.readLog({
          credential: credential && (await getCredential(reader, credential)).id,
          since,
        });
      });
    },
    async close() {
      await Promise.allSettled(unfinished);
      await store.close();
    },
  };
  partsOfIssuers.set(issuer, parts);
  return issuer;
}

export function getParts(issuer: Issuer): Parts {
  const parts = partsOfIssuers.get(issuer);
  if (!parts) throw new OptionError(["issuer"], "must come from openIssuer or initIssuer.");
  return parts;
}

/** The methods that change a credential. */
export type Changes = Pick<Issuer, "issue" | "renew" | "suspend" | "reinstate" | "revoke" | "erase">;

/** @param act Runs an action that signs. */
export function createChanges(
  { store, definitions }: Parts,
  act: <Result>(run: (action: Action) => Promise<Result>) => Promise<Result>,
): Changes {
  /** Runs a change of status. It takes no turn, so that no backlog of other actions can hold up a revocation. */
  const changeStatus =
    <Result>(change: (writer: Writer, id: string, reason: string) => Promise<Result>) =>
    async (id: string, reason: string): Promise<Result> => {
      check({ id, reason });
      return store.write((writer) => change(writer, id, reason));
    };

  return {
    async issue(input, options = {}) {
      check({ issue: options });
      const [manifest, settings] = [
        takeManifest(input, definitions, options.type),
        takeIssueOptions(options),
      ];
      return act((action) => issue(manifest, settings, action));
    },
    async renew(id, options = {}) {
      check({ id, renew: options });
      const { overlapDays, newSubject, manifest: input } = options;
      const manifest = isObject(input) ? copyCredential(input) : input;
      const settings = { ...takeIssueOptions(options), overlapDays, newSubject, manifest };
      return act((action) => renew(id, settings, action));
    },
    suspend: changeStatus(suspend),
    reinstate: changeStatus(reinstate),
    revoke: changeStatus(revoke),
    erase: changeStatus(erase),
  };
}

function takeIssueOptions({
  sdJwt,
  audience,
  holder,
  acceptWarnings,
  validDays,
}: IssueOptions): IssueSettings {
  return {
    sdJwt,
    audience: typeof audience === "object" ? [...audience] : audience,
    holder: holder === undefined ? undefined : readHolderKey(holder),
    acceptWarnings,
    validDays,
  };
}

/** Copies a key that is given as a JWK or as bytes, which its caller may wipe once it has made the call. */
export function takeKeyOptions({ key, algorithm }: NewKeyOptions): NewKeyOptions {
  if (key instanceof Uint8Array) return { key: Uint8Array.from(key), algorithm };
  return { key: isObject(key) && "kty" in key && !isExternal(key) ? { ...key } : key, algorithm };
}
