import { join } from "node:path";
import { expect, it } from "vitest";
import { beltic, folder, TICKET_SPEC } from "./beltic.js";

/** A project whose own @beltic/site only records how it was called. The browser tests use the real one. */
const makeProject = () =>
  folder({
    "beltic.config.yaml": "package: { name: tickets }",
    "spec/ticket/v1.yaml": TICKET_SPEC,
    "node_modules/@beltic/site/package.json": '{ "type": "module", "exports": "./index.js" }',
    "node_modules/@beltic/site/index.js": `export const calls = [];
      export const buildSite = async (options) => (calls.push(options), { diagnostics: [], skipped: [options.examples + "/odd.json"] });
      export const serveSite = async (options) => {
        calls.push(options);
        return { diagnostics: [], skipped: [], server: { url: "http://127.0.0.1:4000/", close: async () => calls.push("closed") } };
      };`,
  });
const readCalls = async (root) => (await import(join(root, "node_modules/@beltic/site/index.js"))).calls;

it("builds the project's site beside its config, from any of its folders", async () => {
  const root = makeProject();
  expect(await beltic(join(root, "spec"), "site --base /tickets/")).toMatchObject({
    exitCode: 0,
    stderr: expect.stringMatching(/^Building the site.*odd\.json is no credential of this spec/s),
  });
  expect(await readCalls(root)).toEqual([
    {
      spec: join(root, "spec"),
      examples: join(root, "examples"),
      out: join(root, "site"),
      title: "tickets",
      validatorsModule: "tickets",
      base: "/tickets/",
    },
  ]);
});

it("serves until it is interrupted", async () => {
  const root = makeProject();
  expect(
    await beltic(root, "site --dev --port 4000", { interruption: () => AbortSignal.timeout(50) }),
  ).toMatchObject({
    exitCode: 0,
    stdout: "Serving the site at http://127.0.0.1:4000/\n",
  });
  expect(await readCalls(root)).toMatchObject([{ port: 4000 }, "closed"]);
});

it("shows a spec's faults, and makes no site", async () => {
  const root = folder({ "spec/ticket/v1.yaml": TICKET_SPEC.replace("integer", "integr") });
  expect(await beltic(root, "site")).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/spec\/ticket\/v1\.yaml:5:.*No site was made/s),
  });
});
