import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { explainSiteInstall, planDependencies } from "../src/toolchain/dependencies.js";
import { findOrigin } from "../src/toolchain/origin.js";
import { beltic, folder } from "./beltic.js";

const NEW = "new . --name @acme/passes";
const TARBALLS = "cli core generators issuer server types verify"
  .split(" ")
  .map((name) => `beltic-${name}-1.2.0.tgz`);

describe("beltic new", () => {
  it("writes a project beside other files, whose spec is clean, generated, and can be issued", async () => {
    const cwd = folder({ "notes.txt": "Mine.", "manifest.yaml": "{ memberName: A, level: basic }" });
    expect(await beltic(cwd, NEW)).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining("wrote .gitignore\n"),
    });
    const { devDependencies } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
    expect(join(devDependencies["@beltic/cli"].replace("file:", ""), "test/")).toBe(
      fileURLToPath(new URL(".", import.meta.url)),
    );
    expect(JSON.parse((await beltic(cwd, "lint --json")).stdout)).toMatchObject({ errors: [], warnings: [] });
    for (const line of [
      "generate --check",
      "validate examples/pass.json",
      "issuer init --did did:web:example.com --url https://example.com",
      "issuer issue manifest.yaml --spec spec",
    ])
      expect(await beltic(cwd, line)).toMatchObject({ exitCode: 0 });
  });

  it("names all that is in the way, a broken link included, and writes nothing", async () => {
    const cwd = folder({ "README.md": "Mine.", "spec/pass/v1.yaml": "", "package/index.js": "" });
    symlinkSync("missing", join(cwd, "package.json"));
    const before = readdirSync(cwd, { recursive: true });
    expect(await beltic(cwd, NEW)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("already has spec, package, README.md, package.json."),
    });
    expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  });

  it.each([
    ["new a --name Passes", "cannot name an npm package"],
    ['new a --name a"b', "cannot name an npm package"],
    ["new a", "--name"],
    ["new file --name a", "not a directory"],
    ["new a --name a --from missing", "--from takes"],
    ["new a --name a --from .", "has no tarball of @beltic/cli"],
  ])("refuses `%s`", async (line, complaint) => {
    const cwd = folder({ file: "" });
    expect(await beltic(cwd, line)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(complaint),
    });
    expect(readdirSync(cwd)).toEqual(["file"]);
  });
});

describe("the toolchain of a new project", () => {
  function plan(path, files, version = "1.2.0") {
    const root = folder({
      ...Object.fromEntries(TARBALLS.map((name) => [`packed/${name}`, name])),
      ...files,
    });
    const origin = findOrigin({ folder: join(root, "app/node_modules", path), version });
    return origin && planDependencies(origin, false);
  }
  const record = (name, resolved) => ({
    "app/node_modules/.package-lock.json": JSON.stringify({
      packages: { [`node_modules/${name}`]: { resolved } },
    }),
  });
  const tarball = "file:../packed/beltic-cli-1.2.0.tgz";

  it.each([
    ["npm", "@beltic/cli", record("@beltic/cli", tarball)],
    [
      "pnpm",
      ".pnpm/@beltic+cli@file+packed/node_modules/@beltic/cli",
      { "app/package.json": JSON.stringify({ devDependencies: { "@beltic/cli": tarball } }) },
    ],
  ])("is a copy of the tarballs that %s installed", (_, path, files) => {
    const { toolchain, files: copies } = plan(path, files);
    expect(Object.values(toolchain)).toEqual(TARBALLS.map((name) => `file:vendor/${name}`));
    expect(Object.values(copies).map(String)).toEqual(TARBALLS);
  });

  it("is the same commit of a git URL, without a token", () => {
    expect(plan("beltic/dist", record("beltic", "git+https://me:secret@git.example/beltic.git#abc"))).toEqual(
      {
        toolchain: { beltic: "git+https://git.example/beltic.git#abc" },
      },
    );
  });

  it("is the same version from a registry, which is also the guess for a release that left no record", () => {
    const expected = { toolchain: { "@beltic/cli": "^1.2.0" } };
    expect(
      plan("@beltic/cli", record("@beltic/cli", "https://npm.example/@beltic/cli/-/cli-1.2.0.tgz")),
    ).toEqual(expected);
    expect(plan("@beltic/cli", {})).toEqual(expected);
  });

  it("is not guessed for a bundle, or for a version that no registry has", () => {
    expect([plan("beltic/dist", {}), plan("@beltic/cli", {}, "0.0.0")]).toEqual([undefined, undefined]);
  });

  it("can get the site later, with the tarballs that it lacks", () => {
    const listTarballs = (origin) => explainSiteInstall(origin).match(/(?<=beltic-)\w+/g);
    expect(explainSiteInstall({ kind: "registry", version: "1.2.0" })).toContain(
      "npm install --save-dev @beltic/site",
    );
    expect(listTarballs({ kind: "tarballs", folder: "packed" })).toEqual(["site"]);
    expect(listTarballs({ kind: "git", url: "git+file:///beltic" })).toContain("generators");
  });
});
