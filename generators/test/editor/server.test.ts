import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { CLUB, makeFolder } from "../project/folder.js";
import { startEditor } from "./client.js";

const FILE = "spec/club/v1.yaml";
const TYPO = CLUB.replace("string", "strng");
const SHARED = "types:\n  Level: { type: enum, values: [basic, gold] }\n";
const USES_SHARED = `${CLUB}  level: { type: Level, sensitivity: public }\n`;
const span = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });

it("marks faults and then contradictions as the text changes, with nothing saved", async () => {
  const editor = await startEditor(makeFolder({ [FILE]: CLUB }).cwd, { args: ["--stdio"] });
  await editor.open(FILE, TYPO);
  expect(await editor.waitForMarks(FILE, "unknown-name")).toMatchObject([
    { range: span(3, 16, 21), severity: 1 },
  ]);
  await editor.change(
    FILE,
    `${CLUB}rules:\n  - { id: nameless, severity: error, then: { name: { present: false } } }`,
  );
  await editor.waitForMarks(FILE, "impossible-credential");
  await editor.change(FILE, CLUB);
  await editor.waitForMarks(FILE);
});

it("answers each kind of question, in a file and a folder that were never saved", async () => {
  const editor = await startEditor(makeFolder({}).cwd);
  await editor.open("spec/é shared.yaml", SHARED);
  await editor.open(FILE, USES_SHARED);
  const position = { line: 4, character: 18 };
  expect(await editor.ask("definition", FILE, { position })).toEqual([
    { uri: editor.uri("spec/é shared.yaml"), range: span(1, 2, 7) },
  ]);
  expect(await editor.ask("completion", FILE, { position })).toContainEqual(
    expect.objectContaining({ label: "Level" }),
  );
  expect((await editor.ask("hover", FILE, { position })).contents.value).toBe("Level: enum");
  await editor.change(FILE, USES_SHARED.replace("Level", "Levél"));
  const [fix] = await editor.ask("codeAction", FILE, { range: span(4, 0, 0), context: { diagnostics: [] } });
  expect(fix.edit.changes).toEqual({ [editor.uri(FILE)]: [{ range: span(4, 17, 22), newText: "Level" }] });
});

it("marks a closed file that an edit breaks, and goes back to the saved text when the edit is dropped", async () => {
  const editor = await startEditor(makeFolder({ [FILE]: USES_SHARED, "spec/shared.yaml": SHARED }).cwd);
  await editor.open("spec/shared.yaml", SHARED.replace("Level", "Rank"));
  await editor.waitForMarks(FILE, "unknown-name");
  await editor.open(FILE, USES_SHARED);
  await editor.notify("didClose", "spec/shared.yaml");
  await editor.waitForMarks(FILE);
  await editor.change(FILE, TYPO);
  await editor.waitForMarks(FILE, "unknown-name");
  await editor.notify("didClose", FILE);
  await editor.waitForMarks(FILE);
});

it("asks the editor to watch files, and reads what changed on disk", async () => {
  const { cwd, write } = makeFolder({ [FILE]: USES_SHARED });
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const editor = await startEditor(cwd, { capabilities });
  await editor.open(FILE, USES_SHARED);
  await editor.waitForMarks(FILE, "unknown-name");
  expect(editor.registrations).toMatchObject([{ method: "workspace/didChangeWatchedFiles" }]);
  write("spec/shared.yaml", Buffer.from(`\uFEFF${SHARED.replaceAll("\n", "\r\n")}`, "utf16le"));
  await editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
  await editor.waitForMarks(FILE);
});

it("finds a spec by its config or by --spec, leaves other YAML alone, and runs no plug-in", async () => {
  const { cwd } = makeFolder({
    "a/beltic.config.yaml": "spec: .\nplugins: [{ module: ./plugin.mjs, dir: out }]",
    "a/plugin.mjs":
      'import { writeFileSync } from "node:fs"; writeFileSync(new URL("ran", import.meta.url), "");',
    "b/club.yaml": CLUB,
  });
  const editor = await startEditor(cwd, { args: ["--spec", "b"] });
  for (const path of ["a/beltic.config.yaml", "c/club.yaml"]) {
    await editor.open(path, "");
    expect(await editor.ask("completion", path, { position: { line: 0, character: 0 } })).toBeNull();
  }
  for (const path of ["a/club.yaml", "b/club.yaml"]) {
    await editor.open(path, TYPO);
    await editor.waitForMarks(path, "unknown-name");
  }
  expect(existsSync(join(cwd, "a/ran"))).toBe(false);
});

it("shows a config's fault, and starts work once that is mended", async () => {
  const { cwd, write } = makeFolder({ "beltic.config.yaml": "spek: spec" });
  const editor = await startEditor(cwd);
  await editor.open(FILE, TYPO);
  await vi.waitFor(() => expect(editor.messages).toEqual([expect.stringContaining('"spek"')]), 60_000);
  write("beltic.config.yaml", "spec: spec");
  await editor.notify("didSave", "beltic.config.yaml");
  await editor.waitForMarks(FILE, "unknown-name");
});

it("exits with 0 after a shutdown, and with 1 when the editor just goes", async () => {
  const { cwd } = makeFolder({});
  const [polite, abrupt] = [await startEditor(cwd), await startEditor(cwd)];
  for (const editor of [polite, abrupt]) {
    await editor.open(FILE, CLUB);
    await editor.waitForMarks(FILE);
  }
  await polite.connection.sendRequest("shutdown");
  await polite.connection.sendNotification("exit");
  abrupt.server.stdin.end();
  expect([await polite.exited, await abrupt.exited]).toEqual([0, 1]);
});
