import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { getBackend } from "@beltic/issuer/internal";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createChores } from "../../packages/server/src/chores.js";
import { Mailer, openOutbox } from "../../packages/server/src/mail/outbox.js";
import { sendBySmtp } from "../../packages/server/src/mail/transport.js";
import { BASE_URL, daysOn, developer, ISSUER, newIssuer, opened, querySql } from "../lifecycle/kit.js";
import { newService, problem, REASON } from "./kit.js";

const FROM = "Issuer <credentials@issuer.example>";
const LINK = /^https:\/\/issuer\.example(\/v1\/downloads\/[\w-]+)\r?$/m;

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** A mail server on loopback. It refuses a recipient with each code that is put in `refusals`. */
async function newMailServer() {
  const [received, refusals] = [[], []];
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 1,
    onRcptTo({ address }, _session, done) {
      const responseCode = refusals.shift();
      done(responseCode && Object.assign(new Error(`Not for ${address}`), { responseCode }));
    },
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()));
      received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return { smtp: `smtp://127.0.0.1:${server.server.address().port}`, received, refusals };
}

/** An issuer whose rounds of mail the test runs by hand, so that it decides what time it is at each. */
async function newMailRoom() {
  const [kit, { smtp, received, refusals }] = [await newIssuer(), await newMailServer()];
  const events = [];
  // The mail server waits 100 ms before it greets each connection, so a host keeps its own.
  function makeHost(issuer, send = sendBySmtp(`${smtp}?pool=true`, FROM)) {
    const backend = getBackend(issuer);
    const mailer = new Mailer({ backend, did: ISSUER, publicUrl: BASE_URL }, send, (event) =>
      events.push(event),
    );
    return createChores(backend, mailer);
  }
  await openOutbox(getBackend(kit.issuer));
  const round = makeHost(kit.issuer);
  /** Runs a round, and gives the messages that have arrived since the last. */
  async function deliver(days?: number) {
    if (days !== undefined) kit.clock.now = daysOn(days);
    await round();
    return received.splice(0);
  }
  const openHost = async (send?) => makeHost(await opened(kit.store, { now: () => kit.clock.now }), send);
  return { ...kit, refusals, events, deliver, openHost };
}

const subjectsOf = (messages) => messages.map(({ subject }) => subject);

describe("a server", () => {
  it("mails a link that gives the token for 7 days, and tells why it rejected an application", async () => {
    const { smtp, received } = await newMailServer();
    const { anyone, reviewer, apply, approve, clock, events } = await newService({ smtp, from: FROM });
    const { token } = await approve(await apply(developer(), { email: "owner@acme.example" }));
    await reviewer.post(`/v1/applications/${(await apply()).id}/reject`, REASON);
    await eventually(() => expect(received).toHaveLength(2));
    expect(received).toMatchObject([
      {
        recipients: ["owner@acme.example"],
        from: { name: "Issuer" },
        subject: "Your DeveloperCredential is ready",
      },
      { recipients: [developer().businessEmail], text: expect.stringContaining(`> ${REASON.reason}`) },
    ]);
    expect(received[0].text).not.toContain(token.slice(-40));

    const path = LINK.exec(received[0].text)[1];
    clock.now = daysOn(6.99);
    expect((await anyone.get(path)).text).toBe(token);
    clock.now = daysOn(7);
    expect(await anyone.get(path)).toMatchObject(problem(404, "unknown-link"));
    expect(JSON.stringify(events)).not.toMatch(new RegExp(`${path.slice(-20)}|@`));
  });

  it("without a mail server writes private .eml files, whose link ends with a revocation", async () => {
    const { anyone, issue, issuer, readMailFiles, mailFolder } = await newService();
    const { id, token } = await issue();
    await eventually(() => expect(readMailFiles()).toHaveLength(1));
    const path = LINK.exec(readMailFiles()[0])[1];
    expect(statSync(join(mailFolder, readdirSync(mailFolder)[0])).mode & 0o077).toBe(0);
    expect((await anyone.get(path)).text).toBe(token);
    await issuer.revoke(id, "Stolen.");
    expect((await anyone.get(path)).status).toBe(404);
  });
});

describe("the outbox", () => {
  it("stays empty in a store that was never served, and when an action is rolled back", async () => {
    const { issuer, store } = await newIssuer();
    const backend = getBackend(issuer);
    const { id } = await issuer.issue(developer());
    await openOutbox(backend);
    const failing = backend.act({ after: () => Promise.reject(new Error("Undone.")) });
    await expect(failing.revoke(id, "Never.")).rejects.toThrow("Undone.");
    expect(querySql(store, "SELECT kind FROM outbox")).toEqual([]);
    await issuer.revoke(id, "Now.");
    expect(querySql(store, "SELECT kind FROM outbox")).toEqual([{ kind: "revoke" }]);
  });

  it("tells a developer of each change once, however many agents it reaches", async () => {
    const { issuer, agentOf, deliver } = await newMailRoom();
    const old = await issuer.issue(developer());
    await agentOf(old);
    const { id } = await issuer.renew(old.id);
    const deliveries = await deliver();
    expect(subjectsOf(deliveries)).toEqual([
      "Your DeveloperCredential is ready",
      "Your AgentCredential is ready",
      "Your DeveloperCredential has been renewed",
      "Your AgentCredential has a new token",
    ]);
    expect(new Set(deliveries.flatMap(({ recipients }) => recipients))).toEqual(
      new Set([developer().businessEmail]),
    );

    for (const action of ["suspend", "reinstate", "revoke"]) await issuer[action](id, `To ${action}.`);
    expect(
      (await deliver()).map(({ subject, text }) => [subject.split(" ").at(-1), /^> (.*)/m.exec(text)[1]]),
    ).toEqual([
      ["suspended", "To suspend."],
      ["reinstated", "To reinstate."],
      ["revoked", "To revoke."],
    ]);
  });

  it("keeps a reason as quoted text", async () => {
    const { issuer, deliver } = await newMailRoom();
    const { id } = await issuer.issue(developer());
    await issuer.revoke(id, `Zoë <b>\r\nBcc: x@other.example\r\n.\r\n\0${"word ".repeat(20)}end`);
    const [{ text, html, recipients, bcc }, ...others] = await deliver();
    expect([recipients, bcc, html, others]).toEqual([[developer().businessEmail], undefined, undefined, []]);
    expect(text).toMatch(/^> Zoë <b>\n> Bcc: x@other.example\n> \.\n> {2}(word )+word\n> (word )+end$/m);
  });

  it("reminds at 30, 14 and 7 days, once each, unless the credential is renewed or revoked", async () => {
    const { issuer, deliver, openHost } = await newMailRoom();
    const issue = (validDays = 40) => issuer.issue(developer(), { validDays });
    const [kept, renewed, revoked] = [await issue(), await issue(), await issue(), await issue(6)];
    await issuer.renew(renewed.id);
    await issuer.revoke(revoked.id, "Gone.");
    await deliver();
    const other = await openHost();
    const sent = [];
    for (const day of [9.9, 10, 11, 25.9, 26, 32, 33, 39, 41]) {
      for (const { subject, text } of await deliver(day))
        sent.push([day, subject.split(" in ")[1], text.includes(kept.id)]);
      await other();
    }
    expect(sent).toEqual([
      [10, "30 days", true],
      [26, "14 days", true],
      [33, "7 days", true],
    ]);
  });

  it("tries again after a wait, and gives up on a recipient that is refused for good or for three days", async () => {
    const { issuer, deliver, refusals, events } = await newMailRoom();
    await issuer.issue(developer());
    refusals.push(451, 451);
    const counts = [];
    for (const seconds of [0, 4, 6, 15, 17, 9999]) counts.push((await deliver(seconds / 86_400)).length);
    expect(counts).toEqual([0, 0, 0, 0, 1, 0]);

    for (const [day, ...codes] of [
      [1, 550],
      [10, 451, 451],
    ]) {
      await deliver(day);
      await issuer.issue(developer());
      refusals.push(...codes);
      for (const later of [0, 3, 4]) expect(await deliver(day + later)).toEqual([]);
    }
    expect(events.map(({ outcome }) => outcome)).toEqual([
      "deferred",
      "deferred",
      "sent",
      "failed",
      "deferred",
      "failed",
    ]);
    expect(events[0].cause).toBe("EENVELOPE RCPT TO 451");
  });

  it("is shared by two hosts, and neither sends what the other does", async () => {
    const { issuer, deliver, openHost, events } = await newMailRoom();
    for (let count = 0; count < 8; count++) await issuer.issue(developer());
    await Promise.all([await openHost(), await openHost()].map((round) => round()));
    const messages = await deliver();
    expect([
      messages.length,
      new Set(messages.map(({ messageId }) => messageId)).size,
      events.length,
    ]).toEqual([8, 8, 8]);
  });

  it("passes a message to another host when the one that took it has died", async () => {
    const { issuer, deliver, openHost } = await newMailRoom();
    await issuer.issue(developer());
    const { id } = await new Promise((taken) =>
      openHost((mail) => new Promise(() => taken(mail))).then((round) => round()),
    );
    expect(await deliver(4 / 1440)).toEqual([]);
    expect(await deliver(6 / 1440)).toMatchObject([{ messageId: `<${id}@issuer.example>` }]);
  });
});

it("what has served its time is dropped: an answer after a day, a rejected manifest after 90", async () => {
  const { applicant, reviewer, issuer, clock } = await newService();
  const tidyUp = createChores(getBackend(issuer), { sendNext: async () => false });
  const submit = async () =>
    (await applicant.post("/v1/applications", { manifest: developer() }, { "idempotency-key": "a" })).body.id;
  const id = await submit();
  await reviewer.post(`/v1/applications/${id}/reject`, REASON);
  const isErased = async () => (await applicant.get(`/v1/applications/${id}`)).body.erased;
  clock.now = daysOn(1.1);
  await tidyUp();
  expect(await submit()).not.toBe(id);
  expect(await isErased()).toBeUndefined();
  clock.now = daysOn(91);
  await tidyUp();
  expect(await isErased()).toBe(true);
});
