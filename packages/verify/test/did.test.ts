import { DID_SYNTAX } from "@beltic/core/keys";
import { expect, it } from "vitest";
import { DID_FORMAT } from "../src/generated/formats.js";

it("an option and a field accept the same DIDs", () => {
  expect(DID_SYNTAX).toEqual(DID_FORMAT.regex);
});
