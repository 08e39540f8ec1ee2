import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { Project, ts } from "ts-morph";
import { describe, expect, it } from "vitest";
import { replaceAt } from "../../../test/agreement/mutations.js";
import { built, type Dice } from "../../../test/agreement/random.js";
import { buildDefinitions, generate, importSchema, resolveProject } from "../../src/index.js";
import { specFrom } from "../compile.js";
import { makeFolder } from "../project/folder.js";
import { compileStandard, lintErrors } from "./importing.js";

const peers = process.env.BELTIC_PEER_FILES;
const inPeers = (path: string) => join(peers ?? "", "schemas", path);
const json = (path: string) => JSON.parse(readFileSync(path, "utf8"));

const CREDENTIAL = "w3c/verifiable-credential/verifiable-credential-schema.json";
const CREDENTIAL_URL = "https://www.w3.org/2022/credentials/v2/verifiable-credential-schema.json";

const profile = (more = {}) => ({ id: "did:example:college", type: ["Profile"], ...more });
const envelope = {
  "@context": ["https://www.w3.org/2018/credentials/v1"],
  id: "urn:example:1",
  issuanceDate: "2031-03-04T10:00:00Z",
};
/** Open Badges publishes no example beside its schema. This one runs through both of its cycles. */
const BADGE = {
  ...envelope,
  type: ["VerifiableCredential", "OpenBadgeCredential"],
  name: "Knots",
  issuer: profile({
    parentOrg: profile({ parentOrg: profile({ name: "Harbour trust" }) }),
    endorsement: [
      {
        ...envelope,
        type: "EndorsementCredential",
        issuer: profile(),
        credentialSubject: { id: "did:example:college", type: "EndorsementSubject" },
      },
    ],
  }),
  credentialSubject: {
    type: "AchievementSubject",
    achievement: {
      id: "urn:example:2",
      type: "Achievement",
      achievementType: "ext:Knots",
      name: "Knots",
      description: "Ties ten.",
      criteria: {},
    },
    result: [{ type: "Result", status: "Completed" }],
  },
};

const STRANGERS = [
  undefined,
  undefined,
  null,
  true,
  0,
  1.5,
  "",
  "text",
  [],
  [null],
  ["text"],
  {},
  { "": 1 },
  { id: "urn:example:3" },
];

const listSites = (value, path: string[] = []) =>
  Object.entries(typeof value === "object" ? (value ?? {}) : {}).flatMap(([key, part]) => [
    { path: [...path, key], value: part },
    ...listSites(part, [...path, key]),
  ]);

/** Changes one value. It knows nothing of the spec, so it also reaches whatever the import might have dropped. */
function mutate({ example, sites }, dice: Dice): unknown {
  const { path, value } = dice.pick(sites);
  const near = Array.isArray(value)
    ? [value[0], value.slice(1), value.toReversed(), [...value, value[0]]]
    : [[value], typeof value === "object" ? { ...value, stranger: 1 } : `${value}x`];
  const other = dice.pick(dice.pick([STRANGERS, near, [dice.pick(sites).value]]));
  return JSON.parse(JSON.stringify(replaceAt(example, path, other)));
}

/** Each schema, and how the names of its examples start. */
const SCHEMAS = [
  [CREDENTIAL, "example-"],
  ["w3c/verifiable-presentation/verifiable-presentation-schema.json", "example-"],
  ["untp/untp-dpp-schema.json", "untp-dpp-instance"],
  ["untp/untp-dte-schema.json", "untp-dte-instance"],
  ["open-badges/ob_v3p0_achievementcredential_schema_draft4.json", undefined],
];

const imports = new Map<string, ReturnType<typeof importSchema>>();
function importOnce(file: string) {
  const map = { [CREDENTIAL_URL]: inPeers(CREDENTIAL) };
  if (!imports.has(file)) imports.set(file, importSchema(inPeers(file), { map }));
  return imports.get(file);
}

describe.skipIf(!peers).each(SCHEMAS)("%s", (file, prefix) => {
  const path = inPeers(file);

  it("loses nothing but formats, and passes lint", async () => {
    const { lost, yaml } = await importOnce(file);
    expect(lost.filter(({ pointer }) => !pointer.endsWith("/format"))).toEqual([]);
    expect(lintErrors(yaml)).toEqual([]);
  });

  it("agrees with Ajv on its examples and on mutations of them", async () => {
    const [definition] = buildDefinitions(specFrom((await importOnce(file)).yaml));
    const ajv = formats.default(new Ajv2020({ strict: false, validateSchema: false }));
    if (file !== CREDENTIAL) ajv.addSchema(json(inPeers(CREDENTIAL)));
    const theirs = ajv.compile(json(path));
    const examples = prefix
      ? readdirSync(dirname(path))
          .filter((name) => name.startsWith(prefix))
          .map((name) => json(join(dirname(path), name)))
      : [BADGE];
    const starts = examples.map((example) => ({ example, sites: listSites(example) }));
    const mutations = fc.sample(
      built((dice) => mutate(dice.pick(starts), dice)),
      { seed: 20310304, numRuns: 1000 },
    );
    const values = [...examples, ...mutations];
    const accepted = new Set(values.filter((value) => theirs(value)));
    const disputed = values.filter((value) => definition?.validate(value).valid !== accepted.has(value));
    // Ajv lets an empty list pass `contains` after an earlier list has passed it. There the standard decides.
    const standard = disputed.length > 0 ? await compileStandard(json(path)) : undefined;
    for (const value of disputed) {
      const codes = definition?.validate(value).errors.map(({ code }) => code);
      expect([codes, standard?.(value)]).toEqual([["min-contains"], false]);
    }
    expect(Math.min(accepted.size, values.length - accepted.size)).toBeGreaterThan(100);
  });
});

// One program for all, so that the standard library is read once.
it.skipIf(!peers)("the code that is generated from these schemas compiles", async () => {
  const project = new Project({
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ["lib.es2022.d.ts"],
      types: [],
    },
  });
  for (const [file] of SCHEMAS) {
    const { cwd } = makeFolder({ "spec/peer/v1.yaml": (await importOnce(file)).yaml });
    await generate(await resolveProject({ cwd }));
    expect(project.addSourceFilesAtPaths(join(cwd, "generated/**/*.ts")).length).toBeGreaterThan(3);
  }
  expect(project.formatDiagnosticsWithColorAndContext(project.getPreEmitDiagnostics())).toBe("");
});
