// Makes sure that there is a Python with the modules that its tests and its benchmark use, from Debian if need be.
import { execFileSync, spawnSync } from "node:child_process";

/** Set `PYTHON` to use another. Debian's packages are only for its own. */
export const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

/** Debian's package for each module that building and installing a wheel needs. */
export const WHEEL_TOOLS = {
  build: "python3-build",
  ensurepip: "python3-venv",
  "setuptools.build_meta": "python3-setuptools",
  wheel: "python3-wheel",
};

/** Debian's package for each module that the benchmark races against. */
export const PEERS = { fastjsonschema: "python3-fastjsonschema", jsonschema: "python3-jsonschema" };

/** @param {Record<string, string>} packages */
export function installPython(packages) {
  const modules = Object.keys(packages).join(", ");
  if (spawnSync(PYTHON, ["-c", `import ${modules}`]).status === 0) return;
  if (process.env.PYTHON || spawnSync("apt-get", ["--version"]).status !== 0)
    throw new Error(`Set PYTHON to a Python, 3.10 or later, that has these modules: ${modules}.`);
  /** @param {string[]} words */
  const apt = (...words) => {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...words];
    execFileSync(process.getuid?.() === 0 ? "env" : "sudo", command, { stdio: "inherit" });
  };
  apt("update");
  apt("install", "--yes", "--no-install-recommends", ...Object.values(packages));
}
