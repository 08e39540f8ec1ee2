import { didWebUrl, isDid, optionChecks } from "@beltic/verify/primitives";

const {
  callback,
  date,
  definition,
  expecting,
  flag,
  judgedLater,
  listOf,
  numberIn,
  objectOf,
  oneOf,
  oneOrMore,
  text,
} = optionChecks;

/** Its path becomes folders, so it may hold only plain names. */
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
    (!value.startsWith("did:web:") || didWebUrl(value) !== undefined)
  );
}

const opening = {
  store: text,
  credentials: listOf(definition),
  externalKeys: listOf(judgedLater),
  now: callback,
};
const newKey = { key: judgedLater, algorithm: oneOf(["ES256", "EdDSA"]) };
const days = numberIn(1 / 86_400, 36_500);
const issuing = {
  sdJwt: flag,
  audience: oneOrMore(text),
  holder: judgedLater,
  acceptWarnings: flag,
  validDays: days,
};

/** The check of each action's options. An unknown one is an error, since ignoring it could issue the wrong thing. */
export const CHECKS = {
  open: objectOf(opening, ["store"]),
  init: objectOf(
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
  issue: objectOf(issuing),
  renew: objectOf({ ...issuing, manifest: judgedLater, overlapDays: numberIn(0, 36_500) }),
  rotateKey: objectOf({ ...newKey, resign: flag }),
  publish: objectOf({ validDays: days }),
  list: objectOf({
    type: text,
    status: oneOf(["active", "suspended", "revoked", "expired", "superseded"]),
    subject: text,
    developer: text,
    expiringWithinDays: numberIn(0, 36_500),
  }),
  log: objectOf({ credential: text, since: date }),
  id: text,
  reason: expecting(
    "text of 1 to 1000 characters",
    (value) => typeof value === "string" && value.trim() !== "" && value.length <= 1000,
  ),
  time: date,
};
