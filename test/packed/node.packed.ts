import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { compileAndRun, createProject, NOW, run, tarballOf } from "./project.js";

const project = inject("packed");

// 20.19.0 is the oldest that the packages allow.
describe.each(["20.19.0", "22", "24"])("on Node %s", (version) => {
  const folder = join(inject("scratch"), `node-${version}`);
  const node = (...args: string[]) => run(project, join(folder, "node_modules/node/bin/node"), ...args);

  beforeAll(async () => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), "{}");
    await run(folder, "npm", "install", `node@${version}`);
  });

  test.each(["import", "require"])("the libraries generate, validate, sign and verify by %s", async (how) => {
    expect(JSON.parse(await node("journey.cjs", how))).toEqual({
      node: expect.stringMatching(`^${version}`),
      generated: ["seat"],
      tier: "tier_0_unverified",
      validated: [true, false],
      verified: { ES256: [true, "revoked"], EdDSA: [true, "revoked"] },
      issuedParts: 3,
    });
  });

  test("the command runs", async () => {
    const printed = await node("node_modules/.bin/beltic", "validate", "ticket.yaml", "--spec", "spec");
    expect(printed).toContain("(ticket-v1): 1 valid");
  });
});

test.each(["mts", "cts"])("the libraries' types hold in a .%s file", async (extension) => {
  const main = `import { readFileSync } from "node:fs";
    import { loadSpec } from "@beltic/generators";
    import { generateKey } from "@beltic/issuer";
    import type { DeveloperCredential } from "@beltic/types";
    import { validateDeveloperCredential } from "@beltic/verify";
    const input: unknown = JSON.parse(readFileSync("credential.json", "utf8"));
    const checked = validateDeveloperCredential(input, { now: new Date("${NOW}") });
    const credential: DeveloperCredential | undefined = checked.value;
    loadSpec("spec").then(({ spec }) =>
      console.log(credential?.entityType, generateKey().did.slice(0, 7), spec?.credentials[0]?.id));`;
  expect(await compileAndRun(project, `typed.${extension}`, main)).toBe("corporation did:key ticket-v1\n");
});

test("the verifier installs with only core and the types beside it", async () => {
  const small = join(inject("scratch"), "small");
  createProject(small);
  await run(small, "npm", "install", tarballOf("verify"), tarballOf("core"), tarballOf("types"));
  const main = `import { validateProofOfAge } from "@beltic/verify";
    console.log(validateProofOfAge({}).errors[0]?.code);`;
  expect(await compileAndRun(small, "main.ts", main)).toBe("required\n");
});
