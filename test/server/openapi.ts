import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect } from "vitest";
import { pointerStep } from "../../packages/core/src/runtime.js";

const byServer = new Map();
const byContent = new Map();

/** Fetches a server's description once. Servers with the same one share the compiled schemas. */
async function load(url: string) {
  const text = await (await fetch(`${url}/openapi.json`)).text();
  if (!byContent.has(text)) {
    const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true, inlineRefs: false }));
    byContent.set(text, { document: JSON.parse(text), ajv: ajv.addSchema(JSON.parse(text), "api") });
  }
  return byContent.get(text);
}

/** Fails unless an answer is one that /openapi.json describes. A request that succeeded must be described too. */
export async function checkAgainstDescription(url: string, request, { status, headers, body }) {
  if (!byServer.has(url)) byServer.set(url, load(url));
  const { document, ajv } = await byServer.get(url);
  const check = (value: unknown, ...keys) => {
    const validate = ajv.getSchema(`api#${encodeURI(keys.map(pointerStep).join(""))}`);
    expect(validate(value) ? [] : validate.errors, keys.join(" ")).toEqual([]);
  };

  const method = request.method.toLowerCase();
  const { pathname } = new URL(request.path, url);
  const path = Object.keys(document.paths).find((each) =>
    new RegExp(`^${each.replace(/\{\w+\}/, "[^/]+")}$`).test(pathname),
  );
  const operation = document.paths[path]?.[method];
  if (!operation) return status < 400 ? undefined : check(body, "components", "schemas", "Problem");

  expect(Object.keys(operation.responses)).toContain(String(status));
  const place = operation.responses[status].$ref?.split("/").slice(1) ?? [
    "paths",
    path,
    method,
    "responses",
    status,
  ];
  check(body, ...place, "content", headers.get("content-type"), "schema");
  if (status < 400 && request.body !== undefined)
    check(
      JSON.parse(JSON.stringify(request.body)),
      "paths",
      path,
      method,
      "requestBody",
      "content",
      "application/json",
      "schema",
    );
}

/** Forgets a server, whose port another may get. */
export const forgetDescription = (url: string) => byServer.delete(url);
