import {
  callback,
  date,
  flag,
  judgedLater,
  numberIn,
  type OptionCheck,
  plainObject,
  text,
} from "@beltic/core/options";
import * as base64url from "jose/base64url";
import { serializeDictionary, serializeParameters } from "structured-headers";
import type { HolderKey } from "../holder/holder-key.js";
import {
  AGENT_HEADER,
  DEVELOPER_HEADER,
  HTTP_ALGORITHMS,
  MAX_SIGNATURE_SECONDS,
  TAG,
} from "../http/protocol.js";
import { buildSignatureBase, type Component, toComponent } from "../http/signature-base.js";
import { encodeLatin1 } from "../platform/platform.js";
import { readNamedKey, toHeaderValue } from "./own-token.js";
import { RequestSigningError } from "./request-signing-error.js";
import { openSigner, type Signer } from "./signer.js";

/** The key and the credentials with which an agent signs its requests. */
export interface AgentOptions {
  /** The private half of the key that the agent's token names: Ed25519 or P-256. */
  readonly key: HolderKey;
  /** The agent's token, or a presentation of it. */
  readonly agent: string;
  /** The developer's token, or a presentation of it. Leave it out for a verifier that looks developers up. */
  readonly developer?: string | undefined;
  /** Sends neither token, for a verifier that finds them through the agent's key directory. */
  readonly discovery?: boolean | undefined;
  /** How long a signature is good for. Defaults to 60, and is at most 300. */
  readonly expiresInSeconds?: number | undefined;
  /** The time of signing, or a clock. */
  readonly now?: Date | (() => Date) | undefined;
}

export const AGENT_CHECKS = {
  key: judgedLater,
  agent: text,
  developer: text,
  discovery: flag,
  expiresInSeconds: numberIn(1, MAX_SIGNATURE_SECONDS),
  now: (value, path) => (typeof value === "function" ? callback : date)(value, path),
} satisfies Record<keyof AgentOptions, OptionCheck>;

const LABEL = "sig1";

/** The headers that signing writes. Any that a request has already are dropped. */
export const SIGNING_HEADERS = [
  "signature",
  "signature-input",
  "signature-agent",
  "content-digest",
  AGENT_HEADER,
  DEVELOPER_HEADER,
];

const ALWAYS_COVERED = ["@method", "@authority", "@path", "@query"];
const COVERED_IF_SENT = [
  "content-digest",
  "content-type",
  "content-encoding",
  AGENT_HEADER,
  DEVELOPER_HEADER,
];

/** What is the same in every request of one agent. */
export interface Identity {
  readonly signer: Signer;
  readonly thumbprint: string;
  readonly headers: Readonly<Record<string, string | undefined>>;
}

/**
 * Returns a copy of a request with the agent's credentials, and a signature over them and its method, host, path,
 * query and body. The copy can be sent once. It follows no redirect, which would take the credentials along.
 *
 * @throws {@link RequestSigningError} for a key or a token that cannot be used.
 *
 * @example
 * ```ts
 * const response = await fetch(await signRequest(new Request(url), { key, agent, developer }));
 * ```
 */
export async function signRequest(request: Request, options: AgentOptions): Promise<Request> {
  if (typeof request?.url !== "string")
    throw new TypeError("signRequest takes a Request. For a URL, give it new Request(url).");
  plainObject(AGENT_CHECKS, ["key", "agent"])(options, []);
  return signAs(await openIdentity(options), request, options);
}

/** Reads an agent's key and tokens. */
export async function openIdentity({ key, agent, developer, discovery }: AgentOptions): Promise<Identity> {
  const token = toHeaderValue(agent, "agent");
  const named = await readNamedKey(token);
  const { thumbprint, directory } = named;
  if (discovery && !directory)
    throw new RequestSigningError(
      "unusable-token",
      "Discovery needs an agent's token that shows its keyDirectoryUrl.",
    );
  const credentials = discovery
    ? {}
    : { [AGENT_HEADER]: token, [DEVELOPER_HEADER]: developer && toHeaderValue(developer, "developer") };
  return {
    signer: await openSigner(key, named),
    thumbprint,
    headers: {
      "signature-agent": directory && serializeDictionary({ [LABEL]: new URL(directory).href }),
      ...credentials,
    },
  };
}

/** Signs a request for an agent whose key and tokens have been read. */
export async function signAs(
  { signer, thumbprint, headers: own }: Identity,
  request: Request,
  { now = new Date(), expiresInSeconds = 60 }: AgentOptions,
): Promise<Request> {
  const headers = new Headers(request.headers);
  for (const name of SIGNING_HEADERS) headers.delete(name);
  for (const [name, value] of Object.entries(own)) if (value) headers.set(name, value);
  const body = request.body && (await unlessAborted(request.clone().arrayBuffer(), request.signal));
  if (body)
    headers.set(
      "content-digest",
      serializeDictionary({ "sha-256": await crypto.subtle.digest("SHA-256", body) }),
    );

  const created = Math.floor((typeof now === "function" ? now() : now).getTime() / 1000);
  const alg = signer.algorithm && HTTP_ALGORITHMS[signer.algorithm];
  const parameters = {
    created,
    expires: created + Math.ceil(expiresInSeconds),
    keyid: thumbprint,
    ...(alg && { alg }),
    nonce: base64url.encode(crypto.getRandomValues(new Uint8Array(24))),
    tag: TAG,
  };
  const components = listComponents(headers);
  const identifiers = components.map(({ identifier }) => identifier).join(" ");
  const input = `(${identifiers})${serializeParameters(new Map(Object.entries(parameters)))}`;
  // Only headers that are there were listed, so no component is missing.
  const base = buildSignatureBase(
    { method: request.method, url: new URL(request.url), headers },
    components,
    input,
  ) as string[];
  const signature = await unlessAborted(signer.sign(encodeLatin1(base.join(""))), request.signal);
  headers.set("signature-input", `${LABEL}=${input}`);
  headers.set("signature", serializeDictionary({ [LABEL]: signature }));
  return new Request(request, { headers, body, redirect: request.redirect === "error" ? "error" : "manual" });
}

/** Waits for the caller's stream or signing callback, but no longer than `fetch` would. */
function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

function listComponents(headers: Headers): Component[] {
  const names = [...ALWAYS_COVERED, ...COVERED_IF_SENT.filter((name) => headers.has(name))];
  const components = names.map((name) => toComponent(name));
  return headers.has("signature-agent") ? [...components, toComponent("signature-agent", LABEL)] : components;
}
