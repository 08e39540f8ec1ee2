import { formatDiagnostic, ProjectError, watch } from "@beltic/generators";
import { listReference } from "./config/navigation.js";
import { openWorkshop, type SiteOptions, type SiteReport, type Workshop } from "./workshop.js";

/** What a site is made of, and where it listens. */
export interface ServeOptions extends SiteOptions {
  /** By default, 5173 or the next one that is free. With 0, the system chooses. */
  readonly port?: number | undefined;
}

/** A site that is being served. Closing it also removes its temporary files. */
export interface SiteServer {
  /** The address of the home page. */
  readonly url: string;
  close(): Promise<void>;
}

/** A running server, or else the spec's faults. */
export interface ServeResult extends SiteReport {
  /** Absent when the spec has a fault. */
  readonly server?: SiteServer;
}

type DevServer = Awaited<ReturnType<typeof import("vitepress").createServer>>;

/**
 * Serves a spec's reference and playground on loopback. Open pages follow each change to the spec, and show its
 * faults.
 *
 * @throws `ProjectError` when the spec cannot be read, or the port is taken.
 *
 * @example
 * ```ts
 * const { server } = await serveSite({ spec: "spec" });
 * console.log(server?.url);
 * ```
 */
export async function serveSite(options: ServeOptions): Promise<ServeResult> {
  const workshop = await openWorkshop(options, "/");
  try {
    const report = await workshop.fill();
    if (report.diagnostics.length > 0) {
      await workshop.remove();
      return report;
    }
    const first = await listen(workshop.root, options.port);
    const stop = new AbortController();
    const following = follow(workshop, first, stop.signal).finally(workshop.remove);
    const close = (): Promise<void> => {
      stop.abort();
      return following;
    };
    return { ...report, server: { url: readUrl(first), close } };
  } catch (error) {
    await workshop.remove();
    throw error;
  }
}

async function listen(root: string, port: number | undefined): Promise<DevServer> {
  const { createServer } = await import("vitepress");
  const server = await createServer(root, { host: "127.0.0.1", port, strictPort: Boolean(port) });
  try {
    return await server.listen();
  } catch (error) {
    await server.close();
    throw new ProjectError(`Cannot serve the site: ${error instanceof Error ? error.message : error}.`, {
      cause: error,
    });
  }
}

function readUrl({ resolvedUrls }: DevServer): string {
  return resolvedUrls?.local[0] ?? "";
}

/** Keeps the pages up to date until the signal, and then closes the server. */
async function follow(workshop: Workshop, first: DevServer, signal: AbortSignal): Promise<void> {
  const port = Number(new URL(readUrl(first)).port);
  const readSidebar = (): string => JSON.stringify(listReference(workshop.root));
  let [server, sidebar] = [first, readSidebar()];
  try {
    for await (const build of watch(workshop.project, { signal })) {
      const message =
        build instanceof Error ? build.message : build.diagnostics.map(formatDiagnostic).join("\n");
      if (message) {
        server.config.logger.error(message);
        server.ws.send({ type: "error", err: { message, stack: "" } });
        continue;
      }
      await workshop.writeHome();
      if (sidebar === readSidebar()) continue;
      // VitePress reads the sidebar only when it starts.
      await server.close();
      [server, sidebar] = [await listen(workshop.root, port), readSidebar()];
    }
  } finally {
    await server.close();
  }
}
