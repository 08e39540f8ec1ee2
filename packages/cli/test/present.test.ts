import { createPrivateKey } from "node:crypto";
import { generateKey, signSdJwt } from "@beltic/issuer";
import { describe, expect, test } from "vitest";
import { beltic, folder, input, NOW } from "./beltic.js";
import { agent, developer, ISSUER, KEYS, KID, key, PASS_SPEC, SAVED_FORMS, sign } from "./signing.js";

const holder = generateKey("ES256");
const issue = async (credential: object) =>
  (
    await signSdJwt(credential, {
      key: key.privateKey,
      kid: KID,
      holder: holder.publicKey,
      now: new Date(NOW),
    })
  ).token;
const files = {
  ...KEYS,
  "holder.key": holder.privateKey,
  "holder.pub": holder.publicKey,
  "developer.json": JSON.stringify(developer),
  "developer.jwt": await sign(developer),
  "developer.sd": await issue(developer),
  "agent.sd": await issue(agent),
  "site/revoked.json": '{ "revokedCredentials": [] }',
};
const FOR_SHOP = "--audience did:web:shop.example --nonce n-1";
const VERIFY = `verify - --published site --issuer ${ISSUER} --key pub.pem`;

/** Runs commands as a shell's pipe does, and gives the last one's outcome. */
async function piped(lines: string[], more = {}) {
  const cwd = folder({ ...files, ...more });
  let last = { exitCode: 0, stdout: "", stderr: "" };
  for (const line of lines) {
    expect(last).toMatchObject({ exitCode: 0 });
    last = await beltic(cwd, line, input(last.stdout));
  }
  return last;
}

describe("beltic present", () => {
  test("takes a token from sign, and gives verify what a profile may see", async () => {
    const { exitCode, stdout, stderr } = await piped([
      `sign --sd-jwt --key key.pem --kid ${KID} --holder holder.pub --payload developer.json`,
      `present - --profile merchant --key holder.key ${FOR_SHOP}`,
      `${VERIFY} ${FOR_SHOP}`,
    ]);
    expect([exitCode, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("  7 policy     passed\n  disclosed:\n");
    expect(stdout).toContain('    registeredAddress: {"country":"US","region":"DE"}\n');
    expect(stdout).not.toContain(developer.businessPhone);
    expect(stdout).toContain("  may have more items: /assuranceMetadata/fieldAssurances\n");
    expect(stdout).toMatch(/^ {2}rules left undecided: .*pep-assessment-is-recent/m);
    expect(stdout).toMatch(/The presentation is valid\.\n$/);
  });

  test("shows fields and thresholds, as JSON too", async () => {
    const line =
      "present agent.sd --field agentName --field agentVersion --at-least piiLeakageRobustnessScore=90";
    const { presentation } = JSON.parse((await piped([`${line} --json`])).stdout);
    const { stdout } = await piped([`${VERIFY.replace(" - ", " shown.sd ")} --json`], {
      "shown.sd": presentation,
    });
    expect(JSON.parse(stdout)).toMatchObject({
      credential: { agentName: agent.agentName, agentVersion: agent.agentVersion },
      atLeast: { piiLeakageRobustnessScore: 90 },
      keyBound: false,
    });
  });

  test("takes a team's own spec", async () => {
    const { stdout, stderr } = await piped(
      [
        `sign --sd-jwt --key key.pem --kid ${KID} --payload pass.json --spec spec`,
        "present - --field seat --spec spec",
        `${VERIFY} --spec spec`,
      ],
      { "spec/pass/v1.yaml": PASS_SPEC, "pass.json": '{ "seat": 4, "gate": "B" }' },
    );
    expect(stdout).toContain(
      `  disclosed:\n    issuer: "${ISSUER}"\n    seat: 4\n  rules left undecided: names-a-gate\nThe presentation is valid.`,
    );
    expect(stderr).toContain("Without --nonce");
  });

  const privateKey = createPrivateKey(holder.privateKey);
  test.each([
    ["SEC1", { "holder.key": privateKey.export({ type: "sec1", format: "pem" }) }],
    ["a JWK", { "holder.key": JSON.stringify(privateKey.export({ format: "jwk" })) }],
    ...SAVED_FORMS.map(([name, save]): [string, object] => [
      name,
      { "holder.key": save(holder.privateKey), "developer.sd": save(files["developer.sd"]) },
    ]),
  ])("reads files with %s", async (_, more) => {
    const lines = [
      `present developer.sd --profile merchant --key holder.key ${FOR_SHOP}`,
      `${VERIFY} ${FOR_SHOP}`,
    ];
    expect(await piped(lines, more)).toMatchObject({ exitCode: 0 });
  });

  test.each([
    ["developer.sd", 2, "Say what to show"],
    ["developer.sd --profile shop", 2, "--profile must be one of merchant, elevated, regulator."],
    ["developer.sd --profile merchant --field legalName", 2, "cannot be used with"],
    ["developer.sd --profile merchant --nonce n-1", 2, "--key, --audience and --nonce go together."],
    ["developer.sd --at-least kybTier", 2, "FIELD=BOUND"],
    ["developer.sd --at-least kybTier=a --at-least kybTier=b", 2, "two bounds for kybTier"],
    [`developer.sd --profile merchant --key holder.pub ${FOR_SHOP}`, 2, "Cannot use holder.pub for --key."],
    [`developer.sd --profile merchant --key key.pem ${FOR_SHOP}`, 1, "not the private half"],
    ["developer.sd --field legalNme", 1, "Did you mean legalName?"],
    ["developer.sd --at-least kybTier=tier_4_maximum", 1, "has not signed"],
    ["developer.jwt --profile merchant", 1, "not an SD-JWT"],
  ])("refuses %s", async (line, exitCode, message) => {
    expect(await piped([`present ${line}`])).toEqual({
      exitCode,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("beltic verify, given a presentation", () => {
  test("shows both credentials of a chain", async () => {
    const tier = await piped(["present developer.sd --at-least kybTier=tier_2_standard"]);
    const { exitCode, stdout } = await piped(
      [
        `present agent.sd --field agentName --key holder.key ${FOR_SHOP}`,
        `${VERIFY} ${FOR_SHOP} --developer tier.sd`,
      ],
      { "tier.sd": tier.stdout },
    );
    expect(exitCode).toBe(0);
    expect(stdout).toMatch(
      /agent: [\s\S]*agentName: [\s\S]*developer: [\s\S]*kybTier: at least "tier_2_standard"/,
    );
  });

  test("rejects what is not bound to --nonce, and shows none of it", async () => {
    const unbound = await piped(["present developer.sd --profile merchant", `${VERIFY} ${FOR_SHOP}`]);
    expect(unbound).toMatchObject({ exitCode: 1, stdout: expect.stringContaining("[key-binding-required]") });
    expect(unbound.stdout).not.toContain("disclosed");
    expect(await piped([`${VERIFY.replace(" - ", " developer.jwt ")} ${FOR_SHOP}`])).toMatchObject({
      exitCode: 1,
    });
    expect(await piped([`${VERIFY} --nonce n-1`])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("--nonce needs --audience"),
    });
  });
});
