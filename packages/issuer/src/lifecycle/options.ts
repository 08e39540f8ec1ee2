import { didWebUrl, isDid } from "@beltic/core/keys";
import * as optionChecks from "@beltic/core/options";
import { isUrl } from "../store/location.js";
import type { CredentialStatus } from "./types.js";

const {
  callback,
  date,
  generatedDefinition,
  expecting,
  flag,
  judgedLater,
  list,
  numberIn,
  plainObject,
  oneOf,
  oneOrMore,
  text,
} = optionChecks;

/** Says whether a URL can be an issuer's base. Its path becomes folders, so it may hold only plain names. */
function isBaseUrl(value: unknown): boolean {
  return (
    typeof value === "string" &&
    /^https:\/\/[a-z0-9.-]+(:[0-9]+)?(\/(?!\.\.?(\/|$))[\w.~-]+)*\/?$/i.test(value) &&
    URL.canParse(value)
  );
}

function isIssuerDid(value: unknown): boolean {
  return (
    isDid(value) &&
    !value.startsWith("did:key:") &&
    (!value.startsWith("did:web:") || isBaseUrl(didWebUrl(value)))
  );
}

const opening = {
  store: text,
  keys: expecting("a folder", (value) => typeof value === "string" && value !== "" && !isUrl(value)),
  credentials: list(generatedDefinition),
  externalKeys: list(judgedLater),
  now: callback,
};
const newKey = { key: judgedLater, algorithm: oneOf(["ES256", "EdDSA"]) };
const days = expecting(
  "a number of days, from one second's worth to 36500",
  (value) => typeof value === "number" && value >= 1 / 86_400 && value <= 36_500,
);
const issuing = {
  sdJwt: flag,
  audience: oneOrMore(text),
  holder: judgedLater,
  acceptWarnings: flag,
  validDays: days,
};

export const CREDENTIAL_STATUSES: readonly CredentialStatus[] = [
  "active",
  "suspended",
  "revoked",
  "expired",
  "superseded",
];

export const LIST_FILTER = {
  type: text,
  status: oneOf(CREDENTIAL_STATUSES),
  subject: text,
  developer: text,
};
export const LOG_FILTER = { credential: text, since: date };

/** The check of each action's options. An unknown one is an error, since ignoring it could issue the wrong thing. */
const OPTIONS = {
  open: plainObject(opening, ["store"]),
  init: plainObject(
    {
      ...opening,
      ...newKey,
      did: expecting("a DID whose keys can change, such as did:web:issuer.example", isIssuerDid),
      url: expecting(
        "an https URL with a plain path and no query, such as https://issuer.example",
        isBaseUrl,
      ),
    },
    ["store", "did", "url"],
  ),
  issue: plainObject({ ...issuing, type: text }),
  renew: plainObject({
    ...issuing,
    manifest: judgedLater,
    overlapDays: numberIn(0, 36_500),
    newSubject: flag,
  }),
  rotateKey: plainObject({ ...newKey, resign: flag }),
  publish: plainObject({ validDays: days, force: flag }),
  list: plainObject({ ...LIST_FILTER, expiringWithinDays: numberIn(0, 36_500) }),
  log: plainObject(LOG_FILTER),
  migrate: plainObject({ store: text, to: text }, ["store", "to"]),
};

const ARGUMENTS = {
  id: text,
  name: text,
  folder: text,
  reason: expecting(
    "text of 1 to 1000 characters",
    (value) => typeof value === "string" && value.trim() !== "" && value.length <= 1000,
  ),
  now: date,
};

type Given = { readonly [Name in keyof typeof OPTIONS | keyof typeof ARGUMENTS]?: unknown };

/** Throws `OptionError` for the first wrong one of a call's arguments, and of its options under its name. */
export function check(given: Given): void {
  for (const [name, value] of Object.entries(given)) {
    Reflect.get(ARGUMENTS, name)?.(value, [name]);
    Reflect.get(OPTIONS, name)?.(value, []);
  }
}
