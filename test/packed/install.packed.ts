import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "beltic-packed-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const NOW = "2026-12-01T00:00:00Z";
const PACKAGES = ["generators", ...readdirSync(join(root, "packages"))];
const SPEC = `name: Ticket
version: 1.0.0
fields:
  seat: { type: integer, required: true, sensitivity: public }
`;

// Test runners add the checkout's own modules to NODE_PATH, which would hide a missing dependency.
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, NODE_PATH: "" },
  });

function install(project: string, ...packages: string[]) {
  mkdirSync(join(project, "spec/ticket"), { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(project, "spec/ticket/v1.yaml"), SPEC);
  writeFileSync(join(project, "ticket.yaml"), "seat: 4");
  cpSync(join(root, "examples/developer/corporation.json"), join(project, "credential.json"));
  // Without status entries, the list in site/ decides.
  const credential = JSON.parse(readFileSync(join(project, "credential.json"), "utf8"));
  writeFileSync(join(project, "unlisted.json"), JSON.stringify({ ...credential, status: undefined }));
  mkdirSync(join(project, "site"));
  writeFileSync(join(project, "site/revoked.json"), '{ "revokedCredentials": [] }');
  writeFileSync(join(project, "policy.yaml"), "minKybTier: tier_3_enhanced");
  run(project, "npm", "install", "--prefer-offline", ...packages);
}

function testTheCommand(project: string) {
  const beltic = (...args: string[]) => run(project, join(project, "node_modules/.bin/beltic"), ...args);

  test("the command validates a credential", () => {
    expect(JSON.parse(beltic("validate", "credential.json", "--now", NOW, "--json"))).toMatchObject({
      type: "developer-v1",
      valid: true,
    });
  });

  test("the command validates against a spec of one's own", () => {
    expect(beltic("validate", "ticket.yaml", "--spec", "spec")).toContain("(ticket-v1): 1 valid");
  });

  test.each(["ES256", "EdDSA"])("the command makes an %s key, signs with it and verifies", (alg) => {
    const did = beltic("keygen", "--alg", alg, "--out", `${alg}.key`, "--pub", `${alg}.pub`).trim();
    const token = beltic("sign", "--key", `${alg}.key`, "--payload", "unlisted.json", "--now", NOW);
    const verify = (...flags: string[]) =>
      beltic("verify", token, "--issuer", did, "--published", "site", "--now", NOW, ...flags);
    expect(JSON.parse(verify("--json"))).toMatchObject({ valid: true, type: "developer-v1", warnings: [] });
    expect(() => verify("--policy", "policy.yaml")).toThrow(
      expect.objectContaining({ status: 1, stdout: expect.stringContaining("[policy-unmet]") }),
    );
  });

  test("the command keeps an issuer's store, and publishes what verifies its token", () => {
    const did = "did:web:issuer.example";
    const issuer = (...args: string[]) => beltic("issuer", ...args, "--now", NOW);
    issuer("init", "--did", did, "--url", "https://issuer.example");
    const token = issuer("issue", "credential.json");
    issuer("publish", "--out", "public");
    const result = beltic("verify", token, "--issuer", did, "--published", "public", "--now", NOW, "--json");
    expect(JSON.parse(result)).toMatchObject({ valid: true, warnings: [] });
  });

  test("the command generates outputs that compile and run", () => {
    beltic("generate", "--spec", "spec", "--out", "out");
    expect(readFileSync(join(project, "out/docs/ticket-v1.md"), "utf8")).toContain("seat");
    expect(
      JSON.parse(readFileSync(join(project, "out/schemas/ticket-v1.schema.json"), "utf8")).required,
    ).toEqual(["seat"]);
    const main =
      'import { validateTicket } from "./out/validators/index.js";\nconsole.log(validateTicket({}).errors[0]?.code);';
    expect(compileAndRun(project, "ticket", main)).toBe("required\n");
  });
}

function compileAndRun(project: string, name: string, source: string) {
  writeFileSync(join(project, `${name}.ts`), source);
  run(
    project,
    process.execPath,
    join(root, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    `${name}.ts`,
  );
  return run(project, process.execPath, `${name}.js`);
}

describe("with the packed packages in an empty folder", () => {
  const project = join(scratch, "packed");

  beforeAll(() => {
    const tarballs = join(scratch, "tarballs");
    run(
      root,
      "npx",
      "--yes",
      manifest.packageManager,
      "--filter",
      "./generators",
      "--filter",
      "./packages/*",
      "pack",
      "--pack-destination",
      tarballs,
    );
    install(project, ...readdirSync(tarballs).map((file) => join(tarballs, file)));
  });

  test("the library validates a credential, with its types and its schema", () => {
    const main = `import schema from "@beltic/schemas/developer-credential-v1.schema.json" with { type: "json" };
      import type { DeveloperCredential } from "@beltic/types";
      import { validateDeveloperCredential } from "@beltic/verify";
      import input from "./credential.json" with { type: "json" };
      const checked = validateDeveloperCredential(input, { now: new Date("${NOW}") });
      const credential: DeveloperCredential | undefined = checked.value;
      console.log(checked.valid, credential?.entityType, schema.required.includes("legalName"));`;
    expect(compileAndRun(project, "library", main)).toBe("true corporation true\n");
  });

  test("the libraries sign a credential and verify it", () => {
    const main = `import { generateKey, signCredential } from "@beltic/issuer";
      import { createVerifier } from "@beltic/verify";
      import input from "./unlisted.json" with { type: "json" };
      const now = new Date("${NOW}");
      const { privateKey, did } = generateKey();
      const { token } = await signCredential(input, { key: privateKey, now });
      const fetch = async () => Response.json({ revokedCredentials: [] });
      const result = await createVerifier({ trustedIssuers: [did], fetch, now: () => now }).verify(token);
      console.log(result.valid && result.type === "developer-v1" ? result.credential.entityType : result.errors);`;
    expect(compileAndRun(project, "signing", main)).toBe("corporation\n");
  });

  test.each(PACKAGES)("@beltic/%s carries the licence", (name) => {
    const folder = join(project, "node_modules/@beltic", name);
    expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(readFileSync(join(root, "LICENSE"), "utf8"));
  });

  testTheCommand(project);
});

describe("with the last commit installed from a git URL", () => {
  const project = join(scratch, "git");
  beforeAll(() => install(project, `git+${pathToFileURL(root.replace(/[\\/]$/, ""))}`));
  testTheCommand(project);
});
