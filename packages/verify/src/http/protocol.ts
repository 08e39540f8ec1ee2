/** The names that Web Bot Auth and Beltic give to the parts of a signed request. */

export const TAG = "web-bot-auth";
export const DIRECTORY_PATH = "/.well-known/http-message-signatures-directory";
export const AGENT_HEADER = "agent-credential";
export const DEVELOPER_HEADER = "developer-credential";

/** RFC 9421's names for the algorithms that may sign a request, by their names in JOSE. */
export const HTTP_ALGORITHMS: Readonly<Record<string, string | undefined>> = {
  EdDSA: "ed25519",
  ES256: "ecdsa-p256-sha256",
};

/** The longest that a signature is accepted after it was made, whatever its `expires` says. */
export const MAX_SIGNATURE_SECONDS = 300;
