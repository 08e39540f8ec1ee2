import { expect, onTestFinished, test, vi } from "vitest";
import { stringify } from "yaml";
import { BASE_URL, developer, folder, ISSUER, ON_POSTGRES } from "./kit.js";

test("only the issuer's commands load libsql", async () => {
  vi.resetModules();
  vi.doMock("libsql", () => {
    throw new Error("libsql was loaded.");
  });
  onTestFinished(() => vi.doUnmock("libsql"));
  const { beltic: run } = await import("../../packages/cli/test/beltic.js");
  const cwd = folder({ "developer.yaml": stringify(developer()) });
  const did = (await run(cwd, "keygen --out key.pem --pub pub.pem")).stdout.trim();
  const token = (await run(cwd, "sign --key key.pem --payload developer.yaml")).stdout.trim();
  expect(
    (await run(cwd, `verify ${token} --issuer ${did} --published . --unknown-status warn`)).exitCode,
  ).toBe(0);
  expect((await run(cwd, `issuer init --did ${ISSUER} --url ${BASE_URL}`)).exitCode).toBe(2);
});

test.skipIf(ON_POSTGRES)("a store in a folder does not load pg", async () => {
  const DRIVER = "../../packages/issuer/src/store/postgres/open.js";
  vi.resetModules();
  vi.doMock(DRIVER, () => {
    throw new Error("pg was loaded.");
  });
  onTestFinished(() => vi.doUnmock(DRIVER));
  const { initIssuer, openIssuer } = await import("@beltic/issuer");
  await (await initIssuer({ store: folder(), did: ISSUER, url: BASE_URL })).close();
  await expect(openIssuer({ store: `postgres:///none?host=${folder()}` })).rejects.toMatchObject({
    cause: { message: "pg was loaded." },
  });
});
