/// <reference types="node" />
import type { IncomingMessage } from "node:http";
import { Refusal } from "../requests/refusal.js";
import { isRewritten, makeLostBody } from "./parsed-body.js";

/** The bodies that a parser has read before the middleware could. */
export const keptBodies = new WeakMap<object, Uint8Array>();

/** A request of `node:http`, with what Express adds to it. */
export type NodeRequest = IncomingMessage & { originalUrl?: string; protocol?: string; body?: unknown };

/** Whether a request's headers announce a body. */
export function hasBody({ headers }: NodeRequest): boolean {
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"]) > 0;
}

/** Lends a request of `node:http` to `use` as a web `Request`. Whatever that reads of the body is put back. */
export async function lendRequest<Result>(
  incoming: NodeRequest,
  publicUrl: string | undefined,
  use: (request: Request) => Promise<Result>,
): Promise<Result> {
  const url = readUrl(incoming, publicUrl);
  const kept = keptBodies.get(incoming) ?? (incoming.body instanceof Uint8Array ? incoming.body : undefined);
  const loan = hasBody(incoming) && !kept ? lendBody(incoming) : undefined;
  let request: Request;
  try {
    const headers = Object.entries(incoming.headersDistinct).flatMap(([name, values = []]) =>
      values.map((value): [string, string] => [name, value]),
    );
    const body =
      kept && isRewritten(kept, incoming.headers["content-length"])
        ? makeLostBody()
        : (loan?.stream ?? (kept?.length ? Uint8Array.from(kept) : null));
    const init = { method: incoming.method, headers, body, duplex: "half" };
    request = new Request(url, init);
  } catch {
    throw new Refusal(
      "malformed-request",
      "The request is a GET or a HEAD with a body, or has a method that cannot be signed.",
    );
  }
  try {
    return await use(request);
  } finally {
    loan?.giveBack();
  }
}

/** Refuses a target that `URL` would tidy, since the router would then see another path than the one that was signed. */
function readUrl(incoming: NodeRequest, publicUrl: string | undefined): string {
  const { originalUrl: target = incoming.url ?? "", protocol, headers } = incoming;
  const { host = "" } = headers;
  const base =
    publicUrl ?? (/^[\w.:[\]-]+$/.test(host) && `${protocol === "https" ? "https" : "http"}://${host}`);
  const url = `${base}${target}`;
  if (base && /^\/[^#]*$/.test(target) && URL.canParse(url)) {
    const prefix = new URL(base).pathname.replace(/\/$/, "");
    if (new URL(url).pathname === prefix + target.split("?", 1)[0]) return url;
  }
  throw new Refusal("malformed-request", "The request's host or path is not in normal form.");
}

/** Reads a body only as far as it is asked for, and never lets the stream end, so that a parser can still read it all. */
function lendBody(incoming: NodeRequest): { stream: ReadableStream<Uint8Array>; giveBack(): void } {
  const taken: Buffer[] = [];
  let isLent = true;
  let wake = (): void => undefined;
  const waitForMore = (): Promise<void> =>
    new Promise((resolve) => {
      wake = () => {
        incoming.off("readable", wake).off("close", wake);
        resolve();
      };
      incoming.on("readable", wake).on("close", wake);
    });
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    if (taken.length === 0 && incoming.readableDidRead && !wasLent.has(incoming)) return controller.error();
    while (isLent && incoming.readableLength === 0 && !incoming.complete && !incoming.destroyed)
      await waitForMore();
    if (!isLent || incoming.destroyed) return controller.error();
    if (incoming.readableLength === 0) return controller.close();
    // Asking for more than there is would end the stream.
    const chunk: Buffer = incoming.read(incoming.readableLength);
    taken.push(chunk);
    controller.enqueue(new Uint8Array(chunk));
  };
  return {
    stream: new ReadableStream({ pull }, { highWaterMark: 0 }),
    giveBack() {
      isLent = false;
      wake();
      if (taken.length === 0) return;
      incoming.unshift(Buffer.concat(taken));
      wasLent.add(incoming);
    },
  };
}

/** The requests whose bodies were read and put back whole, which a second verifier may therefore read. */
const wasLent = new WeakSet<NodeRequest>();
