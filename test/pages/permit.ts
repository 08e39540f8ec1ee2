import { buildDefinitions, buildForms } from "@beltic/generators";
import { specFrom } from "../../generators/test/compile.js";
import { newService } from "../server/kit.js";

const spec = specFrom({
  "permit/v1.yaml": `
name: Permit
version: 1.0.0
description: Lets a pilot fly a drone.
mediaType: application/vc+jwt
include: [{ group: VerifiableCredential, with: { type: PermitCredential } }]
types:
  Route: { type: object, fields: { place: { type: string }, via: { type: list, items: { type: Route } } } }
fields:
  credentialSubject:
    type: object
    required: true
    sensitivity: public
    fields:
      id: { type: did, required: true }
      name: { type: string, required: true }
      route: { type: Route }
      contact: { type: union, anyOf: [{ type: email }, { type: object, fields: { desk: { type: integer, required: true } } }] }
      hours: { type: map, items: { type: integer } }
      bans: { type: list, items: { type: string } }
      logbook: { type: string, assurance: { selfAttested: never } }
      grade: { type: integer, required: true, assurance: { selfAttested: never, setBy: issuer } }
      remark: { type: string, assurance: { selfAttested: never, setBy: issuer } }
`,
});

/** A service for a spec that is not Beltic's, whose fields are nested and of every kind. */
export const newPermitService = () =>
  newService({ forms: buildForms(spec) }, { credentials: buildDefinitions(spec) });

export const PILOT = { id: "did:web:pilot.example", name: "Pilot" };
