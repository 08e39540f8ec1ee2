// Compiled, never run. Each expected error is a credential or a reading that the types must refuse.
import {
  type DeveloperCredential,
  type DeveloperCredentialViews,
  type KybTier,
  kybTierValues,
  type ValidDeveloperCredential,
} from "@beltic/types";

declare function accept(credential: ValidDeveloperCredential): void;
declare function read<Value>(value: Value): void;
declare const signed: Pick<ValidDeveloperCredential, "publicKey" | "proof">;

const day = "2031-03-04";
const individual = {
  ...signed,
  schemaVersion: "1.0",
  legalName: "Pat Placeholder",
  entityType: "individual",
  incorporationJurisdiction: { country: "CA" },
  businessRegistrationStatus: "not_applicable",
  website: "https://placeholder.example",
  businessEmail: "agents@placeholder.example",
  businessPhone: "+1 613 555 0142",
  taxIdExists: false,
  kybTier: "tier_0_unverified",
  credentialId: "df53d549-1b98-4070-931f-f36af6fef77d",
  issuanceDate: "2031-03-04T09:00:00Z",
  expirationDate: "2031-06-02T09:00:00Z",
  lastUpdatedDate: "2031-03-04T09:00:00Z",
  issuerDid: "did:web:issuer.example",
  verificationMethod: "did:web:issuer.example#key-1",
  credentialStatus: "active",
  revocationListUrl: "https://issuer.example/revoked.json",
  subjectDid: "did:web:placeholder.example",
} as const;
const registeredAddress = {
  streetAddress: "100 Example Avenue",
  city: "Exampleville",
  postalCode: "00100",
  country: "US",
};
const corporation = {
  ...individual,
  entityType: "corporation",
  incorporationDate: day,
  businessRegistrationNumber: "hash_0123456789abcdef",
} as const;

accept(individual);
// @ts-expect-error a misspelt key
accept({ ...individual, securityEmial: "security@placeholder.example" });

const taxed = { ...individual, taxIdExists: true, taxIdJurisdiction: { country: "CA" } } as const;
accept({ ...taxed, taxIdVerified: "verified", taxIdLastVerifiedDate: day });
// @ts-expect-error T1-1: a tax id has a verification status
accept(taxed);
// @ts-expect-error T1-2: a verified tax id has a date
accept({ ...taxed, taxIdVerified: "verified" });

accept({ ...individual, registeredAddress: null, beneficialOwnersKycStatus: "not_applicable" });
accept({ ...individual, entityType: "sole_proprietorship", registeredAddress });
// @ts-expect-error T1-3: an individual has no address
accept({ ...individual, registeredAddress });
// @ts-expect-error T1-3: an individual has no owners
accept({ ...individual, beneficialOwnersKycStatus: "unable_to_identify" });

accept({ ...corporation, registeredAddress });
read<DeveloperCredential>(corporation);
// @ts-expect-error T1-4: a corporation has an address
accept(corporation);
// @ts-expect-error T1-4: null is no address
accept({ ...corporation, registeredAddress: null });

const screened = {
  ...individual,
  kybTier: "tier_2_standard",
  sanctionsScreeningStatus: "clear",
  sanctionsScreeningLastChecked: day,
  pepRiskLevel: "not_assessed",
  adverseMediaRiskLevel: "not_assessed",
  overallRiskRating: "low",
} as const;
accept(screened);
// @ts-expect-error T1-5: tier 2 is screened
accept({ ...individual, kybTier: "tier_2_standard" });
// @ts-expect-error T1-6a: a screening has a date
accept({ ...screened, sanctionsScreeningLastChecked: null });
// @ts-expect-error T1-6b: a PEP result has a date
accept({ ...screened, pepRiskLevel: "low" });
// @ts-expect-error T1-6c: an adverse media result has a date
accept({ ...screened, adverseMediaRiskLevel: "low" });

accept({ ...screened, sanctionsScreeningStatus: "confirmed_match", overallRiskRating: "high" });
// @ts-expect-error T1-7: a confirmed match is a high risk
accept({ ...screened, sanctionsScreeningStatus: "confirmed_match" });

accept({ ...screened, overallRiskRating: "prohibited", credentialStatus: "revoked" });
// @ts-expect-error T1-10: a prohibited developer is not active
accept({ ...screened, overallRiskRating: "prohibited" });

// T2-9 only warns, so it narrows nothing.
accept({ ...screened, pepRiskLevel: "high", pepRiskLastAssessed: day });

const pepResultAt = <const Level>(assuranceLevel: Level) =>
  ({ globalAssuranceLevel: "self_attested", fieldAssurances: { pepRiskLevel: { assuranceLevel } } }) as const;
accept({ ...individual, assuranceMetadata: pepResultAt("beltic_verified") });
// @ts-expect-error a PEP result is never self-attested
accept({ ...individual, assuranceMetadata: pepResultAt("self_attested") });

declare const valid: ValidDeveloperCredential;
read<DeveloperCredential>(valid);
if (valid.taxIdExists) read<string>(valid.taxIdJurisdiction.country);
if (valid.entityType === "corporation") read<string>(valid.registeredAddress.city);
if (valid.entityType === "individual") read<null | undefined>(valid.registeredAddress);
if (valid.kybTier === "tier_3_enhanced") read<string>(valid.overallRiskRating);
if (valid.sanctionsScreeningStatus === "confirmed_match")
  read<"high" | "prohibited">(valid.overallRiskRating);
// @ts-expect-error without a tax id there may be no jurisdiction
read(valid.taxIdJurisdiction.country);

declare const plain: DeveloperCredential;
// @ts-expect-error only validation makes a credential valid
accept(plain);

declare const views: DeveloperCredentialViews;
read<boolean>(views.merchant.hasBusinessPhone);
read<string | undefined>(views.merchant.registeredAddress?.country);
read<string | undefined>(views.elevated.pepRiskLevel);
read<string>(views.regulator.businessPhone);
// @ts-expect-error a merchant sees no phone number
read(views.merchant.businessPhone);
// @ts-expect-error a merchant sees no street
read(views.merchant.registeredAddress?.streetAddress);

read<readonly KybTier[]>(kybTierValues);
