import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { developerCredential, validateDeveloperCredential } from "@beltic/verify/validate";
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { createFormControl } from "react-hook-form";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const good = JSON.parse(readFileSync(here("../../examples/developer/corporation.json"), "utf8"));
const bad = { ...good, incorporationJurisdiction: { country: "UK" } };
const issue = {
  code: "format",
  path: ["incorporationJurisdiction", "country"],
  message: expect.stringContaining('Use "GB".'),
};

beforeAll(() => void vi.setSystemTime("2026-12-01T00:00:00Z"));
afterAll(() => void vi.useRealTimers());

describe.each([
  ["a validate function", validateDeveloperCredential],
  ["a definition", developerCredential],
])("given %s", (_, schema) => {
  test("tRPC hands a procedure the credential, and refuses anything else", async () => {
    const t = initTRPC.create();
    const router = t.router({ echo: t.procedure.input(schema).query(({ input }) => input) });
    const { echo } = t.createCallerFactory(router)({});
    expect(await echo(good)).toEqual(good);
    await expect(echo(bad)).rejects.toMatchObject({ code: "BAD_REQUEST", cause: { issues: [issue] } });
    for (const junk of [undefined, null, "text", [], {}])
      await expect(echo(junk)).rejects.toMatchObject({ code: "BAD_REQUEST" });
  });

  test("Hono answers a bad body with 400 and its issues", async () => {
    const app = new Hono().post("/", sValidator("json", schema), (c) => c.json(c.req.valid("json")));
    const headers = { "content-type": "application/json" };
    const post = (body) => app.request("/", { method: "POST", headers, body: JSON.stringify(body) });
    expect(await (await post(good)).json()).toEqual(good);
    const refusal = await post(bad);
    expect(refusal.status).toBe(400);
    expect((await refusal.json()).error).toEqual([issue]);
  });

  test("react-hook-form puts each message on its field", async () => {
    const submit = (defaultValues) =>
      new Promise((resolve) =>
        createFormControl({ defaultValues, resolver: standardSchemaResolver(schema) }).handleSubmit(
          (values) => resolve({ values }),
          (errors) => resolve({ errors }),
        )(),
      );
    expect(await submit(good)).toEqual({ values: good });
    expect(await submit(bad)).toMatchObject({
      errors: { incorporationJurisdiction: { country: { message: issue.message } } },
    });
  });
});

test("each framework infers the credential's type", () => {
  const tsc = [here("../../node_modules/typescript/bin/tsc"), "--project", here(".")];
  expect(spawnSync(process.execPath, tsc, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});
