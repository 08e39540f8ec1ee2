import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { beltic, folder, input } from "./beltic.js";

const OUT = "spec/ticket/v1.yaml";
const IMPORT = `import ticket.json --out ${OUT}`;
const schema = (properties: object, rest: object = {}) =>
  JSON.stringify({ type: "object", properties, ...rest }, null, 2);
const TICKET = schema(
  { seat: { $ref: "#/$defs/seat" }, holder: { type: "string", pattern: "^did\\:" } },
  {
    required: ["seat"],
    $defs: { seat: { type: "integer", exclusiveMinimum: 0 } },
    dependentRequired: { seat: ["holder"] },
  },
);
const written = (cwd: string) => readFileSync(join(cwd, OUT), "utf8");

it("writes a readable spec that lints and generates", async () => {
  const cwd = folder({ "ticket.json": TICKET });
  const { exitCode, stdout, stderr } = await beltic(cwd, IMPORT);
  expect([exitCode, stdout]).toEqual([0, `Wrote Ticket to ${OUT}. It keeps the schema's verdicts.\n`]);
  expect(stderr).toContain("#/properties/holder/pattern");
  expect(written(cwd)).toMatchInlineSnapshot(`
    "name: Ticket
    version: 1.0.0
    nullable: false
    open: true

    fields:
      seat:
        type: Seat
        required: true
        sensitivity: restricted # Review: the schema does not say.

      holder:
        type: string
        pattern: "^did:"
        sensitivity: restricted # Review: the schema does not say.

    rules:
      - id: holder-is-valid
        severity: error
        then: { holder: { present: true } }

    types:
      Seat: { type: integer, minimum: 1 }
    "
  `);
  expect((await beltic(cwd, "lint")).exitCode).toBe(0);
  expect((await beltic(cwd, "generate --out out")).exitCode).toBe(0);
});

it("gives the same spec for UTF-16 with CRLF, and for standard input", async () => {
  const [plain, saved, piped] = [
    folder({ "ticket.json": TICKET }),
    folder({ "ticket.json": Buffer.from(`\ufeff${TICKET.replaceAll("\n", "\r\n")}`, "utf16le") }),
    folder(),
  ];
  await Promise.all([
    beltic(plain, IMPORT),
    beltic(saved, IMPORT),
    beltic(piped, `import - --name Ticket --out ${OUT}`, input(TICKET)),
  ]);
  expect([written(saved), written(piped)]).toEqual([written(plain), written(plain)]);
});

it("follows references to local files, and lists the others by file and pointer", async () => {
  const cwd = folder({
    "ticket.json": schema(
      {
        a: { $ref: "https://schemas.example/my%20parts/seat.yaml#row" },
        b: { $ref: "missing.json" },
        c: { $ref: "https://other.example/c.json" },
      },
      { $id: "https://schemas.example/ticket.json" },
    ),
    "my parts/seat.yaml": "$defs:\n  row: { $anchor: row, type: list, $ref: letter.json }",
    "my parts/letter.json": '{ "enum": ["A", "B"] }',
  });
  const { lost } = JSON.parse((await beltic(cwd, `${IMPORT} --json`)).stdout);
  expect(lost).toMatchObject([
    { file: "my parts/seat.yaml", pointer: "/$defs/row/type" },
    { pointer: "/properties/b/$ref" },
    { pointer: "/properties/c/$ref" },
  ]);
  expect(written(cwd)).toContain("values: [ A, B ]");
});

it("reads the URLs that --map names from files and folders", async () => {
  const cwd = folder({
    "ticket.json": schema({
      a: { $ref: "https://a.example/row?v=1" },
      b: { $ref: "https://b.example/v1/gate.json" },
    }),
    "row.json": '{ "enum": ["A", "B"] }',
    "vendor/gate.json": '{ "enum": ["North", "South"] }',
  });
  const { stdout } = await beltic(
    cwd,
    `${IMPORT} --map https://a.example/row?v=1=row.json --map https://b.example/v1=vendor`,
  );
  expect(stdout).toContain("It keeps the schema's verdicts.");
  expect(written(cwd)).toMatch(/\[ A, B \].*\[ North, South \]/s);
});

it.each([
  ["takes URL=PATH", "https://a.example/"],
  ["must be a whole URL", "a.example=."],
  ["no such file", "https://a.example/=missing"],
  ["twice", "urn:a=. --map urn:a=ticket.json"],
])("refuses a bad --map: %s", async (message, pair) => {
  const cwd = folder({ "ticket.json": TICKET });
  expect(await beltic(cwd, `${IMPORT} --map ${pair}`)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(message),
  });
});

it("overwrites a file only with --force", async () => {
  const cwd = folder({ "ticket.json": TICKET, [OUT]: "mine" });
  expect(await beltic(cwd, IMPORT)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(written(cwd)).toBe("mine");
  await beltic(cwd, `${IMPORT} --force`);
  expect(written(cwd)).toContain("name: Ticket");
});

it.each([
  ["holds no schema", ""],
  ["ticket.json:2:1", '{ "type": "object",\n"type": "object" }'],
  ["describes no object", '{ "type": "string" }'],
  ["Is it a schema?", '{ "seat": 1 }'],
  ["limit of 1 MB", schema({}, { description: "x".repeat(1_000_000) })],
])("says %s, and writes nothing", async (message, content) => {
  const cwd = folder({ "ticket.json": content });
  expect(await beltic(cwd, IMPORT)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(join(cwd, OUT))).toBe(false);
});
