import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { generate, resolveProject } from "../../src/index.js";

const ticket = (pattern = "^a$") =>
  `name: Ticket\nversion: 1.0.0\nfields:\n  seat: { type: string, sensitivity: public, pattern: '${pattern}' }\n`;

function projectWith(files) {
  const cwd = mkdtempSync(join(tmpdir(), "beltic-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, text] of Object.entries({ ".git": "", "spec/ticket/v1.yaml": ticket(), ...files })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  return {
    run: async (python?: string, options = {}) => generate(await resolveProject({ cwd, python }), options),
    has: (path: string) => existsSync(join(cwd, path)),
    read: (path: string) => readFileSync(join(cwd, path), "utf8"),
  };
}

it("writes Python only when asked, and removes a package whose name has changed", async () => {
  const { run, has } = projectWith({});
  await run();
  expect(has("generated/python")).toBe(false);
  await run("tickets");
  expect(has("generated/python/tickets/py.typed")).toBe(true);
  expect((await run("tickets", { check: true })).written).toEqual([]);
  await run("passes");
  expect([has("generated/python/tickets"), has("generated/python/passes/__init__.py")]).toEqual([
    false,
    true,
  ]);
});

it.each([
  ["1.2.3", "1.2.3"],
  ["1.2.3-rc.10", "1.2.3rc10"],
  ["1.2.3-next.4+build", "1.2.3.dev4"],
])(
  "gives the config's package the version %s of the nearest package.json as %s",
  async (version, expected) => {
    const { run, read } = projectWith({
      "beltic.config.yaml": "outputs: { python: { dir: client, package: tickets } }",
      "package.json": JSON.stringify({ version }, null, "\t"),
    });
    await run();
    expect(read("client/pyproject.toml")).toContain(`version = "${expected}"\n`);
  },
);

it("gives it the version of the config's npm package, from the first run on", async () => {
  const files = {
    "beltic.config.yaml": "package: { name: tickets }\noutputs: { python: { dir: py, package: tickets } }",
    "package.json": '{ "private": true }',
  };
  const fresh = projectWith(files);
  await fresh.run();
  const { version } = JSON.parse(fresh.read("package/package.json"));
  expect(fresh.read("py/pyproject.toml")).toContain(`version = "${version}"\n`);

  const released = projectWith({
    ...files,
    "package/package.json": '{ "name": "tickets", "version": "2.3.0" }',
  });
  await released.run();
  expect(released.read("py/pyproject.toml")).toContain('version = "2.3.0"\n');
});

it("reads the version from a package.json that was saved as UTF-16", async () => {
  const { run, read } = projectWith({
    "beltic.config.yaml": "outputs: { python: { dir: client, package: tickets } }",
    "package.json": Buffer.from('\ufeff{ "version": "3.1.4" }', "utf16le"),
  });
  await run();
  expect(read("client/pyproject.toml")).toContain('version = "3.1.4"\n');
});

it("leaves someone's own pyproject.toml alone", async () => {
  const { run, read } = projectWith({
    "beltic.config.yaml": "outputs: { python: { dir: client, package: tickets } }",
    "client/pyproject.toml": "[project]",
  });
  await expect(run()).rejects.toThrow("pyproject.toml is in the way");
  expect(read("client/pyproject.toml")).toBe("[project]");
});

it.each(["my-tickets", "../up", "class", "json", ""])("refuses %j as a package's name", async (name) => {
  await expect(projectWith({}).run(name)).rejects.toThrow("cannot name a Python package");
});

it.each(["(?<=ab?)c", "(a)?b\\1", "\\1(a)", "(?:(a)|b)\\1", "a{4294967295}"])(
  "reports %s at its place, and only when Python is asked for",
  async (pattern) => {
    const rule = `rules:\n  - { id: odd, severity: error, then: { seat: { matches: '${pattern}' } } }\n`;
    const { run, has } = projectWith({ "spec/ticket/v1.yaml": ticket(pattern) + rule });
    expect((await run("tickets")).diagnostics).toMatchObject([
      { code: "invalid-pattern", file: expect.stringMatching(/v1\.yaml$/), line: 4, column: 55 },
      { code: "invalid-pattern", line: 6, column: 58 },
    ]);
    expect(has("generated")).toBe(false);
    if (!pattern.includes("{")) expect((await run()).diagnostics).toEqual([]);
  },
);
