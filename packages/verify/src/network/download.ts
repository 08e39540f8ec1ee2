import { Unavailable } from "@beltic/core/errors";
import { repeatsName } from "@beltic/core/json";
import { parseJson } from "../formats/json.js";
import type { Settings } from "../verifier/settings.js";
import { shared } from "./cache.js";
import { describeContent, describeFailure } from "./causes.js";

/** The most that a DID document, a JWKS or a status list may hold as it is served. */
const MAX_RESPONSE_BYTES = 2_000_000;

/** What to ask for. Some servers answer only when `Accept` names their type, and others know none of these. */
const MEDIA_TYPES = {
  didDocument: "application/did+json, application/did+ld+json, application/did, application/json",
  jwks: "application/jwk-set+json, application/json",
  statusList: "application/vc+jwt, application/jwt",
  legacyList: "application/json",
  keyDirectory: "application/http-message-signatures-directory+json, application/json",
  token: "application/jwt, application/sd-jwt",
} as const;

type Resource = keyof typeof MEDIA_TYPES;

export { Unavailable };

/** Whether a value is an https URL with no user name or password. */
export function isHttps(url: unknown): url is string {
  if (typeof url !== "string" || !URL.canParse(url)) return false;
  const { protocol, username, password } = new URL(url);
  return protocol === "https:" && username === "" && password === "";
}

/**
 * Runs someone else's asynchronous work with a time limit, which holds even if the work ignores the signal.
 *
 * @param name What a message calls the work, such as "the request".
 */
export async function withinTime<Result>(
  name: string,
  milliseconds: number,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Unavailable(`no answer came within ${milliseconds / 1000} s`)),
      milliseconds,
    );
  });
  try {
    return await Promise.race([work(controller.signal), late]);
  } catch (error) {
    throw error instanceof Unavailable ? error : new Unavailable(describeFailure(name, error));
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

/** Reads all the bytes of a stream. It stops reading as soon as they pass the limit. */
export async function readUpTo(
  stream: ReadableStream<Uint8Array>,
  limit: number,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length;
    if (length > limit || signal?.aborted) {
      reader.cancel().catch(() => undefined);
      throw new Unavailable(`it is over the limit of ${limit / 1_000_000} MB`);
    }
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The verifier's only way to the network: https, no redirects, limits on time and size, one request per URL. */
export class Downloader {
  readonly #inFlight = new Map<string, Promise<string>>();

  constructor(
    private readonly settings: Pick<Settings, "fetch" | "timeout">,
    private readonly maxBytes = MAX_RESPONSE_BYTES,
  ) {}

  /** @throws {@link Unavailable} */
  async text(url: string, resource: Resource): Promise<string> {
    if (!isHttps(url)) throw new Unavailable("its URL is not https");
    return shared(this.#inFlight, `${resource} ${url}`, () =>
      withinTime("the request", this.settings.timeout, (signal) => this.#request(url, resource, signal)),
    );
  }

  /** @throws {@link Unavailable} */
  async json(url: string, resource: Resource): Promise<unknown> {
    const text = await this.text(url, resource);
    const value = parseJson(text);
    if (value === undefined) throw new Unavailable(`the server sent ${describeContent(text)}, not JSON`);
    if (repeatsName(text, countMembers(value)))
      throw new Unavailable(
        "the server sent an object with the same name twice, which JSON parsers read in different ways",
      );
    return value;
  }

  async #request(url: string, resource: Resource, signal: AbortSignal): Promise<string> {
    // A browser refuses `fetch` as a method of another object.
    const { fetch } = this.settings;
    const { status, redirected, type, body } = await fetch(url, {
      headers: { accept: `${MEDIA_TYPES[resource]}, */*;q=0.1` },
      redirect: "manual",
      credentials: "omit",
      // A second cache, such as a browser's, would keep a removed key or an old list past our cache times.
      cache: "no-store",
      signal,
    });
    if (redirected || type === "opaqueredirect" || (status >= 300 && status < 400)) {
      throw new Unavailable("the server redirected, and redirects are not followed");
    }
    if (status !== 200) throw new Unavailable(`the server answered ${status}`);
    return body ? new TextDecoder().decode(await readUpTo(body, this.maxBytes, signal)) : "";
  }
}

/** Counts the members of a JSON value at all levels. It does not recurse, since a server chooses the depth. */
function countMembers(value: unknown): number {
  let members = 0;
  const values = [value];
  for (const each of values) {
    if (typeof each !== "object" || each === null) continue;
    const parts = Object.values(each);
    if (!Array.isArray(each)) members += parts.length;
    for (const part of parts) values.push(part);
  }
  return members;
}
