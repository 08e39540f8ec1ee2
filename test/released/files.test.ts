/** What users stored with a release opens today, whole, and gives the results that it gave then. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import { openIssuer } from "@beltic/issuer";
import { present } from "@beltic/verify";
import { checkManifest, manifestForm } from "@beltic/verify/forms";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { beltic } from "../../packages/cli/test/beltic.js";
import { mutated } from "../agreement/mutations.js";
import { built } from "../agreement/random.js";
import { hasCapitalScheme } from "../agreement/strings.js";
import { sample } from "../agreement/values.js";
import { verifierOn } from "../lifecycle/kit.js";
import { codesOf } from "../verification/kit.js";
import { RELEASES } from "./releases.js";
import { listKeys, readResults } from "./results.js";

const now = new Date("2026-12-09T00:00:00Z");

describe.each(RELEASES)("with the files of release $name", ({ files, lines, copy }) => {
  const read = (path: string) => readFileSync(join(files, path), "utf8").trim();
  const generated = (module: string) => import(join(files, `generated/validators/${module}.ts`));

  it.each(lines("calls.jsonl").map((call) => JSON.parse(call)))("beltic $line", async (call) => {
    const cwd = copy();
    const { exitCode, stdout, stderr } = await beltic(cwd, `${call.line} --json`);
    expect(exitCode, stderr).toBe(call.exitCode);
    const results = readResults(stdout, cwd);
    if (call.keys) expect(listKeys(results)).toEqual(expect.arrayContaining(call.keys));
    else expect(results).toMatchObject(call.results);
  });

  it("the store goes on working, and its lists keep every token's verdict", async () => {
    const cwd = copy();
    const issuer = await openIssuer({ store: join(cwd, "issuer-store"), now: () => now });
    onTestFinished(() => issuer.close());
    const [{ id }] = await issuer.list({ type: "developer-v1", status: "suspended" });
    await issuer.reinstate(id, "Paid.");
    const renewed = await issuer.renew(id);
    await issuer.publish(join(cwd, "published"));

    const verifier = verifierOn(join(cwd, "published"), now);
    const kept = ["suspended", "suspended-agent", "first-key", "revoked", "superseded"];
    const tokens = [
      renewed.token,
      renewed.resigned[0].token,
      ...kept.map((name) => read(`tokens/${name}.jwt`)),
    ];
    const errors = await Promise.all(
      tokens.map(async (token) => codesOf(await verifier.verify(token)).join()),
    );
    expect(errors).toEqual(["", "", "", "", "", "status revoked", "status suspended"]);
  });

  it("a generated definition is still verified, presented, asked for and issued", async () => {
    const [{ credentials, crewPass }, { forms }] = await Promise.all([
      generated("index"),
      generated("forms"),
    ]);
    const verifier = verifierOn(join(files, "published"), now, { credentials });
    expect(await verifier.verify(read("tokens/crew.jwt"))).toMatchObject({
      valid: true,
      type: "crew-pass-v1",
    });

    const asked = { fields: ["hasInbox"], atLeast: { voyages: 10 }, credentials, now };
    expect(await verifier.verifyPresentation(await present(read("tokens/crew.sd-jwt"), asked))).toMatchObject(
      {
        valid: true,
        credential: { hasInbox: true },
        atLeast: { voyages: 10 },
      },
    );

    const manifest = { rank: "mate", drillScore: { attempts: 8, successfulAttacks: 1 } };
    expect(checkManifest(manifestForm(crewPass, forms), manifest, { now }).errors).toEqual([]);
    const issuer = await openIssuer({ store: join(copy(), "issuer-store"), credentials, now: () => now });
    onTestFinished(() => issuer.close());
    expect(await verifier.verify((await issuer.issue(manifest)).token)).toMatchObject({
      valid: true,
      credential: { rank: "mate", drillScore: 87.5 },
    });
  });

  it("a spec folder gives the findings and views that the code generated from it gave", async () => {
    const [{ credentials }, { spec }] = await Promise.all([
      generated("index"),
      loadSpec(join(files, "spec")),
    ]);
    const today = buildDefinitions(spec);
    // The samples are dated around this day.
    const now = new Date("2031-03-04T10:00:00Z");
    expect(today.map(({ id }) => id)).toEqual(credentials.map(({ id }) => id));
    const verdicts = new Set();
    for (const [index, { type }] of spec.credentials.entries()) {
      const inputs = built((dice) =>
        dice.chance(0.5) ? sample(type, dice) : mutated(sample(type, dice), type, dice),
      );
      const answers = fc
        .sample(
          inputs.filter((input) => !hasCapitalScheme(input)),
          { seed: 7, numRuns: 200 },
        )
        .map((input) =>
          [today[index], credentials[index]].map(({ validate, disclose, profiles }) => {
            const { valid, errors, warnings } = validate(input, { now });
            return {
              valid,
              findings: [errors, warnings].map((found) => found.map(({ code, path }) => `${code} ${path}`)),
              views: valid ? profiles.map((profile) => disclose(input, profile, { now })) : [],
            };
          }),
        );
      expect(answers.map(([answer]) => answer)).toEqual(answers.map(([, released]) => released));
      for (const [{ valid }] of answers) verdicts.add(valid);
    }
    expect(verdicts).toEqual(new Set([true, false]));
  });

  it("generate takes over the files that it wrote then, and removes those whose source is gone", async () => {
    const { exitCode, stdout } = await beltic(copy(), "generate --spec tickets --out generated --json");
    expect(exitCode).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      written: expect.arrayContaining([join("generated/validators/index.ts")]),
      removed: expect.arrayContaining([join("generated/types/crew-pass-v1.ts")]),
    });
  });
});
