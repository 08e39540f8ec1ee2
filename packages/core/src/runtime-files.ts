/** The runtime file by file, for the compiler, which copies it beside the code that it generates. */
import * as assurance from "./runtime/assurance.js";
import * as choices from "./runtime/choices.js";
import * as containers from "./runtime/containers.js";
import * as jsonSchema from "./runtime/json-schema.js";
import * as members from "./runtime/members.js";
import * as numbers from "./runtime/numbers.js";
import * as recursion from "./runtime/recursion.js";
import * as rules from "./runtime/rules.js";
import * as run from "./runtime/run.js";
import * as scalars from "./runtime/scalars.js";
import * as shown from "./runtime/shown.js";
import * as standard from "./runtime/standard.js";
import * as time from "./runtime/time.js";
import * as unions from "./runtime/unions.js";
import * as values from "./runtime/values.js";
import * as views from "./runtime/views.js";

/** The folder of the runtime's sources. */
export const RUNTIME_SOURCES: URL = new URL("../src/runtime/", import.meta.url);

/** What generated code may call, by the file that has it. */
export const RUNTIME = {
  assurance,
  choices,
  containers,
  "json-schema": jsonSchema,
  members,
  numbers,
  recursion,
  rules,
  run,
  scalars,
  shown,
  standard,
  time,
  unions,
  values,
  views,
};
