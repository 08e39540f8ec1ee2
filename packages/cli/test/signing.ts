import { readFileSync } from "node:fs";
import { generateKey, type SignOptions, signCredential } from "@beltic/issuer";
import { developer as listedDeveloper, NOW } from "./beltic.js";

export const ISSUER = "did:web:issuer.example";
export const KID = `${ISSUER}#key-1`;
export const key = generateKey();
export const KEYS = { "key.pem": key.privateKey, "pub.pem": key.publicKey };

const listedAgent = JSON.parse(
  readFileSync(new URL("../../../examples/agent/parts-buyer.json", import.meta.url), "utf8"),
);

// With no status entries, the list at /revoked.json decides.
export const developer = { ...listedDeveloper, status: undefined };
export const agent = { ...listedAgent, status: undefined };

export const sign = async (credential: object, options: Partial<SignOptions> = {}) =>
  (await signCredential(credential, { key: key.privateKey, kid: KID, now: new Date(NOW), ...options })).token;

export const decodeToken = (token: string) =>
  token.split(".", 2).map((part) => JSON.parse(Buffer.from(part, "base64url").toString()));

export const PASS_SPEC = `name: Pass
version: 1.0.0
mediaType: application/example-pass+jwt
claims: { iss: issuer }
fields:
  issuer: { type: did, required: true, sensitivity: public }
  seat: { type: integer, required: true, sensitivity: public }
  gate: { type: string, sensitivity: public }
rules:
  - { id: names-a-gate, severity: production, then: { gate: { present: true } } }
`;

export const SAVED_FORMS: [string, (text: string) => string | Uint8Array][] = [
  ["a byte-order mark", (text) => `\uFEFF${text}`],
  ["CRLF", (text) => `${text}\n`.replaceAll("\n", "\r\n")],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}\r\n`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
];

/** Standard input that never ends. */
export const endless = {
  async *stdin() {
    for (;;) yield Buffer.alloc(65_536, "a");
  },
};
