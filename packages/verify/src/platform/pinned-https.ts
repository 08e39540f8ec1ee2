/// <reference types="node" />
import { get, type RequestOptions } from "node:https";
import { Readable } from "node:stream";
import type { PinnedInit } from "./platform.js";

/** Makes a GET request that connects only to the given addresses. TLS still checks the certificate against the name. */
export function fetchPinned(url: string, { addresses, headers, signal }: PinnedInit): Promise<Response> {
  const found = addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 }));
  const options: RequestOptions = {
    headers: Object.fromEntries(new Headers(headers)),
    signal: signal ?? undefined,
    // A pooled connection could be one that other code opened to another address.
    agent: false,
    lookup: (_name, { all }, answer) =>
      all ? answer(null, found) : answer(null, found[0]?.address ?? "", found[0]?.family),
  };
  return new Promise((resolve, reject) => {
    get(url, options, (response) => {
      const { statusCode: status = 0 } = response;
      if (status === 200)
        return resolve(new Response(Readable.toWeb(response) as ReadableStream<Uint8Array>));
      response.destroy();
      // `Response` takes no status outside this range, and a server can send any.
      resolve(new Response(null, { status: status > 200 && status < 600 ? status : 502 }));
    }).on("error", reject);
  });
}
