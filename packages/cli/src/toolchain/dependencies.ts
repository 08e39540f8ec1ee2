import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { CreateProjectOptions } from "@beltic/generators";
import { CommandError } from "../exit.js";
import type { Origin } from "./origin.js";

/** The command and the packages that it needs. npm looks on the registry for any tarball that a project leaves out. */
const COMMAND_PACKAGES = ["cli", "core", "generators", "issuer", "server", "types", "verify"];
const SITE_PACKAGES = ["core", "generators", "issuer", "site", "types", "verify"];

/** Where a new project keeps its tarballs, so that its CI can install them. */
const VENDOR = "vendor";

type Dependencies = Pick<CreateProjectOptions, "toolchain" | "files">;

/** Says how a new project gets the toolchain from an origin. */
export function planDependencies(origin: Origin, withSite: boolean): Dependencies {
  const list = (names: readonly string[], locate: (name: string) => string): Dependencies["toolchain"] =>
    Object.fromEntries(
      [...names, ...(withSite ? ["site"] : [])].sort().map((name) => [`@beltic/${name}`, locate(name)]),
    );
  switch (origin.kind) {
    case "registry":
      // The site's versions are its own, and the lockfile will pin the one that is current.
      return { toolchain: list(["cli"], (name) => (name === "cli" ? `^${origin.version}` : "*")) };
    case "git":
      return { toolchain: { beltic: origin.url } };
    case "checkout":
      return {
        toolchain: list(
          ["cli"],
          (name) => `file:${join(origin.folder, "packages", name).replaceAll(sep, "/")}`,
        ),
      };
    case "tarballs": {
      const files: Record<string, Uint8Array> = {};
      const toolchain = list(COMMAND_PACKAGES, (name) => {
        const tarball = findTarball(origin.folder, name);
        files[`${VENDOR}/${tarball}`] = readFileSync(join(origin.folder, tarball));
        return `file:${VENDOR}/${tarball}`;
      });
      return { toolchain, files };
    }
  }
}

function findTarball(folder: string, name: string): string {
  const [only, ...others] = listTarballs(folder, name);
  if (only && others.length === 0) return only;
  throw new CommandError(
    `${folder} has ${only ? "several tarballs" : "no tarball"} of @beltic/${name}. Run \`npm run pack\` in a checkout of the toolchain, and name its tarballs folder with --from.`,
  );
}

/** Lists a package's tarballs in a folder, of any version. */
function listTarballs(folder: string, name: string): string[] {
  const pattern = new RegExp(`^beltic-${name}-\\d.*\\.tgz$`);
  return existsSync(folder) ? readdirSync(folder).filter((file) => pattern.test(file)) : [];
}

/** Says how to add `@beltic/site` to a project whose command came from this origin. */
export function explainSiteInstall(origin: Origin | undefined): string {
  if (origin?.kind === "registry") return "Install it with:\nnpm install --save-dev @beltic/site";
  const names = origin?.kind === "tarballs" ? ["site"] : SITE_PACKAGES;
  return [
    "With BELTIC_DIR set to a checkout of the toolchain, install it with:",
    '(cd "$BELTIC_DIR" && npm run pack)',
    `npm install --save-dev ${names.map((name) => `"$BELTIC_DIR"/tarballs/beltic-${name}-*.tgz`).join(" ")}`,
  ].join("\n");
}
