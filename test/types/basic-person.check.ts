// Compiled, never run. Each expected error is a credential or a reading that the types must refuse.
import type { BasicPersonViews, PersonName, ValidBasicPerson } from "@beltic/types";

declare function accept(credential: ValidBasicPerson): void;
declare function read<Value>(value: Value): void;

const dated = { id: "did:example:1", issuanceDate: "2031-03-04T09:00:00Z", dateOfBirth: "2001-02-03" };
const name: PersonName = { nameType: "legalName", fullName: "Pat Placeholder" };

accept({ ...dated, names: [name], addresses: null });
// @ts-expect-error a legal name needs a name
accept({ ...dated, names: [] });
// @ts-expect-error addresses, when given, hold the place of birth
accept({ ...dated, names: [name], addresses: [] });
// @ts-expect-error a misspelt key
accept({ ...dated, names: [name], gendre: "female" });

accept({ ...dated, names: [name, { nameType: { value: "pen", enumDefinition: "urn:example:names" } }] });
// @ts-expect-error a value that is not listed says where it is defined
accept({ ...dated, names: [name, { nameType: "pen" }] });

accept({ ...dated, names: [name], gender: "any text", customFields: [{ shoeSize: 41 }] });

declare const valid: ValidBasicPerson;
read<PersonName>(valid.names[0]);

declare const views: BasicPersonViews;
read<string>(views.regulator.dateOfBirth);
// @ts-expect-error a merchant sees no name
read(views.merchant.names);
