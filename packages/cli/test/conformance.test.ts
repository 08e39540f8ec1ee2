import { describe, expect, test } from "vitest";
import { beltic, folder } from "./beltic.js";

const NOW = "2030-06-15T12:00:00Z";
const VALID = { valid: true, errors: [], warnings: [] };
const FINDINGS = [
  { code: "type", path: "/seat" },
  { code: "required", path: "/gate" },
];
const FIRST_RELEASE = {
  credential: "ticket-v1",
  cases: [{ rule: "seated", outcome: "passes", now: NOW, expected: VALID, credential: { seat: 1 } }],
};
const FILE = {
  ...FIRST_RELEASE,
  now: NOW,
  bases: { empty: {} },
  groups: [
    {
      from: 0,
      path: ["seat"],
      variants: [
        { about: "a decimal point", json: "1.0", strict: true },
        { about: "accents", value: "é", repeat: 2, errors: FINDINGS },
      ],
    },
    {
      from: "empty",
      patch: [{ path: ["rows", 0], value: 7 }],
      variants: [{ about: "rows", profile: "public", view: { rows: [7], seated: false } }],
    },
  ],
};
const RIGHT = [
  VALID,
  VALID,
  { valid: false, errors: FINDINGS.map((each) => ({ ...each, message: "Any." })).reverse(), warnings: [] },
  { view: { seated: false, rows: [7] } },
];

const NAME = "cases/ticket-v1.conformance.json";
const print = (answers) =>
  `console.log(${JSON.stringify(answers.map((each) => JSON.stringify(each)).join("\n"))});`;

function run(script, { flags = [], file = JSON.stringify(FILE), cases = "cases" } = {}) {
  const cwd = folder({ [NAME]: file, "cases/other.json": "", "port.cjs": script });
  return beltic(cwd, ["conformance", cases, ...flags, "--", process.execPath, "port.cjs"]);
}

describe("beltic conformance", () => {
  test("sends a line of ASCII for each case, and takes findings and keys in any order", async () => {
    const result = await run(`process.stderr.write(require("fs").readFileSync(0));${print(RIGHT)}`);
    const head = `{"action":"validate","type":"ticket-v1","now":"${NOW}","production":false`;
    expect(result).toEqual({
      exitCode: 0,
      stdout: "Ran 4 cases: 4 passed, 0 failed.\n",
      stderr: `${head},"strict":false,"credential":{"seat":1}}
${head},"strict":true,"credential":{"seat":1.0}}
${head},"strict":false,"credential":{"seat":"\\u00e9\\u00e9"}}
{"action":"disclose","type":"ticket-v1","now":"${NOW}","profile":"public","credential":{"rows":[7]}}
`,
    });
  });

  const WRONG = [
    { ...VALID, valid: false },
    VALID,
    { valid: false, errors: [FINDINGS[0], FINDINGS[0]], warnings: [{ code: "\u001b[2J", path: "" }] },
    { view: { rows: [], seated: 0, holder: "A" } },
  ];

  test("says what is wrong with each answer", async () => {
    expect(await run(print(WRONG))).toMatchObject({
      exitCode: 1,
      stdout: `ticket-v1: seated passes
  valid should be true
ticket-v1: /seat: accents
  missing error required at "/gate"
  unexpected error type at "/seat"
  unexpected warning \\u001b[2J at ""
ticket-v1: public view: rows
  the view has nothing at "/rows/0", and should have 7
  the view has 0 at "/seated", and should have false
  the view has "A" at "/holder", and should have nothing
Ran 4 cases: 1 passed, 3 failed.
`,
    });
  });

  test("gives each failure with its request in JSON", async () => {
    const { conforms, total, failures } = JSON.parse((await run(print(WRONG), { flags: ["--json"] })).stdout);
    expect([conforms, total, failures.length]).toEqual([false, 4, 3]);
    expect(failures[0]).toMatchObject({ type: "ticket-v1", expected: VALID, answer: WRONG[0] });
    expect(JSON.parse(failures[0].request).credential).toEqual({ seat: 1 });
  });

  test("reads a file from the first release, in UTF-16, and an answer with a BOM and CRLF", async () => {
    const file = Buffer.from(`\ufeff${JSON.stringify(FIRST_RELEASE)}\r\n`, "utf16le");
    const script = `process.stdout.write('\\ufeff${JSON.stringify(VALID)}\\r\\n\\r\\n')`;
    expect((await run(script, { file, cases: NAME })).stdout).toBe("Ran 1 case: 1 passed, 0 failed.\n");
  });

  test.each([
    ["dies", `${print([VALID])}process.exitCode = 3`, "exited with 3, and gave no answer to case 2 of 4"],
    ["answers nothing", "", "exited with 0, and gave no answer to case 1 of 4 (ticket-v1: seated passes)"],
    ["prints a log", 'console.log("Starting")', "The command printed: Starting"],
    ["gives findings without places", print([{ ...VALID, errors: ["type"] }]), "{ code, path }"],
    ["gives findings for a view", print([VALID, VALID, VALID, VALID]), "{ view }"],
    ["prints without end", 'process.stdout.write("a".repeat(5e6))', "a line of more than 4 MB"],
    ["answers too often", print([...RIGHT, VALID]), "After its last answer, the command printed"],
    [
      "fails at the end",
      `${print(RIGHT)}process.exitCode = 1`,
      "After its last answer, the command exited with 1",
    ],
  ])("stops at a command that %s", async (_, script, message) => {
    expect(await run(script)).toEqual({ exitCode: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("stops at a command that stalls", async () => {
    const { exitCode, stderr } = await run("setInterval(() => {}, 1000)", { flags: ["--timeout", "0.2"] });
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining("printed no line for 0.2 s")]);
  });

  test("names a command that is missing", async () => {
    const result = await beltic(folder({ [NAME]: JSON.stringify(FILE) }), "conformance cases -- ./port");
    expect(result).toMatchObject({
      exitCode: 2,
      stderr: "error: Cannot start ./port: no such file or directory.\n",
    });
  });

  test.each([
    [{ cases: "nowhere" }, "Cannot read nowhere: no such file or directory."],
    [{ cases: "." }, "holds no file that ends in .conformance.json"],
    [{ file: "{" }, "is not a conformance file: it is not JSON"],
    [{ file: '{"credential":"a","cases":[{}]}' }, "/cases/0 must have required property"],
    [{ file: '{"credential":"a","cases":[]}' }, "holds no case"],
    [{ file: JSON.stringify({ ...FILE, bases: {} }) }, "/groups/1/from names no base and no case"],
    [{ flags: ["--timeout", "soon"] }, "The time limit must be a number of seconds above 0."],
  ])("refuses %j", async (options, message) => {
    expect(await run("", options)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  });
});
