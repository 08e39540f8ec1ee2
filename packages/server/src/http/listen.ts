import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Hono } from "hono";
import { SECOND } from "../time.js";
import type { Environment } from "./context.js";

/** How long a client may take to send a request, and how long closing waits for those that are under way. */
const PATIENCE = 25 * SECOND;

/** Serves an application. Closing takes no more connections, and waits for the requests that are under way. */
export async function listen(
  app: Hono<Environment>,
  port: number,
  host: string,
): Promise<{ url: string; close(): Promise<void> }> {
  // By default the adapter replaces the global Request and Response, under the program that started the server.
  const answer = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const underWay = new Map<ServerResponse, Promise<void>>();
  // A proxy must give up an idle connection before we do, and most do so after a minute.
  const server = createServer(
    { requestTimeout: PATIENCE, keepAliveTimeout: 65 * SECOND },
    (incoming, outgoing) => {
      if (!server.listening) outgoing.shouldKeepAlive = false;
      const answered = answer(incoming, outgoing).finally(() => underWay.delete(outgoing));
      underWay.set(outgoing, answered);
    },
  );
  await once(server.listen(port, host), "listening");
  const bound = server.address() as AddressInfo;

  return {
    url: `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async close() {
      const closed = once(server.close(), "close");
      for (const outgoing of underWay.keys()) outgoing.shouldKeepAlive = false;
      const deadline = setTimeout(() => server.closeAllConnections(), PATIENCE);
      // An action goes on when its client has left, and needs the store until it ends.
      while (underWay.size > 0) await Promise.allSettled(underWay.values());
      // Node counts a connection that has never sent a request as busy, and browsers open those ahead of need.
      const linger = setTimeout(() => server.closeAllConnections(), SECOND);
      await closed;
      clearTimeout(deadline);
      clearTimeout(linger);
    },
  };
}
