import { validate } from "@hyperjump/json-schema/openapi-3-1";
import { expect, it } from "vitest";
import { developer } from "../lifecycle/kit.js";
import { newService } from "./kit.js";
import { checkAgainstDescription } from "./openapi.js";

// The clients of kit.ts check every answer in this folder's tests against the description.

it("/openapi.json is valid OpenAPI 3.1, and describes each manifest from its spec", async () => {
  const { body } = await (await newService()).anyone.get("/openapi.json");
  expect(await validate("https://spec.openapis.org/oas/3.1/schema-base", body, "BASIC")).toEqual({
    valid: true,
  });
  const { required, properties, ...schema } = body.components.schemas["developer-v1.manifest"];
  expect(properties.entityType.enum).toContain("corporation");
  expect(properties).not.toHaveProperty("credentialId");
  expect([required.includes("legalName"), required.includes("kybTier")]).toEqual([true, false]);
  expect(schema["x-reviewed-fields"]).toContain("kybTier");
});

it("the check against it fails for an answer or a request that it does not describe", async () => {
  const { server, admin } = await newService();
  const request = { method: "POST", path: "/v1/credentials", body: { manifest: developer() } };
  const answer = await admin.post(request.path, request.body);
  for (const [asked, answered] of [
    [{}, { status: 200 }],
    [{}, { body: { ...answer.body, extra: 1 } }],
    [{}, { body: { ...answer.body, expiresAt: "soon" } }],
    [{ body: { manifest: developer({ entityType: "guild" }) } }, {}],
  ])
    await expect(
      checkAgainstDescription(server.url, { ...request, ...asked }, { ...answer, ...answered }),
    ).rejects.toThrow();
});
