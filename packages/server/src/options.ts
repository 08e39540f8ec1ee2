import { OptionError } from "@beltic/core/errors";
import { callback, expecting, list, plainObject, text } from "@beltic/core/options";
import type { Issuer } from "@beltic/issuer";
import type { Form } from "@beltic/verify/forms";
import type { ServerEvent } from "./log.js";
import { isAddress, jsonObject } from "./operations/inputs.js";

/**
 * How a server listens and sends its mail. It needs either `smtp` and `from`, or `mailFolder`.
 *
 * @example
 * ```ts
 * const options: ServerOptions = { issuer, smtp: "smtps://mail.internal", from: "credentials@issuer.example" };
 * ```
 */
export interface ServerOptions {
  /** An open issuer. It stays yours to close, after the server. */
  readonly issuer: Issuer;
  /** Defaults to 8080. With 0, the system picks a free one. */
  readonly port?: number | undefined;
  /** The address to listen on. Defaults to `127.0.0.1`. */
  readonly host?: string | undefined;
  /**
   * Where clients reach the server, for the links in its mail. Defaults to the origin of the issuer's URL, or if that is
   * `https://localhost`, to where the server listens.
   */
  readonly publicUrl?: string | undefined;
  /** The mail server, as an `smtp://` or `smtps://` URL. */
  readonly smtp?: string | undefined;
  /** The sender of the mail, such as `Acme <credentials@acme.example>`. */
  readonly from?: string | undefined;
  /** The folder in which mail is written as `.eml` files, when there is no `smtp`. */
  readonly mailFolder?: string | undefined;
  /** Requests a minute for an applicant's key. A reviewer's has 10 times as many, and an admin's 100. Defaults to 600. */
  readonly rateLimit?: number | undefined;
  /** The generated forms of the issuer's own `credentials`, from which their manifests are described. */
  readonly forms?: readonly Form[] | undefined;
  /** Hears of each request, message and failure. By default nothing is logged. */
  readonly log?: ((event: ServerEvent) => void) | undefined;
}

const wholeNumber = (least: number, most: number) =>
  expecting(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  );

const url = (description: string, pattern: RegExp) =>
  expecting(description, (value) => typeof value === "string" && pattern.test(value) && URL.canParse(value));

const checkEach = plainObject(
  {
    issuer: jsonObject,
    port: wholeNumber(0, 65_535),
    host: text,
    publicUrl: url(
      "an http or https URL with no path, such as https://issuer.example",
      /^https?:\/\/[^\s/?#@]+\/?$/,
    ),
    smtp: url("a URL such as smtps://user:password@mail.example", /^smtps?:\/\/[^/]/),
    from: expecting(
      "an address such as name@example.com, or Name <name@example.com>",
      (value) => typeof value === "string" && isAddress(/^[^\p{C}<>]*<(.*)>$/u.exec(value)?.[1] ?? value),
    ),
    mailFolder: text,
    rateLimit: wholeNumber(1, 1_000_000_000),
    forms: list(jsonObject),
    log: callback,
  },
  ["issuer"],
);

export function checkOptions(options: ServerOptions): void {
  checkEach(options, []);
  const { smtp, from, mailFolder } = options;
  if (smtp !== undefined && from === undefined)
    throw new OptionError(["from"], "is required with a mail server.");
  if (smtp !== undefined && mailFolder !== undefined)
    throw new OptionError(["mailFolder"], "has no use with a mail server.");
  if (smtp === undefined && mailFolder === undefined)
    throw new OptionError(["mailFolder"], "is required without a mail server.");
}
