import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ourSchema } from "./ajv.js";
import { report } from "./race.js";

const peerFiles = process.env.BELTIC_PEER_FILES;
if (!peerFiles) report("Skipped the published schema: BELTIC_PEER_FILES is not set.");

/** The schemas of a DeveloperCredential that peers are timed on. Beltic's published one has fewer rules than ours. */
export const schemas = {
  ...(peerFiles && {
    "the published schema": JSON.parse(
      readFileSync(join(peerFiles, "beltic-spec/schemas/developer-credential-v1.schema.json"), "utf8"),
    ),
  }),
  "our schema": ourSchema,
};
