// Compiled, never run. Each expected error is a credential or a reading that the types must refuse.
import type { ProofOfAgeMethodOption, ProofOfAgeViews, ValidProofOfAge } from "@beltic/types";

declare function accept(credential: ValidProofOfAge): void;
declare function read<Value>(value: Value): void;

const proofOfAgeMethod = "ageVerification" satisfies ProofOfAgeMethodOption;
const checked = { id: "did:example:1", proofOfAgeMethod, verificationMethod: "documentScan" } as const;

accept({ ...checked, ageStatement: { year: 2001, month: 2, day: 3 } });
// @ts-expect-error a day has a month
accept({ ...checked, ageStatement: { year: 2001, day: 3 } });

accept({ ...checked, ageStatement: { ageOver: true, ageThreshold: 18 } });
// @ts-expect-error a threshold has an age
accept({ ...checked, ageStatement: { ageOver: true } });

accept({ ...checked, ageStatement: { minimumAge: 18 } });
// @ts-expect-error a range has a bound
accept({ ...checked, ageStatement: {} });
// @ts-expect-error null is no bound
accept({ ...checked, ageStatement: { minimumAge: null } });

// @ts-expect-error the levels of confidence are a closed list
accept({ ...checked, ageStatement: { minimumAge: 18 }, levelOfConfidence: "high" });

declare const views: ProofOfAgeViews;
const { ageStatement: whole } = views.regulator;
if ("year" in whole) read<number>(whole.year);
const { ageStatement: seen } = views.merchant;
// @ts-expect-error a merchant sees no date of birth
if (seen && "year" in seen) read<number>(seen.year);
