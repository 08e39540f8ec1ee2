import type { JsonObject } from "@beltic/core/runtime";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode } from "../exit.js";
import { loadExtraDefinitions } from "../input/definitions.js";
import { adviseOnUnsigned } from "../input/mistakes.js";
import { readToken } from "../input/token.js";
import { type Decoded, decodeToken } from "../inspect/decode.js";
import { count, formatJson } from "../output/output.js";

interface Options {
  readonly json?: boolean;
}

const NOT_VERIFIED = 'This is NOT verified: anyone could have written it. Check it with "beltic verify".';

const TIMES = { iat: "signed at", nbf: "valid from", exp: "expires at" };

export default async function inspectCommand(
  context: Context,
  argument: string,
  { json }: Options,
): Promise<ExitCode> {
  const text = await readToken(context, argument);
  let decoded: Decoded;
  try {
    decoded = decodeToken(text);
  } catch (error) {
    const advice = adviseOnUnsigned(text, await loadExtraDefinitions(context, undefined));
    throw advice ? new CommandError(advice, EXIT.finding) : error;
  }
  // A payload fills screens, so the warning stands at both ends.
  const lines = json
    ? [formatJson({ verified: false, ...decoded })]
    : [NOT_VERIFIED, ...describeParts(decoded), ...describeTimes(decoded.payload), NOT_VERIFIED];
  await context.stdout.line(lines.join("\n"));
  return EXIT.success;
}

function describeParts(decoded: Decoded): string[] {
  const show = (name: string, value: unknown): string => `${name}: ${formatJson(value, 2)}`;
  const payload = show("payload", decoded.payload);
  switch (decoded.form) {
    case "bare":
      return [show("proof", decoded.proof), payload];
    case "jwt":
      return [show("header", decoded.header), payload];
    case "sd-jwt": {
      const { header, disclosed, withheld, unplaced, keyBinding } = decoded;
      return [
        show("header", header),
        payload,
        ...(unplaced.length > 0 ? [show("disclosures that do not fit the payload", unplaced)] : []),
        keyBinding ? show("key binding", keyBinding) : "key binding: none",
        `disclosures: ${disclosed.length} in the payload above, and ${count(withheld, "digest")} of withheld values or decoys`,
      ];
    }
  }
}

function describeTimes(payload: JsonObject): string[] {
  return Object.entries(TIMES).flatMap(([claim, label]) => {
    const seconds = payload[claim];
    const time = new Date(typeof seconds === "number" ? seconds * 1000 : Number.NaN);
    return Number.isNaN(time.getTime()) ? [] : `${label}: ${time.toISOString().replace(".000", "")}`;
  });
}
