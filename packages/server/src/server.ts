import { OptionError } from "@beltic/core/errors";
import { getBackend } from "@beltic/issuer/internal";
import { RateLimiter } from "./access/rates.js";
import { createChores, repeatChores } from "./chores.js";
import { createApp } from "./http/app.js";
import type { Service } from "./http/context.js";
import { listen } from "./http/listen.js";
import { describeFailure } from "./log.js";
import { Mailer, openOutbox } from "./mail/outbox.js";
import { sendBySmtp, sendToFolder } from "./mail/transport.js";
import { checkOptions, type ServerOptions } from "./options.js";

/** The URL of an issuer that is only being tried out, where nothing listens. */
const TRIAL_ORIGIN = "https://localhost";

/**
 * A server that is listening.
 *
 * @example
 * ```ts
 * process.once("SIGTERM", () => server.close().then(() => issuer.close()));
 * ```
 */
export interface Server {
  /** Where it listens, such as `http://127.0.0.1:8080`. */
  readonly url: string;
  /** Stops listening, and resolves when the requests and the message that are under way have finished. */
  close(): Promise<void>;
}

/**
 * Serves an issuer over HTTP, and sends its mail. Several servers may share one PostgreSQL store.
 *
 * @throws `OptionError` for an option that is unknown or wrong, or an issuer on PostgreSQL that was opened with no keys.
 * The system's error when it cannot listen.
 *
 * @example
 * ```ts
 * const issuer = await openIssuer({ store: "issuer-store" });
 * const server = await startServer({ issuer, port: 8080, mailFolder: "mail" });
 * ```
 */
export async function startServer(options: ServerOptions): Promise<Server> {
  checkOptions(options);
  const { issuer, port = 8080, host = "127.0.0.1", smtp, mailFolder = "", rateLimit = 600 } = options;
  const { forms = [], log = () => undefined } = options;
  const backend = getBackend(issuer);
  // With a definition from the first release, an applicant could set any field.
  const outdated = backend.definitions.find(({ checkedByOthers }) => checkedByOthers === undefined);
  if (outdated)
    throw new OptionError(
      ["issuer"],
      `has a definition of ${outdated.id} that does not say which fields a reviewer sets. Generate it again.`,
    );
  await backend.checkHealth().catch((error: unknown) => {
    if (error instanceof OptionError) throw error;
    // A key's file can be put right while the server runs, and until then it can still revoke.
    log({ event: "failure", cause: describeFailure(error) });
  });
  const { origin, hostname } = new URL(options.publicUrl ?? issuer.url);
  let publicUrl = origin;
  const service: Service = {
    backend,
    did: issuer.did,
    get publicUrl() {
      return publicUrl;
    },
    forms,
    rates: new RateLimiter(rateLimit),
    log,
  };
  const from = options.from ?? `issuer@${hostname}`;
  const mailer = new Mailer(service, smtp ? sendBySmtp(smtp, from) : sendToFolder(mailFolder, from), log);

  await openOutbox(backend);
  const listener = await listen(createApp(service), port, host);
  if (options.publicUrl === undefined && origin === TRIAL_ORIGIN) publicUrl = listener.url;
  const stop = new AbortController();
  const chores = repeatChores(createChores(backend, mailer), stop.signal, log);
  let closed: Promise<unknown> | undefined;
  return {
    url: listener.url,
    async close() {
      stop.abort();
      closed ??= Promise.all([listener.close(), chores]);
      await closed;
    },
  };
}
