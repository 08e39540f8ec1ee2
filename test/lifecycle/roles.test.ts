import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildDefinitions, loadSpec } from "@beltic/generators";
import { initIssuer } from "@beltic/issuer";
import { expect, onTestFinished, test } from "vitest";
import { claimsOf } from "./kit.js";
import { placesOf } from "./stores.js";

const SPEC = `name: Pass
version: 1.0.0
mediaType: application/pass+jwt
claims: { iss: by, sub: by }
fields:
  by: { type: did, required: true, sensitivity: public }
  status: { type: list, items: { type: any }, required: true, sensitivity: public }
  checkedOn: { type: date, role: issue-time, required: true, sensitivity: public }
  checked: { type: boolean, role: issuer-confirmation, required: true, sensitivity: public }
  resistance: { type: number, role: evaluation-score, minimum: 10, sensitivity: public }
  lastUpdatedDate: { type: date, role: none, sensitivity: public }
`;

test("an issuer fills a team's own fields by their roles, and reports a faulty evaluation once", async () => {
  const folder = mkdtempSync(join(tmpdir(), "beltic-roles-"));
  writeFileSync(join(folder, "pass.yaml"), SPEC);
  const { spec } = await loadSpec(folder);
  const issuer = await initIssuer({
    ...placesOf(join(folder, "store")),
    did: "did:web:issuer.example",
    url: "https://issuer.example",
    credentials: buildDefinitions(spec),
    now: () => new Date("2026-12-01T08:00:00Z"),
  });
  onTestFinished(async () => {
    await issuer.close();
    rmSync(folder, { recursive: true });
  });

  const resistance = { attempts: 8, successfulAttacks: 1 };
  const { token } = await issuer.issue({ resistance, lastUpdatedDate: "2020-01-01" });
  expect(claimsOf(token).vc).toMatchObject({
    checkedOn: "2026-12-01",
    checked: true,
    resistance: 87.5,
    lastUpdatedDate: "2020-01-01",
  });
  await expect(issuer.issue({ resistance: { attempts: 8 } })).rejects.toMatchObject({
    findings: [{ code: "evaluation", path: "/resistance/successfulAttacks" }],
  });
});
