// Compiled, never run.
import type { DeveloperCredential, ValidDeveloperCredential } from "@beltic/types";
import { credentials, developerCredential, validateDeveloperCredential } from "@beltic/verify/validate";
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type inferProcedureInput, initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { useForm } from "react-hook-form";

validateDeveloperCredential satisfies StandardSchemaV1<DeveloperCredential, ValidDeveloperCredential>;
developerCredential satisfies StandardSchemaV1<DeveloperCredential, ValidDeveloperCredential>;
developerCredential satisfies StandardJSONSchemaV1<DeveloperCredential, ValidDeveloperCredential>;
credentials satisfies readonly (StandardSchemaV1 & StandardJSONSchemaV1)[];

const procedure = initTRPC
  .create()
  .procedure.input(validateDeveloperCredential)
  .query(({ input }) => {
    input satisfies ValidDeveloperCredential;
    // @ts-expect-error The procedure gets the credential, and not the result of validating it.
    input.errors;
  });

declare const sent: inferProcedureInput<typeof procedure>;
sent satisfies DeveloperCredential;
// @ts-expect-error A caller must send a whole credential.
({ legalName: "Example" }) satisfies typeof sent;

new Hono().post("/", sValidator("json", developerCredential), (c) => {
  c.req.valid("json") satisfies ValidDeveloperCredential;
  // @ts-expect-error There is no such field.
  return c.text(c.req.valid("json").legalname);
});

export function Form() {
  const form = useForm({ resolver: standardSchemaResolver(validateDeveloperCredential) });
  form.register("incorporationJurisdiction.country");
  // @ts-expect-error There is no such field.
  form.register("incorporationJurisdiction.county");
  form.handleSubmit((credential) => credential satisfies ValidDeveloperCredential);
}
