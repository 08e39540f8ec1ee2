import { Readable, Writable } from "node:stream";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { beltic, developer, folder, input, jsonLines, recorder, TICKET_SPEC } from "./beltic.js";

const good = JSON.stringify(developer);
const bad = JSON.stringify({ ...developer, entityType: "Corporation" });
const tickets = (files = {}) => folder({ "spec/ticket/v1.yaml": TICKET_SPEC, ...files });

describe("beltic validate", () => {
  test("works out the type of a valid credential, and counts it", async () => {
    expect(await beltic(folder({ "a.json": good }), "validate a.json")).toEqual({
      exitCode: 0,
      stdout: "Checked 1 credential (developer-v1): 1 valid, 0 invalid, 0 warnings.\n",
      stderr: "",
    });
  });

  test.each([
    ["a byte-order mark", `\uFEFF${bad}`],
    ["UTF-16", Buffer.from(`\uFEFF${bad}`, "utf16le")],
    ["YAML", stringify(JSON.parse(bad))],
    ["JSON Lines", `${bad}\n${bad}\n`],
    ["an array", `[${bad}]`],
  ])("finds in %s what it finds in plain JSON", async (_, content) => {
    const { stdout } = await beltic(folder({ "a.json": bad, b: content }), "validate a.json b --json");
    const [plain, ...others] = jsonLines(stdout).map(({ errors }) =>
      errors.map(({ code, path, message }: Record<string, string>) => ({ code, path, message })),
    );
    expect(plain).toMatchObject([{ code: "enum", path: "/entityType" }]);
    expect(new Set(others.map((errors) => JSON.stringify(errors)))).toEqual(new Set([JSON.stringify(plain)]));
  });

  test("prints every finding once, in the file's order, with line and column", async () => {
    const cwd = tickets({ "a.yaml": "boughtOn: 2020-01-01\nseat: front\nholder: A\nrow: 1\n" });
    const { exitCode, stdout } = await beltic(cwd, "validate a.yaml --spec spec --type ticket-v1");
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^a\.yaml:1:1: warning: .+ \[bought-recently, T-1\]$/),
      expect.stringMatching(/^a\.yaml:2:1: error: .+ \[type\]$/),
      expect.stringMatching(/^a\.yaml:4:1: error: .+ \[unknown-field\]$/),
      "Checked 1 credential (ticket-v1): 0 valid, 1 invalid, 1 warning.",
      "",
    ]);
    expect(exitCode).toBe(1);
  });

  test("--json prints a line for each credential, and moves the count to standard error", async () => {
    const { exitCode, stdout, stderr } = await beltic(
      folder(),
      "validate - --json",
      input(`${good}\n{"a":1,"a":2}\n${bad}\n`),
    );
    expect(jsonLines(stdout)).toMatchObject([
      { file: "-", line: 1, type: "developer-v1", valid: true, errors: [], warnings: [] },
      { line: 2, type: null, valid: false, errors: [{ code: "duplicate-key", line: 2, column: 8 }] },
      {
        line: 3,
        valid: false,
        errors: [{ path: "/entityType", line: 3, column: bad.indexOf('"entityType"') + 1 }],
      },
    ]);
    expect([exitCode, stderr]).toEqual([
      1,
      "Checked 3 credentials (developer-v1): 1 valid, 2 invalid, 0 warnings.\n",
    ]);
  });

  test("places a finding inside an envelope", async () => {
    const text =
      '{ "type": ["VerifiableCredential"],\n  "credentialSubject": { "holder": "A",\n    "seat": "1" } }';
    const { stdout } = await beltic(tickets(), "validate - --spec spec --json", input(text));
    expect(JSON.parse(stdout).errors).toMatchObject([
      { path: "/credentialSubject/seat", line: 3, column: 5 },
    ]);
  });

  test.each([
    ["seat: 1\nboughtOn: 2026-01-01", "", 0],
    ["seat: 1\nboughtOn: 2026-01-01", "--strict", 1],
    ["seat: 1\nboughtOn: 2026-01-01", "--strict --now 2026-01-15", 0],
    ["seat: 100", "", 0],
    ["seat: 100", "--production", 1],
  ])("judges %j with %j as exit %i", async (text, flags, expected) => {
    const { exitCode } = await beltic(
      tickets(),
      `validate - --spec spec ${flags}`,
      input(`holder: A\n${text}`),
    );
    expect(exitCode).toBe(expected);
  });

  test("says when it cannot tell the type, and checks against the one that is named", async () => {
    const cwd = tickets({
      "spec/pass/v1.yaml": TICKET_SPEC.replace("Ticket", "Pass"),
      "a.json": '{"seat":1}',
    });
    const validate = (flags = "") => beltic(cwd, `validate a.json --spec spec ${flags}`);
    expect((await validate()).stdout).toMatch(/^a\.json:1:1: error: .+--type.+\[unknown-type\]/);
    for (const type of ["pass-v1", "Pass"]) {
      expect((await validate(`--type ${type}`)).stdout).toMatch(/\[required\]\n.+\(pass-v1\)/);
    }
    expect(await validate("--type pas")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("pass-v1, ticket-v1"),
    });
  });

  test("reads the data files under a folder in order, but not hidden ones or node_modules", async () => {
    const names = ["b.json", "a/z.YML", "c.jsonl", "notes.txt", ".hidden.json", "node_modules/x.json"];
    const cwd = folder(Object.fromEntries(names.map((name) => [`in/${name}`, good])));
    const { stdout } = await beltic(cwd, "validate in --json");
    expect(jsonLines(stdout).map(({ file }) => file)).toEqual(["in/a/z.YML", "in/b.json", "in/c.jsonl"]);
  });

  test("exits with 2 for a missing file or an empty folder, and still checks the rest", async () => {
    expect(
      await beltic(folder({ "a.json": good, "none/a.txt": "" }), "validate gone.json none a.json"),
    ).toEqual({
      exitCode: 2,
      stdout:
        "Checked 1 credential (developer-v1): 1 valid, 0 invalid, 0 warnings. 2 paths could not be read.\n",
      stderr:
        "error: Cannot read gone.json: no such file or directory.\n" +
        "error: The folder none holds no JSON, JSON Lines or YAML file.\n",
    });
  });

  test("reports a broken --spec as a finding, on standard error", async () => {
    const cwd = folder({ "spec/ticket/v1.yaml": TICKET_SPEC.replace("integer", "integr") });
    expect(await beltic(cwd, "validate - --spec spec")).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringMatching(/^spec\/ticket\/v1\.yaml:5:17/),
    });
  });

  test.each(["", "--json"])("lets no file name or key drive the terminal (%s)", async (flag) => {
    const cwd = folder({ "in/\u001b[2J.json": JSON.stringify({ ...developer, "\u009b2J\u202e": 1 }) });
    const { stdout } = await beltic(cwd, `validate in ${flag}`);
    expect(stdout).toContain("\\u001b[2J.json");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe("a long batch", () => {
  function batch(line: string, length: number) {
    const source = { read: 0, stdin };
    async function* stdin() {
      for (; source.read < length; source.read++) yield Buffer.from(`${line}\n`);
    }
    return source;
  }
  const failing = (code: string) =>
    new Writable({ write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })) });

  test("is read no faster than its results are taken", async () => {
    const source = batch(good, 1000);
    let written = 0;
    let lead = 0;
    const stdout = new Writable({
      write(_chunk, _encoding, done) {
        lead = Math.max(lead, source.read - written++);
        setImmediate(done);
      },
    });
    await beltic(folder(), "validate - --json", { stdin: source.stdin, stdout });
    expect(written).toBe(1000);
    expect(lead).toBeLessThan(100);
  });

  test("ends quietly when the reader has gone and the exit code is settled", async () => {
    const { stdin } = batch(bad, Number.POSITIVE_INFINITY);
    expect(await beltic(folder(), "validate -", { stdin, stdout: failing("EPIPE") })).toMatchObject({
      exitCode: 1,
      stderr: "",
    });
  });

  test("is not called valid because the reader left before the invalid credential", async () => {
    const stdin = () => Readable.from([Buffer.from(`${good}\n${good}\n${bad}`)]);
    expect((await beltic(folder(), "validate - --json", { stdin, stdout: failing("EPIPE") })).exitCode).toBe(
      1,
    );
  });

  test("fails when its results cannot be saved", async () => {
    const result = await beltic(folder(), "validate - --json", { ...input(good), stdout: failing("ENOSPC") });
    expect(result).toMatchObject({ exitCode: 2, stderr: "error: Cannot write the output: ENOSPC.\n" });
  });

  test.each([
    [true, "\r\u001b[KChecked 1 credential…\r\u001b[KChecked 2 credentials…\r\u001b[K"],
    [false, ""],
  ])("shows progress, and erases it, only on a terminal (%s)", async (isTTY, expected) => {
    const stderr = Object.assign(recorder(), { isTTY });
    let seconds = 0;
    await beltic(folder(), "validate -", {
      stdin: batch(good, 2).stdin,
      stderr,
      now: () => new Date(1000 * seconds++),
    });
    expect(stderr.text).toBe(expected);
  });
});
