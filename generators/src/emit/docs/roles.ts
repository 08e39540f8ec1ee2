import type { Role } from "../../plan/index.js";

/** What each role means to someone who writes a manifest, in Markdown. */
export const ROLE_SENTENCES: Readonly<Record<Role, string | undefined>> = {
  "issue-time": "The issuer writes the time of issue here. A manifest leaves it out.",
  "issuer-confirmation": "The issuer writes `true` here. A manifest leaves it out.",
  "evaluation-score":
    "A manifest may give `attempts` and `successfulAttacks` here, from which the issuer works out the score.",
  "code-fingerprint": "`beltic fingerprint` computes it from a folder of code.",
  "status-entries":
    "The issuer writes its entries in the status lists here, and a holder cannot withhold them.",
  "format-version": "It tells the versions of the credential apart, so a holder cannot withhold it.",
  none: undefined,
};
