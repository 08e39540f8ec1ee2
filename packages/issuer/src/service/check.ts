import { randomUUID } from "node:crypto";
import type { Finding } from "@beltic/verify/validate";
import { InvalidCredentialError } from "../errors.js";
import type { Action } from "../lifecycle/action.js";
import { assign } from "../lifecycle/assignment.js";
import { type Manifest, readIssueBasis, takeManifest } from "../lifecycle/issue.js";
import { judgeManifest } from "../lifecycle/judge.js";
import { keyId } from "../lifecycle/keyring.js";

export interface ManifestCheck {
  /** The credential's id in its spec, unless the manifest fits none. */
  readonly type: string | undefined;
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

export async function checkManifest(
  input: unknown,
  type: string | undefined,
  action: Action,
): Promise<ManifestCheck> {
  let manifest: Manifest | undefined;
  try {
    manifest = takeManifest(input, action.definitions, type);
    return { type: manifest.definition.id, errors: [], warnings: await judgeIssue(manifest, action) };
  } catch (error) {
    if (!(error instanceof InvalidCredentialError)) throw error;
    return { type: manifest?.definition.id, errors: error.findings, warnings: [] };
  }
}

/** Judges a manifest as `issue` does, and gives its warnings. The key is known by its public half alone. */
async function judgeIssue(manifest: Manifest, action: Action): Promise<readonly Finding[]> {
  const { definition } = manifest;
  const { terms, key, slot, now } = await action.store.read(async (reader) => ({
    ...(await readIssueBasis(reader, manifest, action, reader.now)),
    now: reader.now,
  }));
  const assignment = assign(
    definition,
    { id: randomUUID(), slot, now, expiresAt: terms.latestExpiry },
    action,
  );
  const unsigning = { publicKey: key.jwk, sign: () => new Uint8Array() };
  const options = {
    key: unsigning,
    kid: keyId(key.number, action.did),
    credentials: [definition],
    now: new Date(now),
  };
  return judgeManifest(manifest, terms, assignment, options).warnings;
}
