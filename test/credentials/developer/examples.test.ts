import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { changed, EXAMPLES, readExample } from "../variants.js";
import { findings, validate } from "./credentials.js";

describe("our examples", () => {
  describe.each(readdirSync(new URL("developer", EXAMPLES)))("%s", (file) => {
    const credential = readExample(`developer/${file}`);

    it("has no finding, except that a self-attested one is not for production", () => {
      const selfAttested = credential.assuranceMetadata.globalAssuranceLevel === "self_attested";
      expect(findings(credential)).toEqual(
        selfAttested ? ["warning assurance-meets-minimum /assuranceMetadata"] : [],
      );
    });

    it("is still valid long after it lapses", () => {
      expect(validate(credential, { now: new Date("2126-01-01T00:00:00Z") }).errors).toEqual([]);
    });
  });

  it("include an invalid one with three faults", () => {
    expect(findings(readExample("invalid/developer.json"))).toEqual([
      "error format /incorporationJurisdiction/country",
      "error organisation-has-business-details /registeredAddress",
      "error tax-id-check-is-dated /taxIdLastVerifiedDate",
    ]);
  });
});

const PEERS = process.env.BELTIC_PEER_FILES;

it.skipIf(!PEERS)("gives the published examples their expected results (needs BELTIC_PEER_FILES)", () => {
  const folder = join(PEERS, "beltic-spec");
  const read = (...path: string[]) => JSON.parse(readFileSync(join(folder, ...path), "utf8"));
  const numbers = (found) => [...new Set(found.flatMap(({ ref }) => ref ?? []))].sort();

  const results = readdirSync(join(folder, "developer")).map((file) => {
    const published = read("developer", file);
    // Most have a short proof or no phone number, which would hide the fault that they were written for.
    const repaired = changed(published, {
      "proof.proofValue": published.proof.proofValue.padEnd(40, "1"),
      businessPhone: published.businessPhone ?? "+1 202 555 0100",
    });
    const { valid, errors, warnings } = validate(repaired, { now: new Date("2025-11-22T00:00:00Z") });
    return [file, { valid, errors: numbers(errors), warnings: numbers(warnings) }];
  });

  expect(Object.fromEntries(results)).toEqual(read("expected.json"));
});
