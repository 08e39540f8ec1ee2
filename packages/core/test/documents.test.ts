import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { type Document, isFault, MAX_BYTES, parseSingleDocument, readDocuments } from "../src/documents.js";

async function entries(name: string, content: string | Buffer, chunkSize = 65_536) {
  const bytes = Buffer.from(content);
  const chunks = [];
  for (let start = 0; start < bytes.length; start += chunkSize)
    chunks.push(bytes.subarray(start, start + chunkSize));
  const found = [];
  for await (const entry of readDocuments(name, Readable.from(chunks))) found.push(entry);
  return found;
}

/** Each value, or `code@line:column` for a fault. */
const read = async (...args: Parameters<typeof entries>) =>
  (await entries(...args)).map((entry) =>
    isFault(entry) ? `${entry.code}@${entry.line}:${entry.column}` : entry.value,
  );

const first = { name: "Zoë 🎫", on: "2030-01-31", country: "NO", tags: ['a "b" \\', "{[,:"] };
const second = { name: "B", nested: { list: [{ n: 1 }, { n: 2 }] } };
const compact = (value: unknown) => JSON.stringify(value);
const pretty = (value: unknown) => JSON.stringify(value, null, 2);

const LAYOUTS = {
  "an array": (values: object[]) => pretty(values),
  "an array on one line": (values: object[]) => compact(values),
  "an array with an item a line": (values: object[]) => `[\n${values.map(compact).join(",\n")}\n]`,
  "an array without indentation": (values: object[]) => pretty(values).replace(/^ +/gm, ""),
  "JSON Lines": (values: object[]) => `${values.map(compact).join("\n\n")}\n`,
  "JSON values in a row": (values: object[]) => values.map(pretty).join("\n"),
  "YAML documents": (values: object[]) =>
    `# export\n${values.map((value) => `---\n${stringify(value)}`).join("")}`,
  "a YAML list": (values: object[]) => stringify(values),
};
const ENCODINGS = {
  plain: (text: string) => Buffer.from(text),
  "BOM and CRLF": (text: string) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16LE": (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16BE with no BOM": (text: string) => Buffer.from(text, "utf16le").swap16(),
};

describe("a file as people save it", () => {
  test.each(Object.entries(LAYOUTS))(
    "%s reads the same in any encoding and under any name",
    async (_, write) => {
      for (const [encoding, encode] of Object.entries(ENCODINGS)) {
        for (const name of ["a.json", "a.jsonl", "a.YAML", "a.txt", "-"]) {
          expect(await read(name, encode(write([first, second]))), `${name}, ${encoding}`).toEqual([
            first,
            second,
          ]);
        }
      }
    },
  );

  test("values and their lines do not depend on where the chunks of a long file end", async () => {
    const values = fc.array(
      fc.record({ text: fc.string({ unit: "grapheme" }), more: fc.array(fc.string()) }),
      { minLength: 1 },
    );
    const layouts = fc.constantFrom(...Object.values(LAYOUTS));
    const encodings = fc.constantFrom(...Object.values(ENCODINGS));
    await fc.assert(
      fc.asyncProperty(
        values,
        layouts,
        encodings,
        fc.integer({ min: 1, max: 9 }),
        async (some, write, encode, size) => {
          const all = [second, { padding: "x".repeat(66_000) }, ...some];
          const bytes = encode(write(all));
          const tail = bytes.length - encode(write(some)).length;
          const chunks = [bytes.subarray(0, tail)];
          for (let start = tail; start < bytes.length; start += size)
            chunks.push(bytes.subarray(start, start + size));
          const found = [];
          for await (const entry of readDocuments("-", Readable.from(chunks))) found.push(entry);
          expect(found.map((entry) => (entry as Document).value)).toEqual(all);
          const places = (list: typeof found) => list.map(({ line, column }) => [line, column]);
          expect(places(found)).toEqual(places(await entries("-", write(all), 1e9)));
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  test("files that were joined keep no byte-order mark", async () => {
    expect(await read("a.jsonl", '\uFEFF{"a":1}\n\uFEFF{"a":2}\n')).toEqual([{ a: 1 }, { a: 2 }]);
  });

  test("YAML keeps dates and country codes as text, whatever version or tag it names", async () => {
    const text = "%YAML 1.1\n---\non: 2030-01-31\nat: !!timestamp 2030-01-31\ncountry: NO\n...\n";
    expect(await read("a.yaml", text)).toEqual([{ on: "2030-01-31", at: "2030-01-31", country: "NO" }]);
  });

  test("the items of a YAML list can merge an earlier one", async () => {
    const text = "- &base\n  a: 1\n  b: 1\n- b: 2\n  <<: *base\n";
    expect(await read("a.yaml", text)).toEqual([
      { a: 1, b: 1 },
      { a: 1, b: 2 },
    ]);
  });

  test.each([
    ["a.json", '{"__proto__": {"admin": true}}'],
    ["a.yaml", "__proto__: { admin: true }"],
    ["a.yaml", "<<: { __proto__: { admin: true } }"],
  ])("a __proto__ key in %s stays data", async (name, text) => {
    const [value] = await read(name, text);
    expect(Object.keys(value as object)).toEqual(["__proto__"]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });
});

describe("a malformed file", () => {
  test.each([
    ["a trailing comma", "a.json", '{\n  "a": "SECRET",\n}', "syntax@3:1"],
    ["a missing comma", "a.json", '{\n  "a": 1\n  "b": "SECRET"\n}', "syntax@3:3"],
    ["a bare word", "a.json", '{\n  "a": SECRET\n}', "syntax@2:8"],
    ["a lost quote", "a.json", '{\n  "a": "SECRET,\n  "b": 1\n}', "syntax@2:8"],
    ["a comment", "a.json", '{\n  // SECRET\n  "a": 1\n}', "syntax@2:3"],
    ["one brace too many", "a.json", '{\n  "a": 1 },\n  "b": "SECRET",\n  "c": {}\n}', "syntax@2:11"],
    ["a cut-off end", "a.json", '{\n  "a": "SECRET"\n', "syntax@2:16"],
    ["a repeated key", "a.json", '{\n  "a": { "b": 1,\n    "\\u0062": "SECRET" }\n}', "duplicate-key@3:5"],
    ["a repeated key", "a.yaml", "a: 1\nb: 2\n'a': SECRET\n", "duplicate-key@3:1"],
    ["a tab", "a.yaml", "a:\n\tb: SECRET\n", "syntax@2:1"],
    ["an unknown alias", "a.yaml", "a: *SECRET\n", "syntax@1:4"],
    ["an alias of itself", "a.yaml", "a: &SECRET [*SECRET]\n", "syntax@1:13"],
    ["a legacy code page", "a.json", Buffer.from('{\n  "a": "SECRET é"\n}', "latin1"), "encoding@2:16"],
    ["compression", "a.json", gzipSync(pretty([first, second])), "encoding@1:1"],
    ["nothing in it", "a.json", " \n", "empty@1:1"],
    ["an empty array", "a.json", "[]", "empty@1:1"],
    ["only comments", "a.yaml", "# SECRET\n---\n", "empty@1:1"],
  ])("with %s (%s) gives one fault, at its place, that quotes nothing", async (_, name, content, fault) => {
    expect(await read(name, content)).toEqual([fault]);
    expect(JSON.stringify(await entries(name, content))).not.toContain("SECRET");
  });

  test.each([
    ["a cut-off line", '{"a":1}\n{"a":\n{"a":3}\n', "syntax@2:6"],
    ["a line in a legacy code page", Buffer.from('{"a":1}\n{"é":2}\n{"a":3}\n', "latin1"), "encoding@2:3"],
    ["an item that lacks a brace", '[\n  {"a":1},\n  {"a":2,\n  {"a":3}\n]', "syntax@3:10"],
    ["an item with a brace too many", '[\n  {"a":1},\n  {"a":2}},\n  {"a":3}\n]', "syntax@3:10"],
    ["a missing comma", '[{"a":1} {"a":3}]', "syntax@1:10"],
    ["a doubled comma", '[{"a":1},,{"a":3}]', "syntax@1:10"],
    ["a broken YAML document", "a: 1\n---\na: b: c\n---\na: 3\n", "syntax@3:4"],
    ["a broken YAML item", "- a: 1\n- a: b: c\n- a: 3\n", "syntax@2:6"],
  ])("%s loses none of its neighbours", async (_, content, fault) => {
    expect(await read("-", content)).toEqual([{ a: 1 }, fault, { a: 3 }]);
  });

  test("a bad first line does not hide that the rest is JSON Lines", async () => {
    expect(await read("-", 'name: export\n{"a":1}\n{"a":2}\n')).toEqual(["syntax@1:1", { a: 1 }, { a: 2 }]);
  });

  test("an array that ends between two items is not taken for a whole one", async () => {
    expect(await read("a.json", '[{"a":1},')).toEqual([{ a: 1 }, "syntax@1:10"]);
    expect(await read("a.json", '[{"a":1}')).toEqual([{ a: 1 }, "syntax@1:9"]);
  });

  test("damaged JSON is never read without a fault", async () => {
    const text = pretty([first, second]);
    await fc.assert(
      fc.asyncProperty(
        fc.nat(text.length - 1),
        fc.constantFrom("", ...'{}[]",:x\\'),
        async (index, character) => {
          const damaged = text.slice(0, index) + character + text.slice(index + 1);
          let wellFormed = true;
          try {
            JSON.parse(damaged);
          } catch {
            wellFormed = false;
          }
          expect((await entries("a.json", damaged)).some(isFault)).toBe(!wellFormed);
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("text that was pasted", () => {
  test.each([
    ["no-break space", "a.yaml", "a:\u00a01\nb: 2\n", 1, 3],
    ["no-break space", "-", "a: 1\nb:\u00a02\n", 2, 3],
    ["no-break space", "a.yaml", 'a: 1\n"b":\u00a02\n', 2, 5],
    ["no-break space", "a.yaml", "a:\n\u00a0\u00a0b: 2\n", 2, 1],
    ["no-break space", "a.json", '{\n  "a":\u00a01\n}', 2, 7],
    ["no-break space", "a.json", '{\n\u00a0\u00a0"a": 1\n}', 2, 1],
    ["no-break space", "a.json", '[\n\u00a0\u00a0{ "a": 1 }\n]', 2, 1],
    ["Markdown code fence", "a.yaml", "```yaml\na: 1\n```\n", 1, 1],
    ["Markdown code fence", "-", "```yaml\na: 1\n```\n", 1, 1],
    ["Markdown code fence", "a.json", 'Here it is\n```json\n{\n  "a": 1\n}\n```\n', 2, 1],
    ["Markdown code fence", "a.json", '{\n  "a": 1\n}\n```\n', 4, 1],
  ])("has its %s named once, in %s holding %j", async (cause, name, text, line, column) => {
    const fault = { code: "syntax", message: expect.stringContaining(cause), line, column };
    expect((await entries(name, text)).filter(isFault)).toEqual([fault]);
    expect(parseSingleDocument(text)).toEqual(fault);
  });

  test.each([
    ["a.json", '{ "a": "Note:\u00a0this", "b": "```\\n" }'],
    ["a.yaml", "a: Note:\u00a0this\nb: |\n  ```\n"],
  ])("keeps the no-break spaces and fences of its values, in %s", async (name, text) => {
    expect(await read(name, text)).toEqual([{ a: "Note:\u00a0this", b: "```\n" }]);
  });

  test.each([
    ['[{ "a": 1 }]', { value: { a: 1 } }],
    ["- a: 1", { value: { a: 1 } }],
    ['[{ "a": 1 },\n{}]', { code: "syntax", line: 2 }],
    ["a: 1\n---\na: 2", { code: "syntax", line: 3 }],
    ["# nothing", { code: "empty" }],
  ])("must hold a single value: %j", (text, result) => {
    expect(parseSingleDocument(text)).toMatchObject(result);
  });
});

describe("the limits", () => {
  const nested = (depth: number) => `{"a":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  const sized = (bytes: number) => compact({ a: "x".repeat(bytes - 8) });

  test.each(["a.json", "a.yaml"])("%s may be 64 levels deep and no deeper", async (name) => {
    expect(await read(name, nested(64))).toEqual([JSON.parse(nested(64))]);
    for (const depth of [65, 200_000])
      expect(await entries(name, nested(depth))).toMatchObject([{ code: "too-deep" }]);
  });

  test("a credential may take 1 MB, counted in bytes, and no more", async () => {
    expect(await read("a.json", sized(MAX_BYTES))).toEqual([JSON.parse(sized(MAX_BYTES))]);
    expect(await read("a.json", sized(MAX_BYTES).replace("x", "é"))).toEqual(["too-large@1:1"]);
  });

  test.each(Object.entries(LAYOUTS))("%s goes on after a credential that is too large", async (_, write) => {
    const found = await read("-", write([first, { a: "x".repeat(2 * MAX_BYTES) }, second]));
    expect(found).toEqual([first, expect.stringMatching(/^too-large@/), second]);
  });

  test.each(Object.entries(LAYOUTS))("%s may hold more than 1 MB of credentials", async (_, write) => {
    const values = Array.from({ length: 30 }, (_, n) => ({ n, text: "x".repeat(50_000) }));
    expect(await read("-", write(values))).toEqual(values);
  });

  test("a credential with no end is refused once it passes the limit", async () => {
    async function* endless() {
      yield Buffer.from('{"a":"');
      while (true) yield Buffer.alloc(65_536, "x");
    }
    expect((await readDocuments("-", endless()).next()).value).toMatchObject({ code: "too-large" });
  });

  test("an alias bomb is refused", async () => {
    const levels = Array.from({ length: 20 }, (_, n) => `l${n + 1}: &l${n + 1} [${`*l${n}, `.repeat(9)}]`);
    expect(await entries("a.yaml", ["l0: &l0 x", ...levels].join("\n"))).toMatchObject([
      { code: "too-large" },
    ]);
  });
});

test.each([
  ["a.json", '[{}, {\n  "a/b": [1,\n    { "c": 2 }]\n}]', { line: 1, column: 6 }],
  ["a.yaml", "- {}\n- a/b:\n    - 1\n    - c: 2\n", { line: 2, column: 3 }],
])("a pointer into %s leads to its key, or to the parent of what is missing", async (name, text, start) => {
  const document = (await entries(name, text))[1] as Document;
  expect(document.locate("/a~1b/1/c")).toEqual({ line: start.line + 2, column: 7 });
  expect(document.locate("/missing/part")).toEqual(start);
});
