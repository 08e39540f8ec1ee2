import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { beltic, folder, TICKET_SPEC } from "./beltic.js";

const FILE = "spec/ticket/v1.yaml";
const TIGHTER = TICKET_SPEC.replace("type: integer,", "type: integer, maximum: 500,");
const WIDER = TICKET_SPEC.replace("rules:", "  row: { type: string, sensitivity: public }\nrules:");
const versioned = (spec, version) => spec.replace("1.0.0", version);
const project = (after, files = {}) => folder({ "old/ticket/v1.yaml": TICKET_SPEC, [FILE]: after, ...files });

function git(cwd, ...args) {
  const identity = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@club.example",
    "-c",
    "commit.gpgsign=false",
  ];
  return execFileSync("git", [...identity, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}

function commit(cwd, tag) {
  if (!existsSync(join(cwd, ".git"))) git(cwd, "init");
  git(cwd, "add", ".");
  git(cwd, "commit", "--allow-empty", "-m", tag);
  git(cwd, "update-ref", `refs/tags/${tag}`, "HEAD");
  return cwd;
}

describe("between folders", () => {
  test("lets a credential go only when the call names it", async () => {
    const cwd = project(TICKET_SPEC, { "old/pass/v1.yaml": TICKET_SPEC.replace(/name: \w+/, "name: Pass") });
    expect(await beltic(cwd, "diff old --allow-removal ticket-v1")).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining("--allow-removal pass-v1"),
    });
    expect(await beltic(cwd, "diff old --allow-removal pass-v1")).toMatchObject({
      exitCode: 0,
      stdout: "major  pass-v1: The credential is gone.\n1 change. The bump is major.\n",
    });
  });

  test("shows a break with its witness, and the version to write", async () => {
    expect(await beltic(project(TIGHTER), "diff old")).toEqual({
      exitCode: 1,
      stdout: `major  ticket-v1/seat: maximum changed from none to 500.
       Valid before, invalid now: seat is 501
1 change. The bump is major.
ticket-v1 has a major change since 1.0.0, which version 1.0.0 does not cover. Write version: 2.0.0
`,
      stderr: "",
    });
  });

  test("shows a rule's witness by the fields that the rule reads", async () => {
    const { stdout } = await beltic(project(TICKET_SPEC.replace("atLeast: 100", "atLeast: 50")), "diff old");
    expect(stdout).toMatch(/invalid now in production: seat is \d\d, gate is absent\n/);
  });

  test.each([
    ["1.4.2", TIGHTER, "2.0.0"],
    ["0.4.2", TIGHTER, "0.5.0"],
    ["1.4.2", WIDER, "1.5.0"],
    ["1.4.2", `${TICKET_SPEC}description: A seat.\n`, "1.4.3"],
  ])("accepts the version that it asks for after %s (%#)", async (from, after, wanted) => {
    const diff = (to) =>
      beltic(
        project(versioned(after, to), { "old/ticket/v1.yaml": versioned(TICKET_SPEC, from) }),
        "diff old spec",
      );
    expect(await diff(from)).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining(`version: ${wanted}\n`),
    });
    expect((await diff(wanted)).exitCode).toBe(0);
  });

  test("--json gives the whole witness, which only the old spec accepts", async () => {
    const cwd = project(TIGHTER);
    const diff = JSON.parse((await beltic(cwd, "diff old --json")).stdout);
    expect(diff).toEqual({
      bump: "major",
      changes: [
        { bump: "major", path: "ticket-v1/seat", message: expect.any(String), witness: expect.any(Object) },
      ],
      uncovered: [{ id: "ticket-v1", from: "1.0.0", to: "1.0.0", needs: "major" }],
    });
    writeFileSync(join(cwd, "witness.json"), JSON.stringify(diff.changes[0].witness));
    expect((await beltic(cwd, "validate witness.json --spec old")).exitCode).toBe(0);
    expect((await beltic(cwd, "validate witness.json --spec spec")).exitCode).toBe(1);
  });

  test("compares nothing when a spec is broken", async () => {
    const cwd = project("name: [");
    expect(await beltic(cwd, "diff old --changeset")).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringContaining(`${FILE}:1:`),
    });
    expect(existsSync(join(cwd, ".changeset"))).toBe(false);
  });
});

describe("with git refs", () => {
  const readBump = async (cwd, line) => JSON.parse((await beltic(cwd, `diff --json ${line}`)).stdout).bump;

  test("reads either side from git, from any folder, and leaves the work tree alone", async () => {
    const cwd = commit(folder({ [`app/${FILE}`]: TICKET_SPEC }), "one");
    writeFileSync(join(cwd, "app", FILE), WIDER);
    commit(cwd, "two");
    writeFileSync(join(cwd, "app", FILE), TIGHTER);
    expect(await readBump(cwd, "one two --spec app/spec")).toBe("minor");
    expect(await readBump(join(cwd, "app"), "HEAD~1")).toBe("major");
    expect(git(cwd, "status", "--porcelain")).toBe(` M app/${FILE}\n`);
    expect(readFileSync(join(cwd, "app", FILE), "utf8")).toBe(TIGHTER);
  });

  test("takes the same files from a ref as from a folder", async () => {
    const cwd = folder({
      "spec/é t/types.yml": Buffer.from("\ufefftypes: { Seat: { type: integer } }", "utf16le"),
      "spec/.drafts/v1.yaml": "[",
      "spec/node_modules/a/v1.yaml": "[",
      "spec/pnpm-lock.yaml": "[",
      "elsewhere/v1.yaml": TICKET_SPEC.replace("integer", "Seat"),
      "other.yaml": TICKET_SPEC.replace("Ticket", "Other"),
    });
    symlinkSync("../elsewhere", join(cwd, "spec/ticket"));
    symlinkSync("../other.yaml", join(cwd, "spec/other.yaml"));
    expect(await beltic(commit(cwd, "one"), "diff one")).toEqual({
      exitCode: 0,
      stdout: "No changes.\n",
      stderr: "",
    });
  });

  test("calls everything new at a ref without the spec folder, unless the ref says where it was", async () => {
    const cwd = commit(folder({ "old/ticket/v1.yaml": TICKET_SPEC }), "one");
    renameSync(join(cwd, "old"), join(cwd, "spec"));
    expect(await beltic(cwd, "diff one")).toEqual({
      exitCode: 0,
      stdout: "minor  ticket-v1: The credential is new.\n1 change. The bump is minor.\n",
      stderr: "There is no spec in spec at one.\n",
    });
    expect(await readBump(cwd, "one:old")).toBe("none");
    expect(await beltic(cwd, "diff spec one")).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining("is gone"),
    });
  });

  test("names the ref of a fault", async () => {
    const cwd = commit(folder({ [FILE]: "name: [" }), "one");
    writeFileSync(join(cwd, FILE), TICKET_SPEC);
    expect(await beltic(cwd, "diff one")).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/^one:spec\/ticket\/v1.yaml:1:/),
    });
  });

  test("takes a name that starts with a dash for a ref, and refuses one that is none", async () => {
    const cwd = commit(folder({ [FILE]: TICKET_SPEC }), "-one");
    expect(await readBump(cwd, "-- -one")).toBe("none");
    for (const name of ["--all", "gone", "", "HEAD\nHEAD", `HEAD:${FILE}`]) {
      expect(await beltic(cwd, ["diff", "--", name])).toEqual({
        exitCode: 2,
        stdout: "",
        stderr: `error: ${JSON.stringify(name)} is neither a folder nor a git ref.\n`,
      });
    }
  });

  test("says so outside a repository", async () => {
    expect(await beltic(project(TICKET_SPEC), "diff main")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('"main" is not a folder, and cannot be read as a git ref'),
    });
  });
});

describe("--changeset", () => {
  async function changesets(cwd, flags = "") {
    await beltic(cwd, `diff old --changeset ${flags}`);
    return readdirSync(join(cwd, ".changeset")).map((name) => ({
      name,
      text: readFileSync(join(cwd, ".changeset", name), "utf8"),
    }));
  }

  test("bumps the published packages that hold outputs, and not the root of their workspace", async () => {
    const cwd = project(TIGHTER, {
      "beltic.config.yaml":
        "outputs: { schemas: { dir: a/out }, types: { dir: b/src/out }, validators: { dir: c/out } }",
      "package.json": '{ "name": "root", "workspaces": ["*"] }',
      "a/package.json": '\ufeff{ "name": "@club/a" }',
      "b/package.json": '{ "name": "b" }',
      "b/src/package.json": '{ "type": "module" }',
      "c/package.json": '{ "name": "c", "private": true }',
    });
    expect((await changesets(cwd)).map(({ text }) => text)).toEqual([
      '---\n"@club/a": major\n"b": major\n---\n\nThe credential spec changed:\n\n- `ticket-v1/seat` (major): maximum changed from none to 500.\n',
    ]);
  });

  test("gives the same changes the same file, and keeps an edit to it", async () => {
    const cwd = project(WIDER, { "package.json": '{ "name": "club", "private": true }' });
    const [{ name, text }] = await changesets(cwd);
    expect(text).toMatch(/^---\n"club": minor\n---\n/);
    writeFileSync(join(cwd, ".changeset", name), "Reworded.");
    expect(await changesets(cwd, "--now 2031-01-01")).toEqual([{ name, text: "Reworded." }]);
    writeFileSync(join(cwd, FILE), TIGHTER);
    expect(await changesets(cwd)).toHaveLength(2);
  });

  test("bumps nothing without a package, and keeps the spec's text as text", async () => {
    const [{ text }] = await changesets(
      project(TICKET_SPEC.replace("gate: { type: string", 'gate: { type: string, pattern: "<b>*a*"'), {
        ".git": "",
      }),
    );
    expect(text).toMatch(/^---\n---\n/);
    expect(text).toContain('"&lt;b&gt;\\*a\\*"');
  });

  test("writes no file when nothing changed", async () => {
    const cwd = project(TICKET_SPEC);
    expect((await beltic(cwd, "diff old --changeset")).stderr).toBe("No changeset is needed.\n");
    expect(existsSync(join(cwd, ".changeset"))).toBe(false);
  });
});
