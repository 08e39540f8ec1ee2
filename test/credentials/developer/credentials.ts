import { developerCredential } from "@beltic/verify";
import { changed, readExample, validatorsOf, variantsOf } from "../variants.js";

/** Each of these three has no finding at {@link NOW} until a change gives it one. */
export const corporation = variantsOf(readExample("developer/corporation.json"));
export const soleProprietor = variantsOf(readExample("developer/sole-proprietor.json"));
export const individual = variantsOf(
  changed(readExample("developer/individual.json"), {
    "assuranceMetadata.globalAssuranceLevel": "beltic_verified",
  }),
);

export const { validate, findings } = validatorsOf(developerCredential);

/** The fields that only the regulator may see in full. */
export const RESTRICTED = [
  "businessRegistrationNumber",
  "registeredAddress",
  "businessPhone",
  "pepRiskLevel",
  "pepRiskLastAssessed",
  "adverseMediaRiskLevel",
  "adverseMediaLastAssessed",
  "beneficialOwnersKycStatus",
  "beneficialOwnersCount",
  "controlStructureComplexity",
];
