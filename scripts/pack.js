// Installs if need be, builds, and writes each package's tarball to tarballs/.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, installForBuild, PUBLISHED, pnpm, root } from "./workspace.js";

installForBuild();
build();
// `tarballs/*.tgz` must not match two versions of a package.
rmSync(join(root, "tarballs"), { recursive: true, force: true });
// Unlike npm, pnpm turns `workspace:` into version ranges, and adds the root's licence.
pnpm(...PUBLISHED, "pack", "--pack-destination=tarballs");
