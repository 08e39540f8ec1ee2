import { createHash } from "node:crypto";
import { signCredential, signSdJwt } from "@beltic/issuer";
import { present } from "@beltic/verify";
import { describe, expect, test } from "vitest";
import { beltic, folder, input, NOW } from "./beltic.js";
import { developer, endless, KID, key, SAVED_FORMS } from "./signing.js";

const now = new Date(NOW);
const signing = { key: key.privateKey, kid: KID, now };
const { token, credential } = await signCredential(developer, signing);
const { token: sdJwt } = await signSdJwt(developer, { ...signing, holder: key.publicKey });

const encode = (value) =>
  Buffer.from(typeof value === "string" ? value : JSON.stringify(value)).toString("base64url");
const unsigned = (payload) => `${encode({ alg: "none" })}.${encode(payload)}.`;
const digest = (text) => createHash("sha256").update(text).digest("base64url");
const inspect = async (text) => JSON.parse((await beltic(folder(), "inspect - --json", input(text))).stdout);

describe("beltic inspect", () => {
  test("shows a token and its times, between two lines that say it is not verified", async () => {
    const { exitCode, stdout } = await beltic(folder(), ["inspect", token]);
    const lines = stdout.trimEnd().split("\n");
    expect(exitCode).toBe(0);
    for (const line of [lines[0], lines.at(-1)]) expect(line).toContain("NOT verified");
    expect(stdout).toContain(`"legalName": "${developer.legalName}"`);
    expect(lines).toContain(`expires at: ${developer.expirationDate}`);
  });

  test("reads a compact token, a flattened one and a bare credential", async () => {
    const [header, payload, signature] = token.split(".");
    const decoded = await inspect(token);
    expect(decoded).toMatchObject({
      verified: false,
      form: "jwt",
      header: { kid: KID },
      payload: { vc: credential },
    });
    expect(await inspect(JSON.stringify({ protected: header, payload, signature }))).toEqual(decoded);
    const { proof, ...fields } = credential;
    expect(await inspect(JSON.stringify(credential))).toEqual({
      verified: false,
      form: "bare",
      proof,
      payload: fields,
    });
  });

  test.each(SAVED_FORMS)("reads a file with %s", async (_, save) => {
    const { stdout } = await beltic(folder({ t: save(token) }), "inspect t --json");
    expect(JSON.parse(stdout)).toEqual(await inspect(token));
  });

  test("puts an SD-JWT's disclosures in their places", async () => {
    const { payload, unplaced, keyBinding } = await inspect(sdJwt);
    expect(payload.vc).toMatchObject({
      legalName: developer.legalName,
      registeredAddress: developer.registeredAddress,
    });
    expect([unplaced, keyBinding]).toEqual([[], undefined]);
  });

  test("shows what a presentation discloses, and whom it is bound to", async () => {
    const binding = { key: key.privateKey, audience: "shop", nonce: "n1", now };
    const shown = await inspect(await present(sdJwt, { fields: ["legalName"], ...binding }));
    expect(shown).toMatchObject({
      disclosed: ["/vc/legalName"],
      keyBinding: { payload: { aud: "shop", nonce: "n1" } },
    });
    expect(shown.payload.vc).not.toHaveProperty("website");
  });

  test("uses each disclosure once, and lists those that do not fit", async () => {
    const [item, clash, stray] = [
      ["s", 1],
      ["s", "a", 2],
      ["s", "b", 3],
    ].map(encode);
    const list = [{ "...": "gone" }, { "...": digest(item) }, { "...": digest(item) }];
    expect(
      await inspect(`${unsigned({ a: 0, list, _sd: [digest(clash)] })}~${item}~${clash}~${stray}~`),
    ).toMatchObject({
      payload: { a: 0, list: [1] },
      disclosed: ["/list/0"],
      withheld: 1,
      unplaced: [
        ["s", "a", 2],
        ["s", "b", 3],
      ],
    });
  });

  test("lets no value drive the terminal", async () => {
    const { stdout } = await beltic(folder(), [
      "inspect",
      unsigned({ "\u009b2J": "\u001b[2J\u202e", exp: 1e300 }),
    ]);
    expect(stdout).toMatch(/^[ -~\n]+$/);
  });

  test.each([
    ["", "it is empty"],
    [token.split(".", 2).join("."), "not three parts"],
    [`${token}.a.b`, "encrypted"],
    [`${encode({})}.a b.`, "its payload is not base64url"],
    [unsigned("[]"), "its payload is not a JSON object"],
    [unsigned('{"a":1,"a":2}'), "its payload has the same key twice"],
    [unsigned("[".repeat(50_000)), "nested too deeply"],
    [`${token}~${encode({})}~`, "its disclosure 1 is not a list"],
    [`${token}~cut`, "its key binding's text"],
  ])("names the part that it cannot decode, in case %#", async (text, cause) => {
    expect(await beltic(folder(), "inspect -", input(text))).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("stops reading at the limit", async () => {
    expect((await beltic(folder(), "inspect -", endless)).stderr).toContain("256 kB");
  });
});
