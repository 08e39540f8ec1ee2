import { constantCase } from "../../model/names.js";
import type { Credential } from "../../plan/index.js";
import { declareCheck } from "./checks.js";
import { Module } from "./module.js";
import { block, call, docstring, literal, snakeCase } from "./syntax.js";
import type { Types } from "./types.js";
import { declareView } from "./views.js";

const NOW = "now: datetime | None = None";

/** Spells the module of one credential, and lists what it exports, with its definition first. */
export function spellCredential(
  credential: Credential,
  stem: string,
  shared: Module,
  types: Types,
): { statements: string[]; exports: string[] } {
  const { id, name, version, views } = credential;
  const module = new Module(shared);
  const [definition, validate, disclose] = [
    `${constantCase(stem)}_DEFINITION`,
    `validate_${stem}`,
    `disclose_${stem}`,
  ];
  const type = `types.${types.nameCredential(credential)}`;
  const check = declareCheck(credential, { module, stem: snakeCase(name) });
  const table = views.map((view) => `${literal(view.profile)}: ${declareView(view, credential, module)}`);
  const head = (profile: string, result: string): string =>
    `def ${disclose}(credential: ${type}, profile: ${profile}, *, ${NOW}) -> ${result}`;
  const overload = (profile: string, result: string): string => `@overload\n${head(profile, result)}: ...`;
  const overloads = views.map(({ profile, projection }) =>
    overload(`Literal[${literal(profile)}]`, `types.${types.nameView(credential, profile, projection)}`),
  );
  const standard = [
    ...module.listImports(),
    "from collections.abc import Mapping",
    "from datetime import datetime",
    "from typing import Literal, overload",
  ];
  const own = [
    ...(module.usesShared ? ["from . import _shared as shared"] : []),
    "from . import runtime as rt",
    "from . import types",
  ];
  const statements = [
    docstring(
      `Validates a ${name}, and gives each profile's view of one.`,
      "For speed, text and booleans are tested in line. Only a value that fails goes on to the check that words its finding. " +
        "Likewise, a date is compared by a count of days first, and by the calendar only if that leaves a doubt.",
    ),
    [...standard, "", ...own],
    ...module.print().map((statement) => [statement]),
    [
      `${definition}: rt.CredentialDefinition[${type}] = ${call("rt.CredentialDefinition", [], {
        id: literal(id),
        name: literal(name),
        version: literal(version),
        check,
        views: `{${table.join(", ")}}`,
      })}`,
    ],
    block(
      `def ${validate}(data: object, *, ${NOW}, production: bool = False, strict: bool = False) -> rt.ValidationResult[${type}]`,
      [
        ...docstring(
          `Check parsed JSON against the fields and rules of a ${name}.`,
          "Bad input is a result, and never raises. Dates are judged against `now`, which needs a time zone, or else against the system clock. " +
            "`production` makes the rules of that severity errors, and `strict` makes every warning one.",
        ),
        `return ${definition}.validate(data, now=now, production=production, strict=strict)`,
      ],
    ),
    [
      ...overloads,
      overload("str", "Mapping[str, object]"),
      ...block(head("str", "Mapping[str, object]"), [
        ...docstring(
          `Copy the part of a ${name} that a profile may see.`,
          "It raises `ValueError` for an unknown profile.",
        ),
        `return ${definition}.disclose(credential, profile, now=now)`,
      ]),
    ],
  ];
  return {
    statements: statements.map((lines) => lines.join("\n")),
    exports: [definition, disclose, validate],
  };
}
