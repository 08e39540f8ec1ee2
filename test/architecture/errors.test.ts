import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as issuer from "@beltic/issuer";
import * as verify from "@beltic/verify";
import { expect, it } from "vitest";

const { BelticError, OptionError, PresentationError } = verify;

it.each([
  [new OptionError(["a"], "is wrong."), "invalid-option"],
  [new PresentationError("No."), "not-presentable"],
  [new issuer.KeyError("No."), "unusable-key"],
  [new issuer.StoreError("No."), "unusable-store"],
  [new issuer.FingerprintError("No."), "no-fingerprint"],
  [new issuer.LifecycleError("wrong-state", "No."), "wrong-state"],
  [new issuer.InvalidCredentialError([]), "invalid-credential"],
  [new issuer.WarningsError([]), "warnings-not-accepted"],
])("$0.name is a BelticError with the code $1", (error, code) => {
  expect(error).toBeInstanceOf(BelticError);
  expect(error.code).toBe(code);
});

it("an OptionError is a TypeError, and belongs to no other family", () => {
  const error = new OptionError([], "are wrong.");
  expect(error).toBeInstanceOf(TypeError);
  expect(error).not.toBeInstanceOf(issuer.IssuerError);
  expect(error).not.toBeInstanceOf(PresentationError);
});

it.each([new TypeError("No."), { code: "invalid-option" }, null])("%o is no BelticError", (value) => {
  expect(value instanceof BelticError).toBe(false);
});

it("present blames a token that it cannot read", async () => {
  await expect(verify.present("a~", { fields: [] })).rejects.toMatchObject({ code: "unusable-token" });
});

it("the built packages throw and export the same classes", () => {
  const program = `
    import * as issuer from "@beltic/issuer";
    import * as verify from "@beltic/verify";
    import * as internal from "@beltic/verify/internal";
    const errors = await Promise.all(
      [() => verify.createVerifier({}), () => issuer.openIssuer({}), () => verify.present("", {})].map(
        (call) => Promise.resolve().then(call).catch((error) => error),
      ),
    );
    const classes = [verify.OptionError, issuer.OptionError, internal.OptionError, verify.BelticError, issuer.BelticError];
    console.log(JSON.stringify(errors.map((error) => classes.filter((each) => error instanceof each).length)));`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    encoding: "utf8",
  });
  expect(JSON.parse(printed)).toEqual([5, 5, 5]);
});
