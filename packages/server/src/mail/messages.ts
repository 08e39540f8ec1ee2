import {
  type CredentialRecord,
  dateTime,
  type Selectable,
  summarise,
  type Tables,
  type Transaction,
} from "@beltic/issuer/internal";
import type { Service } from "../http/context.js";
import type { Contents } from "../operations/applications/records.js";
import { createLink } from "../operations/links.js";
import { DAY } from "../time.js";
import { findAddress, findRecipient } from "./recipients.js";
import type { Mail } from "./transport.js";

export type Notice = Selectable<Tables["outbox"]>;

export type Sender = Pick<Service, "backend" | "did" | "publicUrl">;

type Message = Pick<Mail, "to" | "subject" | "text">;

/** A subject, and paragraphs. Only a paragraph may hold what someone typed. */
type Words = readonly [subject: string, ...paragraphs: string[]];

/** Writes the message for a notice, or says that it has no address. One that has lost its point gives nothing. */
export async function writeMessage(
  transaction: Transaction,
  sender: Sender,
  notice: Notice,
): Promise<Message | "no-address" | undefined> {
  const { backend, did } = sender;
  const compose = (to: string, [subject, ...paragraphs]: Words): Message => ({
    to,
    subject,
    text: `${[...paragraphs, `This message is from the issuer ${did}.`].map(wrap).join("\n\n")}\n`,
  });
  const nameType = (type: string): string => backend.definitions.find(({ id }) => id === type)?.name ?? type;

  if (notice.kind === "reject") {
    const { type, contents } = await transaction.db
      .selectFrom("applications")
      .select(["type", "contents"])
      .where("id", "=", notice.about)
      .executeTakeFirstOrThrow();
    const { email, manifest }: Partial<Contents> = JSON.parse(contents ?? "{}");
    const to = email ?? findAddress(backend, type, manifest);
    return to === undefined ? "no-address" : compose(to, describeRejection(notice, nameType(type)));
  }

  const record = await transaction.findCredential(notice.about);
  const to = record && (await findRecipient(transaction, backend, record));
  if (!record || to === undefined) return "no-address";
  // A developer with a thousand agents gets one message.
  const cause = notice.cause === null ? undefined : await transaction.findCredential(notice.cause);
  if (cause && to === (await findRecipient(transaction, backend, cause))) return undefined;
  const words = describeEvent(transaction, sender, notice, record, nameType(record.type));
  return words && compose(to, words);
}

function describeRejection({ about, reason }: Notice, type: string): Words {
  return [
    `Your application for your ${type} was rejected`,
    `Your application ${about} was rejected, for this reason:`,
    quote(reason),
    "You can mend the manifest and apply again.",
  ];
}

const DELIVERIES = {
  issue: ["is ready", "has been issued"],
  renew: ["has been renewed", "has been issued in place of your earlier one"],
  resign: ["has a new token", "has been signed again. Use the new token from now on"],
} as const;

const STATUS_CHANGES = {
  suspend: [
    "suspended",
    "Verifiers refuse it until it is reinstated. For that, settle the matter with the issuer.",
  ],
  reinstate: ["reinstated", "This suspension is lifted. The token that you have stays the same."],
  revoke: ["revoked", "Verifiers refuse it from now on, and that cannot be undone."],
} as const;

function describeEvent(
  transaction: Transaction,
  { publicUrl }: Sender,
  { kind, cause, reason }: Notice,
  record: CredentialRecord,
  type: string,
): Words | undefined {
  const { id, status, expiresAt, reminder, erased } = summarise(record, transaction.now);
  switch (kind) {
    case "issue":
    case "renew":
    case "resign": {
      if (status === "revoked" || erased) return undefined;
      const [headline, event] = DELIVERIES[kind];
      const link = createLink(transaction, id);
      return [
        `Your ${type} ${headline}`,
        `The credential ${id} ${event}. It expires at ${expiresAt}.`,
        `Download its token before ${dateTime(link.expiresAt)}. Anyone who has this link can read all of the credential, so do not pass it on.`,
        `${publicUrl}/v1/downloads/${link.secret}`,
      ];
    }
    case "suspend":
    case "reinstate":
    case "revoke": {
      const [state, advice] = STATUS_CHANGES[kind];
      return [
        `Your ${type} has been ${state}`,
        `The credential ${id} has been ${state}${cause === null ? "" : ` along with ${cause}`}, for this reason:`,
        quote(reason),
        `${advice} The same holds for any credential that it renewed, and for any agent under it.`,
      ];
    }
    case "remind": {
      if (reminder === undefined) return undefined;
      const days = Math.ceil((record.expiresAt - transaction.now) / DAY);
      return [
        `Your ${type} expires in ${days} ${days === 1 ? "day" : "days"}`,
        `The credential ${id} expires at ${expiresAt}. After that, verifiers refuse it.`,
        `It is not renewed by itself. Apply for its renewal at ${publicUrl}.`,
      ];
    }
    case "reject":
      return undefined;
  }
}

/** Breaks lines between words. With one over 76 characters, the message would be encoded, and its link cut in two. */
function wrap(paragraph: string): string {
  const start = paragraph.startsWith(">") ? "> " : "";
  return paragraph.replace(
    /^.{73,}$/gm,
    (line) => line.match(/\S.{0,71}(?= |$)|\S+/g)?.join(`\n${start}`) ?? line,
  );
}

/** Marks each line of a reason, so that none of it can pass for the issuer's own words. */
function quote(reason: string | null): string {
  return (reason ?? "")
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => `> ${line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ")}`)
    .join("\n");
}
