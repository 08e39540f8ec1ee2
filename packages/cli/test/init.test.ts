import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { buildDefinitions, buildForms, loadSpec } from "@beltic/generators";
import { fingerprint, initIssuer } from "@beltic/issuer";
import { checkManifest, manifestForm } from "@beltic/verify/forms";
import { agentCredential, credentials, developerCredential } from "@beltic/verify/validate";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { parse, parseDocument } from "yaml";
import { interview } from "../src/init/interview.js";
import { beltic, developer, folder, NOW, recorder, TICKET_SPEC } from "./beltic.js";
import { scripted } from "./script.js";

const now = new Date(NOW);
const [developerForm, agentForm] = [manifestForm(developerCredential), manifestForm(agentCredential)];
const example = (path) =>
  JSON.parse(readFileSync(new URL(`../../../examples/${path}.json`, import.meta.url), "utf8"));
const agent = example("agent/parts-buyer");
const only = (form, fields) =>
  Object.fromEntries(
    form.questions.flatMap(({ name }) => (fields[name] == null ? [] : [[name, fields[name]]])),
  );

async function answer(form, manifest, first = [], code = folder()) {
  const user = scripted(form, manifest, first);
  return {
    ...user,
    answers: await interview({ form, now, prompter: user.prompter, fingerprint: () => fingerprint(code) }),
  };
}

async function newIssuer() {
  const issuer = await initIssuer({
    store: folder(),
    did: "did:web:issuer.example",
    url: "https://issuer.example",
    now: () => now,
  });
  onTestFinished(() => issuer.close());
  return issuer;
}

describe("the interview", () => {
  test("gives manifests that an issuer accepts, for a developer and its agent", async () => {
    const issuer = await newIssuer();
    const { answers } = await answer(developerForm, developer);
    const { beneficialOwnersKycStatus, controlStructureComplexity, ...applicants } = developer;
    expect(answers).toEqual(only(developerForm, applicants));
    const { id } = await issuer.issue({ ...answers, beneficialOwnersKycStatus, controlStructureComplexity });

    const code = folder({ "main.py": "pass\n" });
    const wanted = {
      ...agent,
      developerCredentialId: id,
      piiLeakageRobustnessScore: { attempts: 3, successfulAttacks: 1 },
    };
    const second = await answer(
      agentForm,
      wanted,
      [["Configuration fingerprint: take it from the current folder?", true]],
      code,
    );
    const systemConfigFingerprint = (await fingerprint(code)).fingerprint;
    expect(second.answers).toEqual(only(agentForm, { ...wanted, systemConfigFingerprint }));
    const { token } = await issuer.issue(second.answers);
    expect(JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString()).vc).toMatchObject({
      systemConfigFingerprint,
      piiLeakageRobustnessScore: 66.66,
    });
  });

  test("passes over what earlier answers rule out, and asks again after a wrong answer", async () => {
    const individual = example("developer/individual");
    const labelOf = (name) => developerForm.questions.find((question) => question.name === name).label;
    const wrong = [
      [labelOf("businessEmail"), ""],
      [labelOf("businessEmail"), "nobody"],
    ];
    const { answers, asked, refusals } = await answer(developerForm, individual, wrong);
    expect(answers).toEqual(only(developerForm, individual));
    expect(refusals).toEqual(["An answer is required.", expect.stringMatching(/^businessEmail must be/)]);
    expect(asked.filter((label) => /tax|registered/i.test(label))).toEqual([labelOf("taxIdExists")]);
  });

  test("asks an individual nothing about owners, and nothing that is the issuer's to find out", async () => {
    const { answers, asked } = await answer(developerForm, example("developer/individual"));
    expect(asked.filter((label) => /owner|control|risk|sanctions|assessment/i.test(label))).toEqual([]);

    const cwd = folder({ "manifest.json": JSON.stringify(answers) });
    expect(await beltic(cwd, "validate manifest.json")).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining("validate --manifest"),
    });
    expect((await beltic(cwd, "validate manifest.json --manifest")).exitCode).toBe(0);
  });

  test("ends by naming the optional fields that it skipped", async () => {
    const { spec } = await loadSpec(
      folder({
        "pass/v1.yaml": `name: Pass
version: 1.0.0
fields:
  gold: { type: boolean, required: true, sensitivity: public }
  email: { type: email, sensitivity: public }
rules:
  - { id: gold-needs-email, severity: error, when: { gold: true }, then: { email: { present: true } } }
`,
      }),
    );
    const form = manifestForm(buildDefinitions(spec)[0], buildForms(spec));
    expect((await answer(form, { gold: false })).said.join(" ")).toMatch(/skipped: email\. You can add/);
    expect((await answer(form, { gold: true, email: "a@example.com" })).said.join()).not.toContain("skipped");
  });

  test("goes back to an answer that a later one shows to be missing", async () => {
    const { label } = agentForm.questions.find(({ name }) => name === "developerCredentialId");
    const { answers } = await answer(agentForm, agent, [
      [label, ""],
      ["Which answer do you want to change?", label],
    ]);
    expect(answers).toEqual(only(agentForm, agent));
  });

  test("asks for the fingerprint when the folder has none", async () => {
    const { answers } = await answer(agentForm, agent, [
      ["Configuration fingerprint: take it from the current folder?", true],
    ]);
    expect(answers.systemConfigFingerprint).toBe(agent.systemConfigFingerprint);
  });
});

describe("with 20 shared types, each using the next twice", () => {
  const specFiles = (required) => {
    const use = (type) => `{ type: ${type}, required: ${required} }`;
    const types = Array.from({ length: 20 }, (_, index) => {
      const next = use(index < 19 ? `T${index + 1}` : "string");
      return `  T${index}: { type: object, fields: { left: ${next}, right: ${next} } }\n`;
    });
    const root = "{ type: T0, required: true, sensitivity: public }";
    return {
      "tree/v1.yaml": `name: Tree\nversion: 1.0.0\ntypes:\n${types.join("")}fields:\n  root: ${root}\n`,
    };
  };

  test.each([true, false])("the template writes a long type once, when required is %s", async (required) => {
    const { stdout } = await beltic(folder(specFiles(required)), "init --template --spec . --out -");
    expect(stdout.split("\n").length).toBeLessThan(400);
    expect(stdout).toContain("## Write here the same parts as under root.left.\n");
    expect(Object.keys(parse(stdout))).toEqual(["root"]);
  });

  test("the interview asks only about the parts that are wanted", async () => {
    const { spec } = await loadSpec(folder(specFiles(false)));
    const form = manifestForm(buildDefinitions(spec)[0], buildForms(spec));
    const { answers, asked } = await answer(form, { root: { left: {} } }, [["Root > Left", true]]);
    expect(answers).toEqual({ root: { left: {} } });
    expect(asked).toHaveLength(4);
  });
});

describe("on a terminal", () => {
  /** Types each entry's keys once its words are on the screen. */
  async function typing(cwd, line, steps) {
    const [keyboard, stderr] = [Object.assign(new PassThrough(), { isTTY: true }), recorder()];
    const result = beltic(cwd, line, { stdin: () => keyboard, stderr });
    for (const [words, keys] of steps) {
      await vi.waitFor(() => expect(stderr.text).toContain(words), { timeout: 30_000, interval: 10 });
      keyboard.write(keys);
    }
    return { ...(await result), stderr: stderr.text };
  }
  const files = { "spec/ticket/v1.yaml": TICKET_SPEC, "manifest.yaml": "mine" };

  test("it writes the answers, quoted where YAML needs it, and reports warnings", async () => {
    const cwd = folder(files);
    const steps = [
      ["Seat", "700\r"],
      ["Holder", "NO\r"],
      ["Bought on", "2020-01-01\r"],
      ["Gate", "\r"],
    ];
    const { exitCode, stderr } = await typing(cwd, "init --spec spec --force", steps);
    expect(exitCode).toBe(0);
    expect(stderr).toContain("warning: boughtOn should be within the last 30 days.");
    expect(readFileSync(join(cwd, "manifest.yaml"), "utf8")).toBe(
      'seat: 700\nholder: "NO"\nboughtOn: "2020-01-01"\n',
    );
  });

  test.each([
    ["Ctrl-C", "\x03"],
    ["Ctrl-D", "\x04"],
  ])("%s leaves the folder as it was", async (_, key) => {
    const cwd = folder(files);
    const { exitCode, stderr } = await typing(cwd, "init --spec spec --force", [
      ["Seat", "7\r"],
      ["Holder", key],
    ]);
    expect([exitCode, stderr.endsWith("error: Stopped. Nothing was written.\n")]).toEqual([2, true]);
    expect(readdirSync(cwd)).toEqual(["manifest.yaml", "spec"]);
    expect(readFileSync(join(cwd, "manifest.yaml"), "utf8")).toBe("mine");
  });
});

describe("the template", () => {
  const templateOf = async (id) => (await beltic(".", `init --type ${id} --out -`)).stdout;

  test.each(credentials)(
    "of $id has the required fields, and the others once their # goes",
    async (definition) => {
      const [text, { questions }] = [await templateOf(definition.id), manifestForm(definition)];
      const names = (some) => some.map(({ name }) => name);
      expect(Object.keys(parse(text))).toEqual(names(questions.filter(({ required }) => required)));
      expect(Object.keys(parse(text.replace(/^# /gm, "")))).toEqual(names(questions));
      expect(checkManifest(manifestForm(definition), parse(text)).valid).toBe(false);
    },
  );

  test("is accepted by an issuer once it is filled in", async () => {
    const issuer = await newIssuer();
    const filled = async (form, values) => {
      const document = parseDocument(await templateOf(form.id));
      for (const [name, value] of Object.entries(only(form, values))) document.set(name, value);
      return parse(String(document));
    };
    const { id } = await issuer.issue(await filled(developerForm, developer));
    const issued = await issuer.issue(await filled(agentForm, { ...agent, developerCredentialId: id }));
    expect(issued).toMatchObject({ type: "agent-v1", developer: id, replaced: [] });
  });

  test("tells of deprecation, examples and the limits on a map's keys", async () => {
    const spec = `name: Card\nversion: 1.0.0\nfields:
  fax: { type: string, deprecated: Use the email., examples: ["012", "345"], sensitivity: public }
  titles: { type: map, items: { type: string }, keys: { type: language-tag }, maxKeys: 3, sensitivity: public }\n`;
    const { stdout } = await beltic(folder({ "card/v1.yaml": spec }), "init --spec . --out -");
    expect(stdout).toContain('## Deprecated: Use the email.\n## For example: "012", "345"\n# fax:');
    expect(stdout).toMatch(/## A map, .*At most 3 keys\..*BCP 47/);
  });

  test("keeps a spec's text inside comments", async () => {
    const odd = JSON.stringify("a\nb: 1\rc: 2\u0085d: 3\u2028e: 4\u001b[2J\n---");
    const spec = `name: Odd\nversion: 1.0.0\ndescription: ${odd}\nfields:
  "x#y": { label: ${odd}, description: ${odd}, category: ${odd}, type: enum, values: { ${odd}: ${odd}, b: c }, required: true, sensitivity: public }
  "null": { type: string, suggestions: [${odd}], required: true, sensitivity: public }\n`;
    const { stdout } = await beltic(folder({ "odd/v1.yaml": spec }), "init --spec . --out -");
    expect(parse(stdout)).toEqual({ "x#y": null, null: null });
    expect(stdout.replaceAll("\n", "")).toMatch(/^[ -~]+$/);
  });

  test("is an agent's by default, and replaces a file only with --force", async () => {
    const cwd = folder({ "manifest.yaml": "mine" });
    expect(await beltic(cwd, "init")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(readFileSync(join(cwd, "manifest.yaml"), "utf8")).toBe("mine");
    const { stdout } = await beltic(cwd, "init --yes --force --json");
    expect(JSON.parse(stdout)).toMatchObject({ out: "manifest.yaml", type: "agent-v1", template: true });
    expect(readFileSync(join(cwd, "manifest.yaml"), "utf8")).toBe(await templateOf("agent-v1"));
  });
});

test("fingerprint prints the digits alone, adds a count or the files, and names what it cannot read", async () => {
  const cwd = folder({ "code/a\nb": "" });
  const hash = (await fingerprint(join(cwd, "code"))).fingerprint;
  expect((await beltic(join(cwd, "code"), "fingerprint")).stdout).toBe(`${hash}\n`);
  expect((await beltic(cwd, "fingerprint code --list")).stdout).toBe(`${hash}\na\\u000ab\n`);
  expect(JSON.parse((await beltic(cwd, "fingerprint code --json")).stdout)).toEqual({
    fingerprint: hash,
    fileCount: 1,
  });
  expect(await beltic(cwd, "fingerprint gone")).toEqual({
    exitCode: 2,
    stdout: "",
    stderr: "error: Cannot read gone: no such file or directory.\n",
  });
});
