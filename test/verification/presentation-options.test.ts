import { describe, expect, it } from "vitest";
import { NOW } from "../credentials/variants.js";
import { codesOf, FakeIssuer } from "./kit.js";
import { bound, faults, handMade, NONCE, shown } from "./presentation-kit.js";

const issuer = new FakeIssuer();
const seconds = NOW.getTime() / 1000;

it("strict makes an error of a warning about what a presentation shows", async () => {
  const stale = handMade(issuer, {
    vc: { kybTier: "tier_2_standard", sanctionsScreeningLastChecked: "2026-01-07" },
  });
  const lenient = await shown(issuer, stale);
  expect(lenient).toMatchObject({ valid: true, warnings: [{ path: "/sanctionsScreeningLastChecked" }] });
  expect(await faults(issuer, stale, { strict: true })).toEqual(codesOf(lenient, "warnings"));
});

describe("a key binding", () => {
  const binding = (claims: object) => bound(handMade(issuer), { claims });

  it.each([[{ iat: seconds + 60 }], [{ nbf: seconds + 60 }], [{ exp: seconds - 59 }]])(
    "with %j holds within the clock skew, and not without it",
    async (claims) => {
      const judge = (options: object) => faults(issuer, binding(claims), options, { nonce: NONCE });
      expect(await judge({ clockSkewSeconds: 60 })).toEqual([]);
      expect(await judge({ clockSkewSeconds: 0 })).toEqual(["claims bad-key-binding"]);
    },
  );

  it.each([undefined, 7])(
    "needs text as its nonce, and not %s, even when the verifier gave none",
    async (nonce) => {
      expect(await faults(issuer, binding({ nonce: "any text" }))).toEqual([]);
      expect(await faults(issuer, binding({ nonce }))).toEqual(["claims bad-key-binding"]);
    },
  );
});
