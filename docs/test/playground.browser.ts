import { expect, test } from "vitest";
import { useSite } from "./harness.js";

const site = useSite();

test("the playground runs the validator in the browser", async () => {
  const page = await site.open("playground.html");
  expect(await page.locator(".playground").textContent()).toMatch(/has [1-9]\d* errors/);
});
