import { asObject } from "@beltic/core/runtime";
import { type PublicKey, toPublicKey } from "../keys/public-key.js";
import { computeThumbprint } from "../keys/thumbprint.js";
import { ALWAYS, narrowValidity, type Validity } from "../keys/validity.js";
import { Downloader, isHttps, Unavailable } from "../network/download.js";
import { createPublicFetch, Forbidden } from "../network/public-fetch.js";
import { RemoteFiles } from "../network/remote-files.js";
import { quote } from "../results/rejection.js";
import type { Settings } from "../verifier/settings.js";
import { Refusal } from "./refusal.js";

const MAX_DIRECTORY_BYTES = 64_000;
const MAX_KEYS = 100;

/** An agent's key directory. */
export interface Directory {
  readonly url: string;
  /** By thumbprint. A `kid` is only the publisher's word, and is not read. */
  readonly keys: ReadonlyMap<string, { readonly key: PublicKey; readonly validity: Validity }>;
  readonly agentCredentialUrl?: string;
  readonly developerCredentialUrl?: string;
}

/** Makes a downloader for URLs that an agent chose. */
export function createPublicDownloader(settings: Settings, maxBytes: number): Downloader {
  const fetch = createPublicFetch(settings, settings.discovery?.resolve);
  return new Downloader({ fetch, timeout: settings.timeout }, maxBytes);
}

/** Makes an empty cache of key directories. */
export function createDirectories(settings: Settings, admit?: (url: string) => void): RemoteFiles<Directory> {
  const downloader = createPublicDownloader(settings, MAX_DIRECTORY_BYTES);
  const download = async (url: string): Promise<Directory> =>
    readDirectory(url, await downloader.json(url, "keyDirectory"));
  return new RemoteFiles(settings.clock, settings.keyLifetime, () => MAX_DIRECTORY_BYTES, download, admit);
}

async function readDirectory(url: string, json: unknown): Promise<Directory> {
  const { keys: listed, agentCredentialUrl, developerCredentialUrl } = asObject(json);
  if (!Array.isArray(listed)) throw new Unavailable("it has no list of keys");
  const keys = new Map<string, { key: PublicKey; validity: Validity }>();
  for (const jwk of listed.slice(0, MAX_KEYS).map(asObject)) {
    // Directories spell `alg` in JOSE's way or in HTTP's, and the curve says the same.
    const key = toPublicKey({ ...jwk, alg: undefined });
    if (key) keys.set(await computeThumbprint(key), { key, validity: narrowValidity(ALWAYS, jwk, "it") });
  }
  return {
    url,
    keys,
    agentCredentialUrl: isHttps(agentCredentialUrl) ? agentCredentialUrl : undefined,
    developerCredentialUrl: isHttps(developerCredentialUrl) ? developerCredentialUrl : undefined,
  };
}

/** Gives the key with a thumbprint, if a directory lists it as valid now. */
export function pickKey(
  { keys, url }: Directory,
  thumbprint: string,
  { clock, clockSkew }: Settings,
): PublicKey {
  const listed = keys.get(thumbprint);
  const now = clock();
  if (listed && now < listed.validity.end && now + clockSkew >= listed.validity.start) return listed.key;
  throw new Refusal(
    "wrong-request-key",
    `The directory ${quote(url)} does not list the request's key as valid now.`,
  );
}

/** Gets a file that an agent publishes, and turns a failure into a refusal of the request. */
export async function fetchOrRefuse<File>(
  files: RemoteFiles<File>,
  url: string,
  serves?: (file: File) => boolean,
): Promise<File> {
  try {
    return await files.get(url, serves);
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    const code = error instanceof Forbidden ? "discovery-refused" : "directory-unavailable";
    throw new Refusal(code, `${quote(url)} could not be read: ${error.message}.`);
  }
}
