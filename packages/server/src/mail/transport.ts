import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createTransport } from "nodemailer";
import { SECOND } from "../time.js";

export interface Mail {
  /** Unique, and the same on every attempt, so that a reader's mail program can drop a repeat. */
  readonly id: string;
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly date: Date;
}

export type Send = (mail: Mail) => Promise<void>;

const PATIENCE = 15 * SECOND;

export function sendBySmtp(url: string, from: string): Send {
  const transport = createTransport({
    url,
    dnsTimeout: PATIENCE,
    connectionTimeout: PATIENCE,
    greetingTimeout: PATIENCE,
    socketTimeout: PATIENCE,
  });
  return async (mail) => void (await transport.sendMail(toMessage(mail, from)));
}

/** Writes each message as a file that only its owner can read, since it may hold a link to a token. */
export function sendToFolder(folder: string, from: string): Send {
  const transport = createTransport({ streamTransport: true, buffer: true, newline: "windows" });
  return async (mail) => {
    const { message } = await transport.sendMail(toMessage(mail, from));
    const path = join(folder, mail.id);
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(`${path}.part`, message, { mode: 0o600 });
    await rename(`${path}.part`, `${path}.eml`);
  };
}

function toMessage({ id, to, subject, text, date }: Mail, from: string) {
  return {
    from,
    to: { name: "", address: to },
    subject,
    text,
    date,
    messageId: `<${id}@${from.replace(/^.*@|>$/g, "")}>`,
    headers: { "Auto-Submitted": "auto-generated" },
  };
}

/** Says whether a mail server has refused a recipient for good. Any other failure may be mended, and is tried again. */
export function isFinal(error: unknown): boolean {
  const { command, responseCode } = Object(error);
  return command === "RCPT TO" && responseCode >= 500;
}

/** Describes a failure to send by its codes. A mail server's words may quote the address. */
export function describeSendFailure(error: unknown): string {
  const { code = "failed", command, responseCode } = Object(error);
  return [code, command, responseCode].filter(Boolean).join(" ");
}
