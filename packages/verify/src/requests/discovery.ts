import { MAX_TOKEN_BYTES } from "@beltic/core/tokens";
import { parseItem } from "structured-headers";
import { DIRECTORY_PATH } from "../http/protocol.js";
import { type Message, readMember } from "../http/signature-base.js";
import { isWithin } from "../network/cache.js";
import { isHttps, Unavailable } from "../network/download.js";
import { Forbidden } from "../network/public-fetch.js";
import { RemoteFiles } from "../network/remote-files.js";
import type { DiscoveryOptions } from "../verifier/options.js";
import type { Settings } from "../verifier/settings.js";
import { createDirectories, createPublicDownloader, type Directory } from "./directory.js";
import { Refusal } from "./refusal.js";

const MINUTE = 60_000;
const MAX_URL_LENGTH = 2000;

/** What has been fetched on the word of strangers. It is kept apart, so that they cannot crowd out anything else. */
export interface Discovery {
  readonly directories: RemoteFiles<Directory>;
  readonly tokens: RemoteFiles<string>;
}

/** Makes the caches of discovery, which share one ration of fetches. */
export function createDiscovery(settings: Settings, options: DiscoveryOptions): Discovery {
  const { clock, keyLifetime } = settings;
  const admit = createAdmission(options, clock);
  const downloader = createPublicDownloader(settings, MAX_TOKEN_BYTES);
  return {
    directories: createDirectories(settings, admit),
    tokens: new RemoteFiles(
      clock,
      keyLifetime,
      ({ length }) => length,
      (url) => downloader.text(url, "token"),
      admit,
    ),
  };
}

/** Makes the test that each fetch must pass before its host's name is even resolved. */
function createAdmission(
  { hosts, fetchesPerMinute = 60 }: DiscoveryOptions,
  clock: () => number,
): (url: string) => void {
  const allowed = hosts?.map((host) => host.toLowerCase());
  let recent: { readonly at: number; readonly hostname: string }[] = [];
  return (url) => {
    const { host, hostname, port } = new URL(url);
    if (allowed ? !allowed.includes(host) : port !== "")
      throw new Forbidden(allowed ? "its host is not among discovery.hosts" : "its port is not 443");
    const now = clock();
    recent = recent.filter(({ at }) => isWithin(at, MINUTE, now));
    if (recent.length >= fetchesPerMinute)
      throw new Unavailable(`discovery has made its ${fetchesPerMinute} fetches of this minute`);
    // One host may take a fifth of the ration, or the three files of one agent if that is more.
    if (recent.filter((each) => each.hostname === hostname).length >= Math.max(3, fetchesPerMinute / 5))
      throw new Unavailable("discovery has fetched from its host too often in this minute");
    recent.push({ at: now, hostname });
  };
}

/** Reads the URL of the key directory from `Signature-Agent`, in any of the three forms that the drafts have had. */
export function readDirectoryUrl({ headers }: Message, label: string): string {
  const header = headers.get("signature-agent");
  if (header === null)
    throw new Refusal("agent-required", "The request has neither Agent-Credential nor Signature-Agent.");
  const written = parseText(header.startsWith('"') ? header : readMember(header, label));
  if (!isHttps(written) || written.length > MAX_URL_LENGTH)
    throw new Refusal(
      "malformed-request",
      "Signature-Agent must give an https URL, under the signature's label.",
    );
  const { origin, pathname, search } = new URL(written);
  return origin + (pathname === "/" ? DIRECTORY_PATH : pathname + search);
}

function parseText(item: string | null): unknown {
  try {
    return item && parseItem(item)[0];
  } catch {
    return undefined;
  }
}
