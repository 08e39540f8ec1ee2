import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { generate, ProjectError, resolveProject, watch } from "../../src/index.js";
import { CLUB, makeFolder } from "./folder.js";

const VERSIONS = `({ plan, options }) =>
  plan.credentials.map(({ id, version }) => ({ path: id + "/version.txt", content: version + (options.end ?? "\\n") }))`;
const plugin = (emit) => `export default { name: "mine", emit: ${emit} };`;
const config = (...entries) => JSON.stringify({ plugins: entries });
const ENTRY = { module: "./mine.mjs", dir: "out" };
const FILE = "out/club-v1/version.txt";
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

function makeProject(emit = VERSIONS, files = {}) {
  const folder = makeFolder({
    "spec/club/v1.yaml": CLUB,
    "beltic.config.yaml": config(ENTRY),
    "mine.mjs": plugin(emit),
    ...files,
  });
  const { cwd } = folder;
  const shorten = (paths) =>
    paths.map((path) => relative(cwd, path)).filter((path) => !path.startsWith("generated"));
  const run = async (options?) => {
    const { written, removed } = await generate(await resolveProject({ cwd }), options);
    return { written: shorten(written), removed: shorten(removed) };
  };
  const expectRefusal = async (message, options?) => {
    const before = folder.snapshot();
    const error = await run(options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ProjectError);
    expect(error.message).toMatch(message);
    expect(folder.snapshot()).toEqual(before);
  };
  return { ...folder, run, expectRefusal, has: (path) => existsSync(join(cwd, path)) };
}
const NOTHING = { written: [], removed: [] };

describe("a plug-in's files", () => {
  it("are written once, from the plan and the options", async () => {
    const { run, read } = makeProject(`async (input) => (${VERSIONS})(input)`, {
      "beltic.config.yaml": config({ ...ENTRY, options: { end: "!" } }),
    });
    expect((await run()).written).toEqual([FILE, "out/.beltic-files.json", ".beltic-folders.json"]);
    expect(read(FILE)).toBe("1.0.0!");
    expect(await run()).toEqual(NOTHING);
  });

  it("are reported by a check, which touches nothing, and replaced by the next run", async () => {
    const { run, write, read, snapshot } = makeProject();
    await run();
    write("spec/club/v1.yaml", CLUB.replace("1.0.0", "1.1.0"));
    const before = snapshot();
    expect((await run({ check: true })).written).toContain(FILE);
    expect(snapshot()).toEqual(before);
    await run();
    expect(read(FILE)).toBe("1.1.0\n");
  });

  it("are removed with their credential, while files that others put there or edited stay", async () => {
    const { run, write, read, has, cwd } = makeProject(VERSIONS, {
      "spec/gone/v1.yaml": CLUB.replace("Club", "Gone"),
      "spec/edited/v1.yaml": CLUB.replace("Club", "Edited"),
      "out/notes.txt": "1.0.0\n",
    });
    await run();
    write("out/edited-v1/version.txt", "mine now");
    for (const name of ["gone", "edited"]) rmSync(join(cwd, "spec", name), { recursive: true });
    expect((await run()).removed).toEqual(["out/gone-v1/version.txt"]);
    expect([has("out/gone-v1"), has("out/notes.txt")]).toEqual([false, true]);
    expect(read("out/edited-v1/version.txt")).toBe("mine now");
  });

  it.each(["edited", "put there"])("do not replace one that someone %s, unless forced", async (how) => {
    const { run, write, read, expectRefusal } = makeProject();
    if (how === "edited") await run();
    write(FILE, "precious");
    await expectRefusal(/version\.txt is in the way.*--force/);
    expect((await run({ check: true })).written).toContain(FILE);
    await run({ force: true });
    expect(read(FILE)).toBe("1.0.0\n");
  });

  it.each([
    ["\n", "\r\n"],
    ["\r\n", "\n"],
  ])("are not stale, and still ours, when a checkout turns %j into %j", async (end, other) => {
    const { run, write, read } = makeProject(VERSIONS, {
      "beltic.config.yaml": config({ ...ENTRY, options: { end } }),
    });
    for (const path of (await run()).written) write(path, read(path).replace(/\r?\n/g, other));
    expect(await run({ check: true })).toEqual(NOTHING);
    write("beltic.config.yaml", config());
    expect((await run()).removed).toContain(FILE);
  });

  it("move when its folder changes, and leave no trace when it leaves the config", async () => {
    const { run, write, has, cwd } = makeProject();
    await run();
    write("beltic.config.yaml", config({ ...ENTRY, dir: "out/inner" }));
    await run();
    expect([has(FILE), has("out/inner/club-v1/version.txt")]).toEqual([false, true]);
    write("beltic.config.yaml", config({ ...ENTRY, dir: "other" }));
    await run();
    write("beltic.config.yaml", "spec: spec");
    await run();
    expect(readdirSync(cwd, { recursive: true }).filter((path) => /other|\.beltic|txt/.test(path))).toEqual(
      [],
    );
  });

  it("can share a folder with another plug-in's and with a built-in output", async () => {
    const { run, read } = makeProject(VERSIONS, {
      "beltic.config.yaml": config(
        { module: "./mine.mjs", dir: "generated/docs" },
        { module: "./second.mjs", dir: "generated/docs" },
      ),
      "second.mjs": plugin('() => [{ path: "__proto__", content: "a\\ud800" }]'),
    });
    await run();
    expect(Object.keys(JSON.parse(read("generated/docs/.beltic-files.json")).files)).toHaveLength(2);
    expect(read("generated/docs/__proto__")).toBe("a\ufffd");
  });

  it("follow the spec in a watch", async () => {
    const { cwd, write, read } = makeProject();
    const seen = [];
    for await (const build of watch(await resolveProject({ cwd }))) {
      expect(build).not.toBeInstanceOf(Error);
      if (seen.push(read(FILE)) === 2) break;
      write("spec/club/v1.yaml", CLUB.replace("1.0.0", "1.1.0"));
    }
    expect(seen).toEqual(["1.0.0\n", "1.1.0\n"]);
  });
});

describe("a record", () => {
  it("cannot have a file outside its folder removed, by a path or through a link", async () => {
    const { run, write, has, cwd } = makeProject(VERSIONS, { "kept/a.txt": "a" });
    await run();
    symlinkSync(join(cwd, "kept"), join(cwd, "out/link"));
    const paths = ["../kept/a.txt", join(cwd, "kept/a.txt"), "link/a.txt"];
    const files = Object.fromEntries(paths.map((path) => [path, sha256("a")]));
    write("out/.beltic-files.json", JSON.stringify({ files }));
    expect((await run()).removed).toEqual([]);
    expect(has("kept/a.txt")).toBe(true);
  });

  it("cannot lead to a folder outside the project", async () => {
    const other = makeProject();
    await other.run();
    const { run, write, cwd } = makeProject();
    symlinkSync(join(other.cwd, "out"), join(cwd, "link"));
    write(
      ".beltic-folders.json",
      JSON.stringify({ folders: [relative(cwd, join(other.cwd, "out")), "link"] }),
    );
    expect((await run()).removed).toEqual([]);
    expect(other.has(FILE)).toBe(true);
  });

  it("is refused when damaged, and made again when deleted", async () => {
    const { run, write, expectRefusal, cwd } = makeProject();
    await run();
    write("out/.beltic-files.json", "<<<<<<< HEAD");
    await expectRefusal(/\.beltic-files\.json is damaged/);
    rmSync(join(cwd, "out/.beltic-files.json"));
    expect((await run()).written).toEqual(["out/.beltic-files.json"]);
  });
});

describe("a faulty plug-in is named, and changes nothing", () => {
  const returning = (...paths) => `() => ${JSON.stringify(paths.map((path) => ({ path, content: "" })))}`;

  it.each([
    ['() => { throw new Error("No luck."); }', /failed: No luck\.\nat .*mine\.mjs:1/],
    ['() => Promise.reject("No luck.")', /failed: No luck\./],
    ["() => { throw Object.create(null); }", /failed: it threw a value/],
    ["() => undefined", /must return a list/],
    ["() => [null]", /Item 1 is not/],
    ['() => [{ path: "a", content: 1 }]', /Item 1 is not/],
    ["({ plan }) => { plan.credentials.pop(); return []; }", /changed the plan/],
    [returning("a", "a"), /"a", which it has named already/],
    [returning("a", "A"), /"A", which it has named already/],
    [returning("a", "a/b"), /lies inside a file/],
    [returning("a/b", "a"), /needs as a folder/],
    ...["../a", "a/../../b", "/a", "C:/a", "..\\a"].map((path) => [returning(path), /outside its folder/]),
    ...["", ".", "a/", "a//b", "a\0", "ab:c"].map((path) => [returning(path), /no plain path/]),
    [returning(".git/config"), /belongs to git/],
    [returning(".beltic-files.json"), /a name that Beltic uses/],
  ])("with emit: %s", async (emit, message) => {
    const named = new RegExp(`^The plug-in "mine" \\(\\./mine\\.mjs\\) .*${message.source}`);
    await makeProject(emit).expectRefusal(named, { force: true });
  });

  it.each(["link/a.txt", "link"])("when %s goes through a link", async (path) => {
    const { cwd, expectRefusal } = makeProject(returning(path), { "kept/a.txt": "a" });
    mkdirSync(join(cwd, "out"));
    symlinkSync(join(cwd, "kept"), join(cwd, "out/link"));
    await expectRefusal(/"mine".*goes through the link/, { force: true });
  });

  it.each([
    ["generated", "docs/index.md", /a built-in output writes too/],
    ["spec", "extra.yaml", /a part of the spec/],
  ])("when in %s it takes %s", async (dir, path, message) => {
    const files = { "beltic.config.yaml": config({ ...ENTRY, dir }) };
    await makeProject(returning(path), files).expectRefusal(message);
  });

  it.each([
    ["./missing.mjs", "", /there is no file/],
    ["mine.mjs", "", /no package .* "\.\/"/],
    ["./mine.mjs", 'throw new Error("Not today.");', /Not today/],
    ["./mine.mjs", "export const emit = () => [];", /default export/],
    ["./mine.mjs", "export default { emit: () => [] };", /default export/],
  ])("when %s, holding %j, does not load", async (module, source, message) => {
    const files = { "beltic.config.yaml": config({ ...ENTRY, module }), "mine.mjs": source };
    const named = new RegExp(`^Cannot load the plug-in ${module}: .*${message.source}`);
    await makeProject("", files).expectRefusal(named);
  });
});

describe("the config", () => {
  it("can name a package that has only an import condition", async () => {
    const { run } = makeProject("", {
      "beltic.config.yaml": config({ ...ENTRY, module: "@acme/versions" }),
      "node_modules/@acme/versions/package.json": '{ "exports": { "import": "./main.mjs" } }',
      "node_modules/@acme/versions/main.mjs": plugin(VERSIONS),
    });
    expect((await run()).written).toContain(FILE);
  });

  it.each([
    ["plugins: ./mine.mjs", /:1:10.*must be a list/s],
    ["plugins: [./mine.mjs]", /must be a map of module, dir, options/],
    ["plugins: [{ module: ./mine.mjs }]", /needs .dir./],
    ["plugins: [{ module: ./mine.mjs, dir: out, options: 1 }]", /options. must be a map/],
    ["plugins: [{ module: ./mine.mjs, dir: out, option: {} }]", /unknown-key/],
  ])("is refused with %s", async (text, message) => {
    await makeProject(VERSIONS, { "beltic.config.yaml": text }).expectRefusal(message);
  });

  it("has no say in a project that is built by hand without plug-ins", async () => {
    const { cwd, run, has } = makeProject();
    await run();
    const { root, plugins, ...project } = await resolveProject({ cwd });
    expect(await generate(project)).toMatchObject(NOTHING);
    expect(has(FILE)).toBe(true);
  });
});

describe("a path that is a file in one run and a folder in another", () => {
  const NAMED = "({ options }) => [{ path: options.path, content: options.path }]";
  const naming = (path) => config({ ...ENTRY, options: { path } });

  it.each([
    ["a", "a/b/c"],
    ["a/b/c", "a"],
  ])("changes from %s to %s", async (before, after) => {
    const { run, write, read } = makeProject(NAMED, { "beltic.config.yaml": naming(before) });
    await run();
    write("beltic.config.yaml", naming(after));
    expect((await run()).removed).toEqual([`out/${before}`]);
    expect(read(`out/${after}`)).toBe(after);
  });

  it.each([
    ["a", "a/b"],
    ["a/b", "a"],
  ])("keeps someone's own %s from %s, even when forced", async (own, wanted) => {
    const { expectRefusal } = makeProject(NAMED, {
      "beltic.config.yaml": naming(wanted),
      [`out/${own}`]: "Mine.",
    });
    await expectRefusal(`out/${own} is in the way`, { force: true });
  });

  it.each([
    ["beltic.config.yaml", "is a name that Beltic uses"],
    ["x".repeat(241), "has a name of over 240 bytes"],
  ])("is refused outright as %s", async (path, reason) => {
    await makeProject(NAMED, { "beltic.config.yaml": naming(path) }).expectRefusal(reason, { force: true });
  });
});
