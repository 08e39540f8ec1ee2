import { fileURLToPath } from "node:url";

/** The copy of Beltic's spec that the build puts in this package. The command's bundle has it in the same place. */
export const OWN_SPEC: string = fileURLToPath(new URL("../spec", import.meta.url));
