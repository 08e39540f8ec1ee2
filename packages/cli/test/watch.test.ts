import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { beltic, folder, recorder, TICKET_SPEC } from "./beltic.js";

const FILE = "spec/ticket/v1.yaml";
const described = (words) => `${TICKET_SPEC}description: ${words}\n`;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

async function watching(files = {}) {
  const cwd = folder({ [FILE]: TICKET_SPEC, ...files });
  const [stdout, stderr, controller] = [recorder(), recorder(), new AbortController()];
  const ended = beltic(cwd, "generate --watch", { stdout, stderr, interruption: () => controller.signal });
  const stop = () => {
    controller.abort();
    return ended;
  };
  onTestFinished(stop);
  await eventually(() => expect(stderr.text).toContain("Watching"));
  const at = (path) => join(cwd, path);
  return {
    cwd,
    at,
    stdout,
    stop,
    write(path, text) {
      mkdirSync(dirname(at(path)), { recursive: true });
      writeFileSync(at(path), text);
    },
    shows: (words, id = "ticket-v1") =>
      eventually(() => expect(readFileSync(at(`generated/docs/${id}.md`), "utf8")).toContain(words)),
    complains: (words) => eventually(() => expect(stderr.text).toContain(words)),
  };
}

test("starts on a broken spec, and keeps the outputs through another", async () => {
  const { write, shows, complains, stop } = await watching({ [FILE]: "name: [" });
  write(FILE, described("Mended"));
  await shows("Mended");
  write(FILE, TICKET_SPEC.replace("integer", "integr"));
  await complains('Did you mean "integer"');
  await shows("Mended");
  expect((await stop()).exitCode).toBe(0);
});

test("follows one atomic save after another, and rewrites only what changed", async () => {
  const { write, at, shows } = await watching({ "spec/pass/v1.yaml": TICKET_SPEC.replace("Ticket", "Pass") });
  const { ino } = statSync(at("generated/docs/pass-v1.md"));
  for (const words of ["Alpha", "Bravo", "Delta"]) {
    write(`${FILE}.tmp`, described(words));
    renameSync(at(`${FILE}.tmp`), at(FILE));
    await shows(words);
  }
  expect(statSync(at("generated/docs/pass-v1.md")).ino).toBe(ino);
});

test("builds once for a burst of saves", async () => {
  const { write, shows, stdout, stop } = await watching();
  for (let save = 1; save <= 20; save++) write(FILE, described(`Save ${save}`));
  await shows("Save 20");
  await stop();
  expect(stdout.text.match(/files changed/g)).toHaveLength(2);
});

test("follows folders that come and go", async () => {
  const { write, at, shows } = await watching();
  for (const words of ["Alpha", "Bravo"]) {
    write("spec/club/pass/v1.yaml", described(words).replace("Ticket", "Pass"));
    await shows(words, "club-pass-v1");
  }
  rmSync(at("spec/club"), { recursive: true });
  await eventually(() => expect(existsSync(at("generated/docs/club-pass-v1.md"))).toBe(false));
});

test("follows the spec folder when it is swapped, or removed and put back", async () => {
  const { write, at, shows, complains } = await watching({ "next/ticket/v1.yaml": described("Swapped") });
  renameSync(at("spec"), at("old"));
  renameSync(at("next"), at("spec"));
  await shows("Swapped");
  write(FILE, described("Edited"));
  await shows("Edited");
  rmSync(at("spec"), { recursive: true });
  await complains("Cannot read the spec folder");
  cpSync(at("old"), at("spec"), { recursive: true });
  write(FILE, described("Back"));
  await shows("Back");
});

test("leaves what a fresh run would write, after a shared type or the vocabulary changes", async () => {
  const types = (maximum) => `types: { Seat: { type: integer, maximum: ${maximum} } }`;
  const { cwd, write, shows, stop } = await watching({
    [FILE]: TICKET_SPEC.replace("integer", "Seat"),
    "spec/pass/v1.yml": TICKET_SPEC.replace("Ticket", "Pass"),
    "spec/types.yaml": types(500),
  });
  write("spec/vocabulary.yaml", "profiles: { usher: { sees: [public] } }");
  await shows("usher");
  write("spec/types.yaml", types(777));
  await shows("777");
  await stop();
  expect((await beltic(cwd, "generate --check")).stdout).toMatch(/^0 files out of date/);
});

test("refuses a folder that is not there, and --check", async () => {
  const host = { interruption: () => new AbortController().signal };
  expect((await beltic(folder(), "generate --watch", host)).exitCode).toBe(2);
  expect((await beltic(folder({ [FILE]: TICKET_SPEC }), "generate --watch --check", host)).exitCode).toBe(2);
});

test("ends with 0 on Ctrl-C", async () => {
  const command = fileURLToPath(new URL("../bin/beltic.js", import.meta.url));
  const child = spawn(process.execPath, [command, "generate", "--watch"], {
    cwd: folder({ [FILE]: TICKET_SPEC }),
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  expect(String(await once(child.stderr, "data"))).toBe("Watching spec for changes.\n");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
});
