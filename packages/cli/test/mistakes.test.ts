import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { beltic, folder, TICKET_SPEC } from "./beltic.js";
import { agent, developer, ISSUER, KEYS, sign } from "./signing.js";

const token = await sign(developer);
const { stdout: manifest } = await beltic(".", "sample --type developer-v1 --manifest --seed 1");
const [header, payload, signature] = token.split(".");
const files = {
  ...KEYS,
  "t.jwt": token,
  "agent.jwt": await sign(agent),
  "flat.json": JSON.stringify({ protected: header, payload, signature }),
  "signed.json": JSON.stringify({ token }),
  "developer.json": JSON.stringify(developer),
  "developer.yaml": stringify({ ...developer, proof: undefined }),
  "manifest.json": manifest,
  "schema.json": '{ "$schema": "https://json-schema.org/draft/2020-12/schema", "properties": {} }',
  "spec/ticket/v1.yaml": TICKET_SPEC,
  "site/revoked.json": '{ "revokedCredentials": [] }',
};
const VERIFY = `verify --issuer ${ISSUER} --key pub.pem --published`;

async function said(line, more = {}) {
  const { exitCode, stdout, stderr } = await beltic(folder({ ...files, ...more }), line);
  return { exitCode, text: stdout + stderr };
}

describe("input that was meant for another command", () => {
  test.each([
    ["validate t.jwt", "beltic verify"],
    ["validate flat.json", "beltic verify"],
    ["validate signed.json", "beltic inspect"],
    ["disclose t.jwt --profile merchant", "beltic verify"],
    ["sign --key key.pem --payload t.jwt", "beltic verify"],
    ["issuer issue t.jwt", "beltic verify"],
    ["validate spec", "beltic lint"],
    ["validate spec --spec spec", "beltic lint"],
    ["validate schema.json", "beltic import"],
    ["validate key.pem", "This is a key"],
    ["validate manifest.json", "beltic validate --manifest"],
    ["disclose manifest.json --profile merchant", "beltic validate --manifest"],
    ["sign --key key.pem --payload manifest.json", "beltic issuer issue"],
    [`${VERIFY} site manifest.json`, "beltic issuer issue"],
    [`${VERIFY} site developer.json`, "beltic sign"],
    [`${VERIFY} site developer.yaml`, "beltic validate"],
    [`${VERIFY} site agent.jwt --developer developer.json`, "beltic sign"],
    ["inspect developer.yaml", "beltic validate"],
    ["present developer.json --profile merchant", "--sd-jwt"],
    ["present t.jwt --profile merchant", "--sd-jwt"],
  ])("%s points to %s", async (line, advice) => {
    const { exitCode, text } = await said(line);
    expect([exitCode, text]).toEqual([1, expect.stringContaining(advice)]);
    expect(text).not.toMatch(/base58|quotes/);
  });

  test("a token in a file's place is named, and not quoted", async () => {
    const { exitCode, text } = await said(`validate ${token}`);
    expect([exitCode, text]).toEqual([2, expect.stringContaining("beltic verify")]);
    expect(text).not.toContain(payload);
  });

  test("a credential that lacks only some of the issuer's fields is not taken for a manifest", async () => {
    const { exitCode, text } = await said("validate c.json", {
      "c.json": JSON.stringify({ ...developer, proof: undefined }),
    });
    expect([exitCode, text]).toEqual([1, expect.not.stringContaining("manifest")]);
  });

  test.each(["lint", "plan"])("%s takes its folder as an argument", async (command) => {
    const cwd = folder({ "tickets/ticket/v1.yaml": TICKET_SPEC });
    expect(await beltic(cwd, `${command} tickets`)).toEqual({
      ...(await beltic(cwd, `${command} --spec tickets`)),
      exitCode: 0,
    });
  });
});

describe("text that was pasted", () => {
  const fenced = (text) => `\`\`\`\n${text}\n\`\`\`\n`;
  const pasted = [
    ["p.json", '{ "a":\u00a01 }', "no-break space"],
    ["p.json", '{ "a":\u00a0"b" }', "no-break space"],
    ["p.yaml", "a:\u00a01\nb: 2\n", "no-break space"],
    ["p.yaml", "a:\u00a01\n", "no-break space"],
    ["p", "a:\u00a01\nb:\u00a02\n", "no-break space"],
    ["p.json", fenced('{ "a": 1 }'), "Markdown code fence"],
    ["p.yaml", fenced("a: 1"), "Markdown code fence"],
    ["p", fenced("a: 1"), "Markdown code fence"],
  ];

  test.each(pasted)("is named in a credential and in a policy: %s, %j", async (name, text, cause) => {
    expect((await said(`validate ${name}`, { [name]: text })).text).toContain(cause);
    expect((await said(`${VERIFY} site t.jwt --policy ${name}`, { [name]: text })).text).toContain(cause);
  });

  test("is named in a token's file", async () => {
    expect((await said(`${VERIFY} site t`, { t: fenced(token) })).text).toContain("Markdown code fence");
  });
});

test("verify --published names a missing file, and a step shows that it has a warning", async () => {
  const { exitCode, text } = await said(`${VERIFY} spec t.jwt --unknown-status warn`);
  expect(exitCode).toBe(0);
  expect(text).toMatch(/6 status +warning\n.*there is no file spec\/revoked\.json\./);
  expect((await said(`verify t.jwt --issuer ${ISSUER} --published spec/`)).text).toContain(
    "there is no file spec/.well-known/did.json.",
  );
});
