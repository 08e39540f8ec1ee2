import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../workspace.js";

export const NOW = new Date("2026-12-01T00:00:00Z");

const EXAMPLES = ["corporation", "sole-proprietor", "corporation", "individual"].map((name) =>
  readFileSync(join(root, `examples/developer/${name}.json`), "utf8"),
);

/**
 * A valid DeveloperCredential that is like no other of these, freshly parsed as a server would have it. Half are
 * corporations, and the optional fields and the order of the keys vary.
 *
 * @param {number} number
 */
export function developer(number) {
  const credential = JSON.parse(EXAMPLES[number % EXAMPLES.length] ?? "");
  const hex = createHash("sha256").update(String(number)).digest("hex");
  Object.assign(credential, {
    credentialId: hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5"),
    legalName: `Example ${hex.slice(0, 4 + (number % 20))}`,
    website: `https://${hex.slice(0, 8)}.example`,
    businessEmail: `contact@${hex.slice(0, 8)}.example`,
    subjectDid: `did:web:${hex.slice(0, 8)}.example`,
  });
  if (number % 3 === 0) delete credential.securityEmail;
  if (number % 5 === 0) delete credential.beneficialOwnersCount;
  const entries = Object.entries(credential);
  return JSON.parse(JSON.stringify(Object.fromEntries(number % 7 === 0 ? entries.sort() : entries)));
}
