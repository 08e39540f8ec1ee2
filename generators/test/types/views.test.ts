import { describe, expect, it } from "vitest";
import { typeErrors, typesFrom } from "./typecheck.js";

const MEMBER = `
name: Member
version: 1.0.0
fields:
  id: { type: string, required: true, sensitivity: public }
  notes: { type: string, sensitivity: internal }
  phone: { type: string, sensitivity: restricted, disclose: { merchant: { as: hasPhone, exists: true } } }
  age: { type: integer, required: true, sensitivity: restricted, disclose: { merchant: { as: adult, atLeast: 18 } } }
  seen: { type: date, sensitivity: restricted, disclose: { merchant: { as: lastSeen, recency: { recent: P90D } } } }
  born:
    type: date
    required: true
    sensitivity: restricted
    disclose: { merchant: { precision: month, when: { id: open } } }
  home: { type: Address, sensitivity: restricted, disclose: { merchant: { keep: [country] } } }
  offices: { type: list, items: { type: Address }, required: true, sensitivity: public }
  proof:
    type: union
    anyOf: [{ type: boolean }, { type: date, sensitivity: restricted }]
    required: true
    sensitivity: public
types:
  Address: { type: object, fields: { street: { type: string }, country: { type: country, required: true } } }
`;

describe("view types", () => {
  it("hold what the profile sees and never null", async () => {
    const usage = `
      type Address = { street?: string; country: string };
      type Merchant = {
        id: string; hasPhone: boolean; adult: boolean; lastSeen?: "recent" | "older"; born?: string;
        home?: { country: string }; offices: Address[]; proof?: boolean;
      };
      type Regulator = {
        id: string; phone?: string; age: number; seen?: string; born: string;
        home?: Address; offices: Address[]; proof: boolean | string;
      };
      same<T.MemberMerchantView, Merchant>(true);
      same<keyof T.MemberMerchantView, keyof Merchant>(true);
      same<keyof NonNullable<T.MemberMerchantView["home"]>, "country">(true);
      same<T.MemberViews["regulator"], Regulator>(true);
      same<keyof T.MemberViews["regulator"], keyof Regulator>(true);
      same<keyof T.MemberViews, "merchant" | "elevated" | "regulator">(true);`;
    expect(await typeErrors(MEMBER, usage)).toEqual([]);
  });

  it("are spelt out once for the profiles that see the same", async () => {
    expect(await typesFrom(MEMBER)).toContain("export type MemberElevatedView = MemberMerchantView;");
  });

  it("share a part between the profiles that see the same of it", async () => {
    expect((await typesFrom(MEMBER)).match(/(?<=interface )(Address|MemberHome)\w*/g)).toEqual([
      "MemberHomeMerchantView",
      "Address",
      "AddressView",
    ]);
  });
});
