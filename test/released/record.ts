/**
 * Records what a release writes and answers: `npm run record -- CHECKOUT` in test/, with a built checkout of it.
 * The folder that it makes is named for the commit, and is never changed afterwards.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { listKeys, readResults } from "./results.js";
import { listExports, listFlags, listSubpaths } from "./surface.js";

const checkout = resolve(process.argv[2]);
const commit = execFileSync("git", ["rev-parse", "--short=7", "HEAD"], {
  cwd: checkout,
  encoding: "utf8",
}).trim();
const release = join(import.meta.dirname, commit);
const files = join(release, "files");
mkdirSync(release);

function write(path: string, content: string) {
  mkdirSync(dirname(resolve(files, path)), { recursive: true });
  writeFileSync(resolve(files, path), content);
}
const run = (line: string, cwd: string) =>
  spawnSync(process.execPath, [join(checkout, "packages/cli/bin/beltic.js"), ...line.split(" ")], {
    cwd,
    encoding: "utf8",
  });
function beltic(line: string) {
  const { status, stdout, stderr } = run(line, files);
  if (status !== 0) throw new Error(`beltic ${line}\n${stderr}`);
  return stdout;
}

// A team's spec, and what was generated from it.
cpSync(join(checkout, "generators/test/fixtures/harbour"), join(files, "spec"), { recursive: true });
write(
  "spec/crew-pass/v1.yaml",
  `name: CrewPass
version: 1.0.0
mediaType: application/crew-pass+jwt
claims: { iss: harbour, jti: id, exp: validUntil }
fields:
  id: { type: uuid, required: true, sensitivity: public }
  harbour: { type: did, required: true, sensitivity: public }
  validUntil: { type: date-time, required: true, sensitivity: public }
  status: { type: list, items: { type: any }, required: true, sensitivity: public }
  rank: { type: enum, ordered: true, values: [hand, mate, master], required: true, sensitivity: public }
  voyages: { type: integer, thresholds: [10, 100], sensitivity: restricted }
  drillScore: { type: number, minimum: 0, maximum: 100, sensitivity: public }
  inbox: { type: Mailbox, sensitivity: restricted, disclose: { chandler: { as: hasInbox, exists: true } } }
rules:
  - { id: masters-have-sailed, severity: error, when: { rank: master }, then: { voyages: { present: true, atLeast: 10 } } }
`,
);
beltic("generate --spec spec --out generated");
for (const output of ["schemas", "docs"]) rmSync(join(files, "generated", output), { recursive: true });

cpSync(join(checkout, "examples"), join(files, "examples"), { recursive: true });
write(
  "crew.yaml",
  "rank: master\nvoyages: 42\ndrillScore: { attempts: 200, successfulAttacks: 9 }\ninbox: master@ship.example\n",
);
write(
  "ticket.schema.json",
  '{ "title": "Ticket", "type": "object", "properties": { "site": { "type": "string", "format": "uri" } }, "not": { "minProperties": 3 } }\n',
);
write(
  "tickets/ticket/v1.yaml",
  "name: Ticket\nversion: 1.0.0\nfields:\n  seat: { type: integer, sensitivity: public }\n",
);
write(
  "numbered/ticket/v1.yaml",
  "name: Ticket\nversion: 1.0.1\nfields:\n  seat: { type: integer, required: true, sensitivity: public }\n",
);
write(
  "misspelt/ticket/v1.yaml",
  "name: Ticket\nversion: 1.0.0\nfields:\n  seat: { type: intger, sensitivity: public }\n",
);
write("policy.yaml", "minKybTier: tier_4_maximum\n");

// An issuer's fortnight: two keys, a renewal, suspensions, a revocation and SD-JWTs.
const ISSUER = "did:web:issuer.example";
const stored: Record<string, string> = {};
const day = (number: number) => `--now 2026-12-${String(number).padStart(2, "0")}`;
function keep(name: string, line: string) {
  const { id, token } = JSON.parse(beltic(`issuer ${line} --json`));
  write(`tokens/${name}`, token);
  stored[name] = id;
  return id;
}
function agentUnder(developer: string) {
  const agent = JSON.parse(readFileSync(join(files, "examples/agent/parts-buyer.json"), "utf8"));
  write("agent.json", JSON.stringify({ ...agent, developerCredentialId: developer }));
  return "agent.json";
}
const CORPORATION = "examples/developer/corporation.json";
const PROPRIETOR = "examples/developer/sole-proprietor.json --accept-warnings";

beltic("keygen --out holder.key --pub holder.pub");
beltic(`issuer init --did ${ISSUER} --url https://issuer.example ${day(1)}`);
const first = keep("superseded.jwt", `issue ${CORPORATION} ${day(1)}`);
const agent = keep("agent-before-renewal.jwt", `issue ${agentUnder(first)} --holder holder.pub ${day(1)}`);
keep("first-key.jwt", `issue examples/developer/individual.json --accept-warnings ${day(1)}`);
const revoked = keep("revoked.jwt", `issue ${PROPRIETOR} ${day(1)}`);
beltic(`issuer rotate-key --alg ES256 ${day(2)}`);
const renewal = keep("renewal.jwt", `renew ${first} --overlap 2 ${day(3)}`);
keep("agent.jwt", `show ${agent} ${day(3)}`);
const suspended = keep("suspended.jwt", `issue ${CORPORATION} ${day(4)}`);
keep("suspended-agent.jwt", `issue ${agentUnder(suspended)} ${day(4)}`);
const reinstated = keep("reinstated.jwt", `issue ${CORPORATION} --audience shop ${day(4)}`);
keep("developer.sd-jwt", `issue ${CORPORATION} --sd-jwt --holder holder.pub ${day(5)}`);
keep(
  "agent.sd-jwt",
  `issue ${agentUnder(stored["developer.sd-jwt"])} --sd-jwt --holder holder.pub ${day(5)}`,
);
keep("crew.jwt", `issue crew.yaml --spec spec ${day(5)}`);
keep("crew.sd-jwt", `issue crew.yaml --spec spec --sd-jwt ${day(5)}`);
beltic(`issuer suspend ${suspended} --reason Unpaid ${day(6)}`);
beltic(`issuer suspend ${reinstated} --reason Unpaid ${day(6)}`);
beltic(`issuer reinstate ${reinstated} --reason Paid ${day(7)}`);
beltic(`issuer revoke ${revoked} --reason Closed ${day(7)}`);
beltic(`issuer publish --out published ${day(8)}`);
// A store keeps itself out of git, and this one belongs there.
rmSync(join(files, "issuer-store/.gitignore"));

// What holders and lone signers made.
const NOW = day(9);
const BOUND = "--audience shop --nonce 8f2c";
const PRESENTATIONS = {
  "developer-merchant": `developer.sd-jwt --profile merchant --key holder.key ${BOUND}`,
  "developer-regulator": "developer.sd-jwt --profile regulator",
  "agent-merchant": `agent.sd-jwt --profile merchant --key holder.key ${BOUND}`,
  "crew-threshold": "crew.sd-jwt --spec spec --field rank --field hasInbox --at-least voyages=10",
};
for (const [name, line] of Object.entries(PRESENTATIONS))
  write(`presentations/${name}`, beltic(`present tokens/${line} ${NOW}`));
const signers = ["EdDSA", "ES256"].map((alg) => {
  const did = beltic(`keygen --alg ${alg} --out ${alg}.key --pub ${alg}.pub`).trim();
  const sign = `sign --key ${alg}.key ${NOW} --payload`;
  write(`signed/${alg}.jwt`, beltic(`${sign} ${CORPORATION}`));
  write(`signed/${alg}-developer.json`, beltic(`${sign} ${CORPORATION} --bare`));
  write(`signed/${alg}-agent.json`, beltic(`${sign} examples/agent/parts-buyer.json --bare`));
  return { alg, did };
});

const VERIFY = `--issuer ${ISSUER} --published published ${NOW}`;
const own = (name: string) => (name.includes("crew") ? " --spec spec" : "");
const audience = (name: string) => (name.includes("reinstated") ? " --audience shop" : "");

/** Calls whose results must stay the same. */
const EXACT = [
  ...Object.keys(stored).map((name) => `verify tokens/${name} ${VERIFY}${own(name)}${audience(name)}`),
  ...Object.keys(PRESENTATIONS).map(
    (name) =>
      `verify presentations/${name} ${VERIFY}${own(name)}${name.includes("merchant") ? ` ${BOUND}` : ""}`,
  ),
  ...signers.flatMap(({ alg, did }) =>
    [".jwt", "-developer.json", "-agent.json"].map(
      (ending) =>
        `verify signed/${alg}${ending} --issuer ${did} --published published --unknown-status warn ${NOW}`,
    ),
  ),
  `verify tokens/agent.jwt --developer tokens/renewal.jwt ${VERIFY}`,
  `verify tokens/agent-before-renewal.jwt --developer tokens/superseded.jwt ${VERIFY}`,
  `verify presentations/agent-merchant --developer presentations/developer-merchant ${VERIFY} ${BOUND}`,
  `verify tokens/renewal.jwt --policy policy.yaml ${VERIFY}`,
  `present tokens/${PRESENTATIONS["crew-threshold"]} ${NOW}`,
  `issuer list ${NOW}`,
  "issuer list --expiring 30 --now 2027-05-28",
  `issuer keys ${NOW}`,
  `issuer log ${NOW}`,
  ...[...new Set(Object.values(stored))].map((id) => `issuer show ${id} ${NOW}`),
  `issuer suspend ${renewal} --reason Test ${NOW}`,
  `issuer reinstate ${suspended} --reason Test ${NOW}`,
  `issuer revoke ${renewal} --reason Test ${NOW}`,
  `issuer retire-key ${NOW}`,
  `issuer publish --out published ${NOW}`,
  `validate examples ${day(1)}`,
  ...["merchant", "elevated", "regulator"].flatMap((profile) =>
    [CORPORATION, "examples/agent/parts-buyer.json"].map(
      (file) => `disclose ${file} --profile ${profile} ${NOW}`,
    ),
  ),
  "lint --spec misspelt",
  "fingerprint tickets --list",
];

/** Calls whose results hold new ids, keys or files, so that only their keys must stay. */
const KEYED = [
  "generate --spec tickets --out out",
  "generate --spec misspelt --out out",
  "lint --spec spec",
  `diff tickets numbered ${NOW}`,
  "diff tickets misspelt",
  "import ticket.schema.json --out imported/ticket/v1.yaml",
  "init --template",
  "keygen --out new.key --pub new.pub",
  `sign --key EdDSA.key --payload examples/developer/individual.json ${NOW}`,
  `issuer init --store other --did did:web:other.example --url https://other.example ${NOW}`,
  `issuer issue examples/developer/individual.json --accept-warnings ${NOW}`,
  `issuer issue crew.yaml --spec spec ${NOW}`,
  `issuer renew ${renewal} ${NOW}`,
  `issuer rotate-key --resign ${NOW}`,
  `issuer resign --spec spec ${NOW}`,
];

/** Each call starts from the same files. */
function answer(line: string) {
  const copy = mkdtempSync(join(tmpdir(), "beltic-"));
  cpSync(files, copy, { recursive: true });
  const { status, stdout, stderr } = run(`${line} --json`, copy);
  rmSync(copy, { recursive: true });
  if (status === 2) throw new Error(`beltic ${line}\n${stderr}`);
  return { line, exitCode: status, results: readResults(stdout, copy) };
}
const calls = [
  ...EXACT.map(answer),
  ...KEYED.map(answer).map(({ results, ...call }) => ({ ...call, keys: listKeys(results) })),
];
write("../calls.jsonl", calls.map((call) => `${JSON.stringify(call)}\n`).join(""));
const surface = {
  subpaths: listSubpaths(checkout),
  exports: listExports(checkout),
  flags: await listFlags(beltic),
};
for (const [name, lines] of Object.entries(surface)) write(`../${name}.txt`, `${lines.join("\n")}\n`);
