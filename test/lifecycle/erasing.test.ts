import { expect, test } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { daysOn, developer, dump, flagsOf, newIssuer } from "./kit.js";

test("erasing leaves none of a credential's fields in the database, and keeps its status and its log", async () => {
  const { issuer, store, verdicts } = await newIssuer();
  const issued = await issuer.issue(
    developer({ legalName: "Forgotten Ltd", subjectDid: "did:web:forgotten.example" }),
  );
  const kept = await issuer.issue(developer());
  await issuer.rotateKey({ resign: true });
  const signatures = [issued, await issuer.get(issued.id)].map(({ token }) => token.slice(-20));
  await issuer.revoke(issued.id, "Fraud.");
  const findTraces = () =>
    ["Forgotten Ltd", "forgotten.example", ...signatures].filter((each) => dump(store).includes(each));
  expect(findTraces()).toContain("Forgotten Ltd");

  for (const _ of ["erases", "changes nothing"])
    expect(await issuer.erase(issued.id, "Asked.")).toMatchObject({ status: "revoked", erased: true });
  expect(findTraces()).toEqual([]);
  await expect(issuer.get(issued.id)).rejects.toMatchObject({ code: "erased" });
  expect((await issuer.log({ credential: issued.id })).map(({ action }) => action)).toEqual([
    "issue",
    "resign",
    "revoke",
    "erase",
  ]);
  expect(await verdicts(issued, await issuer.get(kept.id))).toEqual(["status revoked", "valid"]);
});

test("only a credential that can never be valid again is erased, and a clock that goes back revives none", async () => {
  const { issuer, clock, verdicts } = await newIssuer();
  const [active, suspended, renewed] = await Promise.all([1, 2, 3].map(() => issuer.issue(developer())));
  const expiring = await issuer.issue(developer(), { validDays: 1 });
  await issuer.suspend(suspended.id, "A test.");
  await issuer.renew(renewed.id, { overlapDays: 1 });
  for (const { id } of [active, suspended, renewed, expiring])
    await expect(issuer.erase(id, "A test.")).rejects.toMatchObject({ code: "wrong-state" });

  clock.now = daysOn(1);
  for (const { id } of [renewed, expiring]) await issuer.erase(id, "A test.");
  await expect(issuer.renew(expiring.id, { manifest: developer() })).rejects.toMatchObject({
    code: "erased",
  });
  clock.now = daysOn(0);
  expect(await verdicts(renewed)).toEqual(["status suspended"]);
  expect((await issuer.rotateKey({ resign: true })).resigned).toHaveLength(3);
});

test("the command erases, and can then still revoke", async () => {
  const { issuer, root, store } = await newIssuer();
  const { id } = await issuer.issue(developer());
  const run = (line: string) => beltic(root, `issuer ${line} ${flagsOf(store)} --now 2026-12-01`);
  expect(await run(`erase ${id} --reason x`)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("Revoke it first"),
  });
  for (const action of ["revoke", "erase", "revoke"])
    expect((await run(`${action} ${id} --reason x`)).exitCode).toBe(0);
  expect(await run(`show ${id}`)).toMatchObject({
    exitCode: 1,
    stdout: "",
    stderr: expect.stringContaining("were erased"),
  });
});
