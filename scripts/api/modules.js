import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";

const PACKAGES = ["packages/verify", "packages/issuer", "packages/server", "generators", "packages/site"];

/**
 * What each subpath is for. A package's root goes by the package's description.
 * @type {Readonly<Record<string, string>>}
 */
const SUMMARIES = {
  "@beltic/verify/validate": "The validators and views alone, for a small bundle.",
  "@beltic/verify/forms": "Gives the questions of a manifest for a form, and checks the answers.",
  "@beltic/verify/present": "Lets a holder show a verifier only a part of a credential.",
  "@beltic/verify/agent": "Signs an agent's HTTP requests.",
  "@beltic/verify/hono": "Hono middleware that admits only requests from a verified agent.",
  "@beltic/verify/express": "Express middleware that admits only requests from a verified agent.",
  "@beltic/generators/editor": "The language server for spec files.",
  "@beltic/generators/plugin":
    "What a plug-in imports: the plan's types, and the means to walk it and to print text.",
  "@beltic/generators/source": "Reads text files as people save them.",
  "@beltic/site/vitepress":
    "For a VitePress site that has pages of its own beside the reference and the playground.",
};

/**
 * @typedef {object} Module
 * @property {string} specifier What a program imports.
 * @property {string} page The name of its page, without an ending.
 * @property {string} file Its declarations.
 * @property {string} summary
 */

/**
 * Lists each public subpath of the packages that have an API.
 * @returns {Module[]}
 */
export function listModules() {
  return PACKAGES.flatMap((folder) => {
    /** @type {{ name: string, description: string, exports: Record<string, string | { types: string }> }} */
    const { name, description, exports } = JSON.parse(
      readFileSync(join(root, folder, "package.json"), "utf8"),
    );
    return Object.entries(exports).flatMap(([subpath, target]) => {
      if (typeof target === "string" || subpath.startsWith("./internal")) return [];
      const specifier = name + subpath.slice(1);
      const summary = subpath === "." ? description : (SUMMARIES[specifier] ?? "");
      const page = specifier.split("/").slice(1).join("-");
      return { specifier, page, file: join(root, folder, target.types), summary };
    });
  });
}
