import { exportedNames } from "../../model/names.js";
import type { Credential, LinkedPlan } from "../../plan/index.js";
import { code, comment, text } from "../docs/markdown.js";
import { type EmitContext, header, type OutputFile } from "../output.js";

/** Prints the page that a registry shows for the package. */
export function printReadme(
  { credentials, vocabulary }: LinkedPlan,
  name: string,
  context: EmitContext,
): OutputFile {
  const profiles = vocabulary.profiles.map((profile) => code(profile.name)).join(", ");
  const parts = [
    comment(header("README.md", "the spec", context)),
    `# ${text(name)}`,
    "Validators, disclosure views, TypeScript types and JSON Schemas of the credentials below. The package has no\n" +
      "dependencies, and loads with `import` and with `require`.",
    fence("sh", `npm install ${name}`),
    ...credentials.slice(0, 1).map((credential) => printUsage(credential, name)),
    `A view holds only what one profile may see. The profiles are ${profiles}.`,
    ...credentials.flatMap((credential) => printSection(credential, name)),
  ];
  return { path: "README.md", content: `${parts.join("\n\n")}\n` };
}

const fence = (language: string, source: string): string => `\`\`\`${language}\n${source}\n\`\`\``;

function printUsage(credential: Credential, name: string): string {
  const { validate } = exportedNames(credential);
  return fence(
    "js",
    `import { ${validate} } from "${name}";

const { valid, errors } = ${validate}({}); // bad input is a result, never an exception
console.log(valid);
for (const { path, message } of errors) console.log(path, message);`,
  );
}

function printSection(credential: Credential, name: string): string[] {
  const { id, version, description, mediaType } = credential;
  const { validate, disclose, definition, plain, valid } = exportedNames(credential);
  const signing = mediaType
    ? ", and goes in the `credentials` option of `@beltic/issuer` and `@beltic/verify`"
    : "";
  const rows = [
    [`${validate}(input)`, "Checks the structure and every rule"],
    [`${disclose}(credential, profile)`, "Gives a profile's view"],
    [definition, `Is a Standard Schema${signing}`],
    [plain, "Is the type of the fields"],
    [valid, "Is the same type, narrowed by the rules"],
    [`${name}/${id}.schema.json`, "Is the JSON Schema"],
    [`${name}/${id}.strict.schema.json`, "Is the same, with warnings as errors"],
    [`${name}/${id}.disclosure.json`, "Says what each profile sees of each field"],
  ] as const;
  return [
    `## ${text(`${credential.name} ${version}`)}`,
    ...(description ? [text(description)] : []),
    [
      "| Export | What it does |",
      "| --- | --- |",
      ...rows.map(([what, use]) => `| ${code(what)} | ${use} |`),
    ].join("\n"),
  ];
}
