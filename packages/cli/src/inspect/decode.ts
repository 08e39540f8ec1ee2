// Takes a token apart for reading. It checks no signature, and shows tokens that a verifier would refuse to parse.
import { findJsonFault, START } from "@beltic/core/documents";
import { isObject, type JsonObject } from "@beltic/core/runtime";
import { isPresentation } from "@beltic/core/sd-jwt";
import { MAX_TOKEN_BYTES } from "@beltic/core/tokens";
import { CommandError, EXIT } from "../exit.js";
import { type Placed, placeDisclosures } from "./disclosures.js";

interface Jwt {
  readonly header: JsonObject;
  readonly payload: JsonObject;
}

/** What `inspect --json` prints, after `verified: false`. */
export type Decoded =
  | ({ readonly form: "jwt" } & Jwt)
  | ({ readonly form: "sd-jwt"; readonly header: JsonObject; readonly keyBinding?: Jwt } & Placed)
  | { readonly form: "bare"; readonly proof: JsonObject; readonly payload: JsonObject };

/** Decodes a compact or flattened JWS, an SD-JWT with or without key binding, or a credential with its proof. */
export function decodeToken(text: string): Decoded {
  if (Buffer.byteLength(text) > MAX_TOKEN_BYTES) throw undecodable("it is over the limit of 256 kB");
  if (text === "") throw undecodable("it is empty");
  if (text.startsWith("{")) return decodeObject(asObject(parseJson(text, "it"), "it"));
  if (!isPresentation(text)) return { form: "jwt", ...decodeJwt(text, "its") };

  const [jwt = "", ...parts] = text.split("~");
  const binding = parts.pop();
  const { header, payload } = decodeJwt(jwt, "its");
  const disclosures = parts.map((encoded, index) => {
    const content = decodePart(encoded, `its disclosure ${index + 1}`);
    if (Array.isArray(content) && [2, 3].includes(content.length)) return { encoded, content };
    throw undecodable(`its disclosure ${index + 1} is not a list of a salt, a name and a value`);
  });
  return {
    form: "sd-jwt",
    header,
    ...placeDisclosures(payload, disclosures),
    ...(binding ? { keyBinding: decodeJwt(binding, "its key binding's") } : {}),
  };
}

function decodeObject(json: JsonObject): Decoded {
  const { proof, ...payload } = json;
  if (isObject(proof)) return { form: "bare", proof, payload };
  if (typeof json.protected !== "string" || typeof json.payload !== "string")
    throw undecodable("it is JSON, but it is not a flattened JWS and has no proof");
  return { form: "jwt", ...decodeJwt(`${json.protected}.${json.payload}.`, "its") };
}

/** @param owner How a message starts the name of a part, such as "its". */
function decodeJwt(text: string, owner: string): Jwt {
  const [header = "", payload = "", ...rest] = text.split(".");
  if (rest.length === 3) throw undecodable("it is encrypted (a JWE)");
  if (rest.length !== 1) throw undecodable(`${owner} text is not three parts with dots between them`);
  const read = (part: string, name: string): JsonObject => asObject(decodePart(part, name), name);
  return { header: read(header, `${owner} header`), payload: read(payload, `${owner} payload`) };
}

function decodePart(encoded: string, name: string): unknown {
  if (!/^[\w-]+$/.test(encoded)) throw undecodable(`${name} is not base64url`);
  return parseJson(Buffer.from(encoded, "base64url").toString(), name);
}

/** Refuses a repeated key too, since showing one of its values would hide the other. */
function parseJson(text: string, name: string): unknown {
  const fault = findJsonFault({ ...START, text });
  if (!fault) return JSON.parse(text);
  const cause = { "duplicate-key": "has the same key twice", "too-deep": "is nested too deeply" }[
    fault.code as string
  ];
  throw undecodable(`${name} ${cause ?? "is not JSON"}`);
}

function asObject(value: unknown, name: string): JsonObject {
  if (isObject(value)) return value;
  throw undecodable(`${name} is not a JSON object`);
}

function undecodable(cause: string): CommandError {
  return new CommandError(`Cannot decode this as a token: ${cause}.`, EXIT.finding);
}
