import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice|third.?party)/i;

/**
 * The licences and notices of the installed packages that some files belong to, as one text.
 * @param {string[]} files Paths from the root, with `/` between their names.
 */
export function collectLicences(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  return Array.from(folders, (folder) => readLicence(join(root, folder)))
    .sort()
    .join("\n\n");
}

/** @param {string} folder */
function readLicence(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} states no licence, so it cannot be bundled.`);
    texts.push(`By ${author?.name ?? author ?? "its authors"}, under ${license}. It ships no licence file.`);
  }
  return `===== ${name} ${version} (${license ?? "see below"}) =====\n\n${texts.join("\n\n")}\n`;
}
