import { expect, it } from "vitest";
import { COURSE } from "../analyse/additions.js";
import { typeErrors, typesFrom } from "./typecheck.js";

it("types recursion, a union by its tag, listed numbers and an age", async () => {
  const usage = `
    export const describe = (award: NonNullable<T.Course["award"]>) =>
      award.kind === "degree" ? award.years.toFixed() : award.colour;
    same<T.Course["grade"], 1 | 2 | 3 | null | undefined>(true);
    same<NonNullable<T.Unit["parts"]>[number], T.Unit>(true);
    same<T.CourseMerchantView["credentialSubject"]["over18"], boolean>(true);
    export const tree: T.CourseMerchantView["tree"] = [[[{ title: "a", parts: [{ title: "b" }] }]]];
    // @ts-expect-error
    export const marked: T.CourseMerchantView["tree"] = [[{ title: "a", parts: [{ title: "b", mark: 1 }] }]];
  `;
  expect(await typeErrors(COURSE, usage)).toEqual([]);
});

it("writes deprecated and examples as tags", async () => {
  const code = await typesFrom(COURSE);
  expect(code).toMatch(/@deprecated Use the issuer's name\.\n\s+\* @example `"North College"`/);
  expect(code).toMatch(/@deprecated Award a degree\.\s+\*\/\nexport interface Badge/);
});
