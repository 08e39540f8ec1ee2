import { sign } from "node:crypto";
import { generateKey } from "@beltic/issuer";
import {
  agentCredential,
  developerCredential,
  OptionError,
  PresentationError,
  present,
} from "@beltic/verify";
import fc from "fast-check";
import { decodeJwt } from "jose";
import { describe, expect, it } from "vitest";
import { individual, RESTRICTED, soleProprietor } from "../credentials/developer/credentials.js";
import { assured, daysAgo, without } from "../credentials/variants.js";
import { agent, developer, FakeIssuer, testKey } from "./kit.js";
import {
  BINDING,
  clearPart,
  decodeJson,
  faults,
  holder,
  issue,
  keeping,
  NONCE,
  shown,
} from "./presentation-kit.js";

const issuer = new FakeIssuer();
const issued = await issue(issuer);
const credentialIn = async (options, token = issued) =>
  (await shown(issuer, await present(token, options), { unknownStatus: "warn" })).credential;

describe("a presentation by profile", () => {
  const examples = {
    corporation: developer(),
    "sole proprietor": soleProprietor(),
    individual: individual(),
    agent: agent(),
  };
  it.each(Object.entries(examples))("holds exactly each view of the %s", async (name, example) => {
    const definition = name === "agent" ? agentCredential : developerCredential;
    const token = await issue(issuer, example);
    const now = new Date(example[definition.claims.nbf]);
    for (const profile of definition.profiles) {
      const view = definition.disclose({ ...example, proof: undefined }, profile, { now });
      expect(await credentialIn({ profile }, token)).toEqual(view);
    }
  });

  it("has no restricted value or field name in any byte that a merchant gets", async () => {
    const hex = fc.stringMatching(/^[0-9a-f]{32}$/);
    const secret = hex.map((text) => `secret ${text}`);
    const optional = (value) => fc.option(value, { nil: undefined, freq: 4 });
    const day = fc.integer({ min: 30, max: 900 }).map(daysAgo);
    const entry = fc.record({
      assuranceLevel: fc.constantFrom("beltic_verified", "third_party_verified"),
      verificationDate: day.map((date) => `${date}T03:21:09Z`),
      verificationSource: secret,
    });
    const changes = fc.record({
      businessRegistrationNumber: hex.map((text) => `hmac_${text}`),
      businessPhone: fc.stringMatching(/^\+1 302 [1-9][0-9]{6}$/),
      "registeredAddress.streetAddress": secret,
      "registeredAddress.addressLine2": optional(secret),
      "registeredAddress.city": secret,
      "registeredAddress.postalCode": fc.stringMatching(/^[0-9]{5} [0-9]{4}$/),
      pepRiskLevel: fc.constantFrom("none", "medium"),
      adverseMediaRiskLevel: fc.constantFrom("none", "medium"),
      pepRiskLastAssessed: day,
      adverseMediaLastAssessed: day,
      taxIdLastVerifiedDate: day,
      beneficialOwnersKycStatus: optional(fc.constantFrom("all_identified_and_kycd", "partially_identified")),
      beneficialOwnersCount: optional(fc.integer({ min: 1, max: 50 })),
      controlStructureComplexity: optional(fc.constantFrom("simple", "moderate", "complex")),
      ...Object.fromEntries(
        RESTRICTED.map((name) => [`assuranceMetadata.fieldAssurances.${name}`, optional(entry)]),
      ),
    });
    const texts = (value) =>
      typeof value === "string" ? [value] : Object.values(Object(value)).flatMap(texts);
    // A merchant sees the address's country and region, and so that name.
    const names = [
      ...RESTRICTED.filter((name) => name !== "registeredAddress"),
      ...[
        "streetAddress",
        "addressLine2",
        "city",
        "postalCode",
        "verificationDate",
        "taxIdLastVerifiedDate",
        "proof",
      ],
    ];
    // Digests, salts and keys are random, and could spell a short word.
    const bytesOf = (token: string) =>
      token
        .split(/[.~]/)
        .map((part) => Buffer.from(part, "base64url").toString("latin1"))
        .join("\n")
        .replace(/"[\w-]{43}"|\["[\w-]{22}",/g, "");

    await fc.assert(
      fc.asyncProperty(changes, fc.boolean(), async (changed, isSole) => {
        const credential = developer({
          ...changed,
          overallRiskRating: "medium",
          entityType: isSole ? "sole_proprietorship" : "corporation",
        });
        const token = await issue(issuer, credential);
        const presentation = await present(token, { ...BINDING, profile: "merchant" });
        const [all, sent] = [bytesOf(token), bytesOf(presentation)];
        // The one "medium" that a merchant may see is the overall rating.
        const rest = sent.replace('"overallRiskRating","medium"', "");
        for (const value of [...texts(changed), ...(isSole ? [credential.incorporationDate] : [])]) {
          if (value.endsWith("_verified")) continue;
          expect(all).toContain(value);
          expect(rest).not.toContain(value);
        }
        for (const name of names) expect(sent).not.toContain(name);
        expect(await faults(issuer, presentation, {}, { nonce: NONCE })).toEqual([]);
      }),
      { seed: 9901, numRuns: 40 },
    );
  });
});

describe("an issued token", () => {
  const counts = (token: string) => {
    const { vc, facts } = decodeJwt(token.split("~")[0]);
    const disclosed = Object.fromEntries(
      token
        .split("~")
        .slice(1, -1)
        .map((text) => decodeJson(text).slice(1)),
    );
    const nested = ["registeredAddress", "assuranceMetadata", "fieldAssurances"].map(
      (name) => disclosed[name],
    );
    return [vc, facts, ...nested].map(({ _sd }) => _sd.length);
  };

  it("has as many digests whichever optional fields exist", async () => {
    const sparse = developer({
      ...without("securityEmail", "beneficialOwnersCount", "controlStructureComplexity", "$schema"),
      ...without("registeredAddress.addressLine2", "assuranceMetadata.fieldAssurances.pepRiskLevel"),
      kybTier: "tier_1_basic",
      entityType: "sole_proprietorship",
    });
    expect(counts(await issue(issuer, sparse))).toEqual(counts(issued));
  });

  it("has a new salt of 128 bits in each disclosure, sorted digests, and no proof", async () => {
    const all = [issued, await issue(issuer)].flatMap((token) =>
      token.split("~").slice(1, -1).map(decodeJson),
    );
    expect(new Set(all.map(([salt]) => salt)).size).toBe(all.length);
    expect(new Set(all.map(([salt]) => Buffer.from(salt, "base64url").length))).toEqual(new Set([16]));
    expect(all.map(([, name]) => name)).not.toContain("proof");
    const { _sd, ...clear } = decodeJwt(issued.split("~")[0]).vc;
    expect(_sd).toEqual(_sd.toSorted());
    expect(clear).toEqual(clearPart());
  });

  it.each([
    ["developer", developer()],
    ["agent", agent()],
  ])("of the %s gives no finding whichever fields are withheld", async (_, credential) => {
    const token = await issue(issuer, credential);
    const fields = Object.keys(credential).filter((name) => name !== "proof");
    await fc.assert(
      fc.asyncProperty(fc.subarray(fields), async (chosen) => {
        const presentation = await present(token, { fields: chosen });
        expect(await faults(issuer, presentation, { strict: true })).toEqual([]);
      }),
      { seed: 9901, numRuns: 25 },
    );
  });
});

describe("a presentation by fields", () => {
  it("holds the fields, facts and parts that are named", async () => {
    expect(
      await credentialIn({ fields: ["legalName", "hasBusinessPhone", "registeredAddress.city"] }),
    ).toEqual({
      ...clearPart(),
      legalName: "Example Robotics, Inc.",
      hasBusinessPhone: true,
      registeredAddress: { city: "Exampleville" },
    });
  });

  it("holds an assurance entry only with its field, and without its restricted date", async () => {
    const fields = ["legalName", "assuranceMetadata", "assuranceMetadata.fieldAssurances.pepRiskLevel"];
    expect((await credentialIn({ fields })).assuranceMetadata.fieldAssurances).toEqual({
      legalName: { assuranceLevel: "beltic_verified", verificationSource: "Example Company Register" },
    });
  });

  it("names no withheld field in its statements about assurance", async () => {
    const token = await issue(issuer, developer(assured("website", "self_attested")));
    const presentation = await present(token, { fields: ["legalName", "assuranceMetadata"] });
    const decoded = JSON.stringify(presentation.split("~").slice(1, -1).map(decodeJson));
    expect(decoded).not.toMatch(/website|taxIdVerified|pepRiskLevel/);
  });
});

describe("present", () => {
  const asJwk = { key: holder.privateJwk, format: "jwk" };
  it.each([
    ["a CryptoKey", () => crypto.subtle.importKey("jwk", holder.privateJwk, "Ed25519", false, ["sign"])],
    ["a function", () => (data) => sign(null, data, asJwk)],
  ])("binds with %s", async (_, key) => {
    const presentation = await present(issued, { ...BINDING, profile: "merchant", key: await key() });
    expect(await faults(issuer, presentation, {}, { nonce: NONCE })).toEqual([]);
  });

  it.each([
    [{ fields: ["legalNme"] }, PresentationError, "Did you mean legalName?"],
    [{ fields: ["publicKey.type"] }, PresentationError, "whole or not at all"],
    [{ atLeast: { legalName: 1 } }, PresentationError, "that has thresholds"],
    [{ atLeast: { kybTier: "tier_9" } }, PresentationError, "They are tier_1_basic"],
    [{ atLeast: { kybTier: "tier_3_enhanced" } }, PresentationError, "has not signed"],
    [{ ...BINDING, fields: [], key: testKey("other").privateJwk }, PresentationError, "not the private half"],
    [
      { ...BINDING, fields: [], key: generateKey("ES256").privateKey },
      PresentationError,
      "not the private half",
    ],
    [{}, OptionError, "must say what to show"],
    [{ profile: "shop" }, OptionError, "one of merchant"],
    [{ profile: "merchant", fields: [] }, OptionError, "cannot go with profile"],
    [{ profile: "merchant", nonce: NONCE }, OptionError, "key is required"],
  ])("refuses wrong request %#", async (options, kind, message) => {
    await expect(present(issued, options)).rejects.toThrow(kind);
    await expect(present(issued, options)).rejects.toThrow(message);
  });

  it("refuses a full credential, a token with no holder, and one that lacks what a view needs", async () => {
    const options = { ...BINDING, profile: "merchant" };
    await expect(present(issuer.token(), options)).rejects.toThrow("not an SD-JWT");
    const bearer = await issue(issuer, developer(), { holder: undefined });
    await expect(present(bearer, options)).rejects.toThrow("names no holder key");
    const cut = keeping(issued, (name) => name !== "hasBusinessPhone");
    await expect(present(cut, options)).rejects.toThrow("cannot show hasBusinessPhone");
  });
});
