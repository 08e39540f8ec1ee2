import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadPlan } from "@beltic/generators";
import { expect, it } from "vitest";
import { beltic, folder, TICKET_SPEC } from "./beltic.js";

it("plan prints the plan, on one line with --json", async () => {
  const cwd = folder({ "tickets/ticket/v1.yaml": TICKET_SPEC });
  const { plan } = await loadPlan(join(cwd, "tickets"));
  expect(plan).toMatchObject({ planVersion: 1, credentials: [{ id: "ticket-v1", name: "Ticket" }] });
  const printed = (indent) => ({
    exitCode: 0,
    stdout: `${JSON.stringify(plan, null, indent)}\n`,
    stderr: "",
  });
  expect(await beltic(cwd, "plan --spec tickets")).toEqual(printed(2));
  expect(await beltic(cwd, "plan --spec tickets --json")).toEqual(printed(0));
});

it("plan reports a broken spec as generate does, and prints no plan", async () => {
  const cwd = folder({ "spec/ticket/v1.yaml": TICKET_SPEC.replace("integer", "integr") });
  const { errors, warnings } = JSON.parse((await beltic(cwd, "generate --json")).stdout);
  expect(await beltic(cwd, "plan")).toEqual({
    exitCode: 1,
    stdout: "",
    stderr: (await beltic(cwd, "generate")).stderr.replace(" Nothing was written.", ""),
  });
  expect(JSON.parse((await beltic(cwd, "plan --json")).stdout)).toEqual({ errors, warnings });
});

it("only generate loads a plug-in", async () => {
  const cwd = folder({
    "spec/ticket/v1.yaml": TICKET_SPEC,
    "ticket.json": '{ "seat": 1, "holder": "A" }',
    "beltic.config.yaml": "plugins: [{ module: ./trace.mjs, dir: out }]",
    "trace.mjs": `import { writeFileSync } from "node:fs";
      writeFileSync(new URL("loaded", import.meta.url), "");
      export default { name: "trace", emit: () => [] };`,
  });
  const others = ["lint", "diff spec", "validate ticket.json --spec spec", "plan", "generate --out other"];
  for (const line of [...others, "generate"]) {
    expect(existsSync(join(cwd, "loaded")), `before ${line}`).toBe(false);
    expect((await beltic(cwd, line)).exitCode, line).toBe(0);
  }
  expect(existsSync(join(cwd, "loaded"))).toBe(true);
});

it("a plug-in can import the interface in a project that has not installed it", () => {
  const cwd = folder({
    "spec/ticket/v1.yaml": TICKET_SPEC,
    "beltic.config.yaml": "plugins: [{ module: ./dictionary.mjs, dir: out }]",
    "dictionary.mjs": readFileSync(new URL("../../../examples/plugins/dictionary.js", import.meta.url)),
  });
  execFileSync(process.execPath, [fileURLToPath(new URL("../bin/beltic.js", import.meta.url)), "generate"], {
    cwd,
  });
  expect(readFileSync(join(cwd, "out/ticket-v1.csv"), "utf8")).toContain('"seat",,"integer","yes","public"');
});

it.each([
  ["new Promise(() => {})", "its promise never settled."],
  ['new Promise(() => setTimeout(() => { throw new Error("Too late."); }))', "Too late."],
])("a plug-in that returns %s is named, and the command exits with 2", (returned, cause) => {
  const cwd = folder({
    "spec/ticket/v1.yaml": TICKET_SPEC,
    "beltic.config.yaml": "plugins: [{ module: ./slow.mjs, dir: out }]",
    "slow.mjs": `export default { name: "slow", emit: () => ${returned} };`,
  });
  const bin = fileURLToPath(new URL("../bin/beltic.js", import.meta.url));
  expect(spawnSync(process.execPath, [bin, "generate"], { cwd, encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`The plug-in "slow" (./slow.mjs) failed: ${cause}`),
  });
});
