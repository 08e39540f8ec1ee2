import { CREDENTIAL_STATUSES, LOG_ACTIONS } from "@beltic/issuer/internal";
import { refer, type Schema } from "../openapi/schemas.js";
import { APPLICATION_STATUSES } from "../operations/applications/read.js";

// What the routes take in a body or a query. The operations check the values; these say which names a route has.

export type Parameters = Readonly<Record<string, Schema>>;

const text = (description: string): Schema => ({ type: "string", minLength: 1, description });
const flag = (description: string): Schema => ({ type: "boolean", description });

const manifest: Schema = refer("Manifest");
const type: Schema = text("The credential's id in its spec, such as agent-v1.");
const email: Schema = {
  ...text("Where mail goes. Defaults to an address in the manifest."),
  format: "email",
};
const applicant: Schema = text("The name of an applicant's API key.");

export const REASON: Parameters = {
  reason: { ...text("Why. The log and the holder's mail give it."), maxLength: 1000 },
};

const TOKEN_FORM: Parameters = {
  sdJwt: flag("Issues an SD-JWT, from which its holder makes presentations."),
  audience: {
    type: ["string", "array"],
    items: { type: "string" },
    description: "Who may accept the token.",
  },
  holder: {
    type: ["object", "string"],
    description: "The holder's public key, as a JWK or PEM, for the cnf claim.",
  },
};

const TERMS: Parameters = {
  acceptWarnings: flag("Issues in spite of warnings, whose codes the log records."),
  validDays: { type: "number", exclusiveMinimum: 0, description: "Shortens the validity." },
};

export const SUBMISSION: Parameters = {
  manifest,
  renews: text("The id of your credential that this one takes the place of."),
  type,
  email,
  ...TOKEN_FORM,
};

export const APPROVAL: Parameters = {
  findings: {
    type: "object",
    description: "The values of the reviewer's fields, laid out as in a manifest.",
  },
  ...TERMS,
};

export const ISSUE: Parameters = { manifest, type, ...TERMS, ...TOKEN_FORM, applicant, email };

export const RENEWAL: Parameters = {
  manifest,
  overlapDays: { type: "number", minimum: 0, description: "How long the old credential stays valid." },
  newSubject: flag("Allows a manifest with another subject."),
  ...TERMS,
  ...TOKEN_FORM,
  applicant,
  email,
};

export const PAGING: Parameters = {
  cursor: text("The next of the page before."),
  limit: { type: "integer", minimum: 1, maximum: 200, default: 50, description: "The most items in a page." },
};

export const APPLICATION_SEARCH: Parameters = {
  status: { type: "string", enum: APPLICATION_STATUSES },
  type,
  applicant,
  ...PAGING,
};

export const CREDENTIAL_SEARCH: Parameters = {
  search: text("A part of the id or the subject, in either letter case."),
  status: { type: "string", enum: CREDENTIAL_STATUSES },
  type,
  subject: text("The whole subject."),
  developer: text("The id of a developer's credential, whose agents are listed."),
  ...PAGING,
};

export const LOG_SEARCH: Parameters = {
  credential: text("A credential's id."),
  action: { type: "string", enum: LOG_ACTIONS },
  actor: text("The name of the API key that acted."),
  since: { type: "string", format: "date-time", description: "The earliest time." },
  ...PAGING,
};
