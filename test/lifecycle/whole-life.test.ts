import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { codesOf } from "../verification/kit.js";
import {
  agent,
  BASE_URL,
  claimsOf,
  daysOn,
  developer,
  folder,
  ISSUER,
  issuerCommand,
  verifierOn,
} from "./kit.js";

test("a developer and its agent live their whole lives through the command line", async () => {
  const cwd = folder();
  let now = daysOn(0);
  async function issuer(line: string) {
    const { exitCode, stdout, stderr } = await issuerCommand(cwd, `${line} --now ${now.toISOString()}`);
    expect(exitCode, stderr).toBe(0);
    return stdout.trim();
  }
  const json = async (line: string) => JSON.parse(await issuer(`${line} --json`));
  const save = (name: string, manifest: object) => writeFileSync(join(cwd, name), JSON.stringify(manifest));
  const publish = () => issuer("publish --out site");
  const verifier = () => verifierOn(join(cwd, "site"), now);
  const errors = async (token: string) => codesOf(await verifier().verify(token));
  const chain = async (token: string, developer: string) =>
    codesOf(await verifier().verifyChain(token, { developer }));

  // Issue.
  await issuer(`init --did ${ISSUER} --url ${BASE_URL}`);
  save("developer.json", developer());
  const first = await json("issue developer.json");
  const evaluation = { attempts: 200, successfulAttacks: 9 };
  save("agent.json", agent({ developerCredentialId: first.id, toolAbuseRobustnessScore: evaluation }));
  const buyer = await json("issue agent.json");
  expect((await verifier().verify(first.token)).errors).toMatchObject([{ step: "key" }]);
  await publish();
  expect(await verifier().verifyChain(buyer.token, { developer: first.token })).toMatchObject({
    valid: true,
    warnings: [],
    agent: { credentialId: buyer.id, toolAbuseRobustnessScore: 95.5 },
  });

  // Suspend and reinstate.
  await issuer(`suspend ${first.id} --reason investigation`);
  expect(await errors(buyer.token)).toEqual([]);
  await publish();
  for (const { token } of [first, buyer]) expect(await errors(token)).toEqual(["status suspended"]);
  await issuer(`reinstate ${first.id} --reason cleared`);
  await publish();
  expect(await chain(buyer.token, first.token)).toEqual([]);

  // Renew: both chains hold during the overlap, and the new one after it.
  now = daysOn(10);
  save("developer.json", developer({ legalName: "Example Robotics Holdings, Inc." }));
  const second = await json(`renew ${first.id} developer.json --overlap 5`);
  expect(second).toMatchObject({ changed: ["legalName"], resigned: [{ id: buyer.id }] });
  const relinked = await issuer(`show ${buyer.id}`);
  await publish();
  expect(await chain(buyer.token, first.token)).toEqual([]);
  expect(await chain(relinked, second.token)).toEqual([]);
  now = daysOn(15);
  expect(await errors(first.token)).toEqual([]);
  await publish();
  expect(await errors(first.token)).toEqual(["status suspended"]);
  expect(await chain(relinked, second.token)).toEqual([]);

  // Rotate and retire.
  await issuer("rotate-key --alg ES256 --resign");
  await publish();
  const [newAgent, newDeveloper] = [await issuer(`show ${buyer.id}`), await issuer(`show ${second.id}`)];
  expect(claimsOf(newAgent).vc.verificationMethod).toBe(`${ISSUER}#key-2`);
  expect(await chain(relinked, second.token)).toEqual([]);
  expect(await chain(newAgent, newDeveloper)).toEqual([]);
  expect(await json("retire-key")).toMatchObject({ retired: [{ name: "key-1" }], stranded: [] });
  await publish();
  expect((await verifier().verify(second.token)).errors).toMatchObject([{ step: "key" }]);
  expect(await chain(newAgent, newDeveloper)).toEqual([]);

  // Look ahead. The agent has 182 days, and the renewed developer ten more.
  now = daysOn(176);
  expect(await json("list --expiring 30")).toMatchObject([
    { id: buyer.id, reminder: 7 },
    { id: second.id, reminder: 30 },
  ]);
  expect(await json("list --expiring 14")).toMatchObject([{ id: buyer.id }]);

  // Revoke, and expire.
  await issuer(`revoke ${second.id} --reason fraud`);
  await publish();
  for (const token of [newAgent, newDeveloper]) expect(await errors(token)).toEqual(["status revoked"]);
  expect((await issuerCommand(cwd, `reinstate ${second.id} --reason mistake`)).exitCode).toBe(1);
  now = daysOn(183);
  expect(await errors(newAgent)).toEqual(["claims expired"]);

  // Look back.
  expect(await json(`log ${buyer.id}`)).toMatchObject([
    { action: "issue" },
    { action: "suspend", reason: "investigation", details: { through: first.id } },
    { action: "reinstate", reason: "cleared" },
    { action: "resign", details: { developer: second.id } },
    { action: "resign", details: { key: "key-2" } },
    { action: "revoke", reason: "fraud", details: { through: second.id } },
  ]);
  expect(new Set((await json("log")).map(({ action }) => action))).toEqual(
    new Set("init issue publish suspend reinstate renew resign rotate-key retire-key revoke".split(" ")),
  );
});
