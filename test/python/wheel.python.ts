import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runConformance } from "@beltic/generators";
import { beforeAll, expect, it } from "vitest";
import { PYTHON } from "../../scripts/python.js";
import { root, run, scratch } from "./kit.js";

const installed = (code: string) =>
  run(join(scratch, "venv/bin/python"), ["-I", "-W", "error", "-c", code], { cwd: root });

beforeAll(() => {
  cpSync(join(root, "packages/python"), join(scratch, "source"), { recursive: true });
  run(PYTHON, ["-m", "build", "--wheel", "--no-isolation", "--outdir", "wheels", "source"]);
  run(PYTHON, ["-m", "venv", "venv"]);
  const wheels = readdirSync(join(scratch, "wheels")).map((name) => join("wheels", name));
  run(join(scratch, "venv/bin/python"), [
    "-I",
    "-m",
    "pip",
    "install",
    "--no-index",
    "--disable-pip-version-check",
    ...wheels,
  ]);
});

it("the wheel, alone in a virtual environment, runs the manual's example", () => {
  const page = readFileSync(join(root, "docs/python.md"), "utf8");
  const [, code, output] = /```python\n(.*?)```.*?```text\n(.*?)```/s.exec(page);
  expect(installed(code)).toBe(output);
});

it("the manual's example of an envelope is valid", () => {
  const page = readFileSync(join(root, "docs/python.md"), "utf8");
  const [, code] = /in an envelope\n.*?```python\n(.*?)```/s.exec(page);
  expect(installed(code)).toBe("True\n");
});

it("the manual's program answers the conformance cases", async () => {
  const page = readFileSync(join(root, "docs/python.md"), "utf8");
  const [, code] = /```python title="answer.py"\n(.*?)```/s.exec(page);
  const { total, failures } = await runConformance({
    cases: join(root, "packages/schemas/generated/proof-of-age-v1.conformance.json"),
    command: [join(scratch, "venv/bin/python"), "-I", "-c", code],
  });
  expect(total).toBeGreaterThan(0);
  expect(failures).toEqual([]);
});

it("the wheel has no dependency, says that it is typed, and holds the schemas", () => {
  const facts = installed(`
import json, beltic_credentials as package
from importlib import metadata, resources
typed = (resources.files(package) / "py.typed").is_file()
print(json.dumps([metadata.requires("beltic-credentials"), typed, package.CREDENTIALS["agent-v1"].load_schema(strict=True)]))`);
  const schema = JSON.parse(
    readFileSync(join(root, "packages/schemas/generated/agent-credential-v1.strict.schema.json"), "utf8"),
  );
  expect(JSON.parse(facts)).toEqual([null, true, { ...schema, $comment: expect.any(String) }]);
});
