import { fileURLToPath } from "node:url";
import { loadSpec } from "@beltic/generators";
import { describe, expect, it } from "vitest";
import { listRules } from "../../generators/src/model/types.js";
import { assured, validatorsOf, without } from "./variants.js";

export interface RuleCase {
  /** Builds a credential without findings. */
  from: (changes: Record<string, unknown>) => unknown;
  /** Changes that break the rule and no other. */
  breaks: Record<string, unknown>;
  /** Further changes that satisfy it again. */
  mends: Record<string, unknown>;
  /** Where the findings point, without the leading slash. */
  at: string[];
  /** A rule that cannot be kept while this one is tested, and whose findings are left out. */
  ignoring?: string;
}

/** Cases by severity and rule id. */
type RuleTable = Partial<Record<"error" | "production" | "warning", Record<string, RuleCase>>>;

/** A rule that asks for fields. */
export const demands = (from, ...at: string[]): RuleCase => ({
  from,
  breaks: without(...at),
  mends: Object.fromEntries(at.map((field) => [field, from()[field]])),
  at,
});

/** A rule that one value breaks and another satisfies, given some other changes. */
export const value = (from, path: string, [bad, good]: unknown[], given = {}): RuleCase => ({
  from,
  breaks: { ...given, [path]: bad },
  mends: { [path]: good },
  at: [path.replaceAll(".", "/")],
});

const ENTRIES = "assuranceMetadata.fieldAssurances";
const TODAY = "2026-12-01T00:00:00Z";
const TOMORROW = "2026-12-02T00:00:00Z";

/** The rules that every Beltic credential has. `verified` is a field that needs `beltic_verified`. */
export const issuedCredentialCases = (from, verified: string) => ({
  error: {
    "field-is-not-self-attested": value(from, `${ENTRIES}.credentialId.assuranceLevel`, [
      "self_attested",
      "beltic_verified",
    ]),
    "verification-is-not-in-the-future": value(
      from,
      `${ENTRIES}.${verified}.verificationDate`,
      [TOMORROW, TODAY],
      assured(verified, "beltic_verified"),
    ),
    "proof-is-not-in-the-future": value(from, "proof.created", [TOMORROW, TODAY]),
    "proof-names-its-cryptosuite": value(from, "proof.cryptosuite", [undefined, "ecdsa-jcs-2019"]),
  },
  production: {
    "assurance-meets-minimum": {
      from,
      breaks: assured(verified, "self_attested"),
      mends: assured(verified, "third_party_verified"),
      at: ["assuranceMetadata"],
    },
  },
  warning: {
    "assurance-names-a-field": {
      from,
      breaks: assured("issuerDdi", "beltic_verified"),
      mends: without(`${ENTRIES}.issuerDdi`),
      at: ["assuranceMetadata/fieldAssurances/issuerDdi"],
    },
  },
});

/** Breaks and mends each rule of a credential, and checks that the tables leave none out. */
export function describeRules(definition, tables: RuleTable[], refs: Record<string, string> = {}): void {
  const { validate, findings } = validatorsOf(definition);
  const cases = tables
    .flatMap((table) => Object.entries(table))
    .flatMap(([severity, byId]) => Object.entries(byId).map(([id, rest]) => ({ id, severity, ...rest })));

  it("has a case for every rule of the spec, and for no other", async () => {
    const { spec, diagnostics } = await loadSpec(fileURLToPath(new URL("../../spec", import.meta.url)));
    expect(diagnostics).toEqual([]);
    const rules = listRules(spec.credentials.find(({ id }) => id === definition.id).type);
    expect(rules.map((rule) => `${rule.id} ${rule.severity} ${rule.ref}`).sort()).toEqual(
      cases.map(({ id, severity }) => `${id} ${severity} ${refs[id]}`).sort(),
    );
  });

  describe.each(cases)("$id", ({ id, severity, from, breaks, mends, at, ignoring }) => {
    const found = (changes, options = {}) =>
      findings(from(changes), options).filter((finding) => finding.split(" ")[1] !== ignoring);
    const expected = (kind: string) => at.map((path) => `${kind} ${id} /${path}`).sort();

    it("reports each failed test at its field, with the rule's number", () => {
      expect(found(breaks)).toEqual(expected(severity === "error" ? "error" : "warning"));
      const { valid, errors, warnings } = validate(from(breaks));
      expect(valid).toBe(severity !== "error");
      expect([...errors, ...warnings].find(({ code }) => code === id).ref).toBe(refs[id]);
    });

    it("follows the production and strict options", () => {
      expect(found(breaks, { production: true })).toEqual(
        expected(severity === "warning" ? "warning" : "error"),
      );
      expect(found(breaks, { strict: true })).toEqual(expected("error"));
    });

    it("is silent once the fault is mended", () => {
      expect(found({ ...breaks, ...mends })).toEqual([]);
    });
  });
}

/** Values that a dotted path takes. */
export type Accepted = [path: string, values: unknown[]][];

/** Values that give one error, with this code, at a dotted path. */
export type Refused = [path: string, code: string, values: unknown[]][];

/** Puts each value in turn into a credential that has no findings. */
export function describeValues(definition, from, accepted: Accepted, refused: Refused): void {
  const { findings } = validatorsOf(definition);

  describe("values", () => {
    it.each(accepted)("%s takes each of its forms", (path, values) => {
      for (const each of values) expect(findings(from({ [path]: each })), JSON.stringify(each)).toEqual([]);
    });

    it.each(refused)("%s gives one %s error", (path, code, values) => {
      for (const each of values) {
        expect(findings(from({ [path]: each })), JSON.stringify(each)).toEqual([
          `error ${code} /${path.replaceAll(".", "/")}`,
        ]);
      }
    });
  });
}
