import { expect, test } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { newIssuer, placesOf } from "../lifecycle/kit.js";

test("a server does not start without the folder of keys", async () => {
  const { root, store } = await newIssuer();
  const line = `issuer serve --port 0 --store ${placesOf(store).store}`;
  expect(await beltic(root, line, { interruption: () => AbortSignal.abort() })).toMatchObject({
    exitCode: 2,
    stdout: "",
    stderr: expect.stringContaining("--keys must name the folder"),
  });
});
