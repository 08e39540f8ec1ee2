import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateKey } from "@beltic/issuer";
import { expect, test } from "vitest";
import { developer, folder, newIssuer, opened } from "./kit.js";

/** Two hosts on one store, each with its own copy of the keys. */
async function twoHosts() {
  const kit = await newIssuer();
  const [ours, theirs] = [join(kit.store, "keys"), folder()];
  cpSync(ours, theirs, { recursive: true });
  return { ...kit, ours, theirs, other: await opened(kit.store, { keys: theirs }) };
}

test("a host that lacks the newest key says so, can still revoke, and signs once it has the file", async () => {
  const { issuer, other, ours, theirs, verdicts } = await twoHosts();
  const { id } = await other.issue(developer());
  await issuer.rotateKey();
  await expect(other.issue(developer())).rejects.toMatchObject({
    code: "key-missing",
    message: expect.stringContaining(join(theirs, "key-2.pem")),
  });
  expect((await other.revoke(id, "A test.")).affected).toHaveLength(1);
  cpSync(join(ours, "key-2.pem"), join(theirs, "key-2.pem"));
  expect(await verdicts(await other.issue(developer()))).toEqual(["valid"]);
});

test("a key that every host was given ahead of time takes over with no gap", async () => {
  const { issuer, other, ours, theirs } = await twoHosts();
  const { privateKey } = generateKey();
  for (const keys of [ours, theirs]) writeFileSync(join(keys, "key-2.pem"), privateKey);
  await issuer.rotateKey({ key: privateKey });
  expect((await other.issue(developer())).key).toBe("key-2");
});

test("retiring deletes this host's copy of a key, and no file that holds another", async () => {
  const { issuer, other, ours, theirs } = await twoHosts();
  const { privateKey } = generateKey();
  writeFileSync(join(theirs, "key-2.pem"), privateKey);
  for (const _ of [2, 3]) await issuer.rotateKey();
  await other.retireKey();
  expect(readdirSync(theirs)).toEqual(["key-2.pem"]);
  expect(readFileSync(join(theirs, "key-2.pem"), "utf8")).toBe(privateKey);
  await issuer.retireKey("key-1");
  expect(readdirSync(ours)).toEqual(["key-2.pem", "key-3.pem"]);
});

test("keys in a folder of their own are not published", async () => {
  const { other, theirs } = await twoHosts();
  await expect(other.publish(theirs)).rejects.toThrow("on the web");
});
