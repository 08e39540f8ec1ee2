import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bundleCompiler } from "../dist/playground/compiler-bundle.js";

const JOBS = ["load", "lint", "schemas", "types", "validators", "python"];

/** Runs the bundle as a browser would: without Node's globals, and with `fetch` for its own files. */
const HOST = `
  import { readFileSync } from "node:fs";
  const { argv, stdout } = process;
  const [entry, jobs, files] = JSON.parse(argv[2]);
  const replies = [];
  globalThis.fetch = async (url) => ({ ok: true, arrayBuffer: async () => readFileSync(url) });
  globalThis.self = Object.assign(globalThis, { postMessage: (reply) => replies.push(structuredClone(reply)) });
  for (const name of ["process", "Buffer", "global", "setImmediate"]) delete globalThis[name];
  await import("./" + entry);
  for (const job of jobs) await self.onmessage({ data: { job, files } });
  stdout.write(JSON.stringify(replies));
`;

test("the compiler's worker does every job with nothing of Node's", async () => {
  const folder = mkdtempSync(join(tmpdir(), "beltic-worker-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { entry, files } = await bundleCompiler();
  for (const [name, content] of [...files, ["host.js", HOST], ["package.json", '{ "type": "module" }']])
    writeFileSync(join(folder, name), content);

  const path = "ticket/v1.yaml";
  const text = readFileSync(new URL(`../pages/example/${path}`, import.meta.url), "utf8");
  const printed = execFileSync(
    process.execPath,
    ["host.js", JSON.stringify([entry, JOBS, [{ path, text }]])],
    {
      cwd: folder,
      maxBuffer: 2 ** 24,
    },
  );
  const withFile = (name) => ({ answer: expect.arrayContaining([expect.objectContaining({ path: name })]) });
  expect(JSON.parse(printed.toString())).toMatchObject([
    { answer: { diagnostics: [], compiled: { examples: [{ type: "ticket-v1" }] } } },
    { answer: [] },
    ...["ticket-v1.schema.json", "ticket-v1.ts", "ticket-v1/validate.ts", "credentials/_ticket.py"].map(
      withFile,
    ),
  ]);
});
