// Works on a store from a process of its own, and acknowledges each finished action on a line.
import { once } from "node:events";
import { writeSync } from "node:fs";
import { openIssuer } from "@beltic/issuer";
import agent from "../../examples/agent/parts-buyer.json" with { type: "json" };
import developer from "../../examples/developer/corporation.json" with { type: "json" };

const [places, job] = process.argv.slice(2);
const say = (message) => writeSync(1, `${JSON.stringify(message)}\n`);

const issuer = await openIssuer({ ...JSON.parse(places), now: () => new Date("2026-12-01T00:00:00Z") });
say({ ready: true });
await once(process.stdin, "data");

async function issue(manifest) {
  const { id, token } = await issuer.issue(manifest);
  say({ issued: id, signature: token.split(".")[2] });
  return id;
}

if (job === "issue") for (let count = 0; count < 25; count++) await issue(developer);

while (job === "cascade") {
  const id = await issue(developer);
  for (let count = 0; count < 2; count++) await issue({ ...agent, developerCredentialId: id });
  await issuer.suspend(id, "A test.");
  say({ suspended: id });
  await issuer.revoke(id, "A test.");
  say({ revoked: id });
}
