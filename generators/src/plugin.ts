/** What a plug-in imports. Each name comes from the file that defines it, so that no library is loaded. */
export { code as markdownCode, text as markdownText } from "./emit/docs/markdown.js";
export { defineGenerator, type GeneratorDefinition, type GeneratorInput } from "./emit/generator.js";
export type { OutputFile } from "./emit/output.js";
export { literal as stringLiteral } from "./emit/syntax.js";
export { camelCase, constantCase, kebabCase, pascalCase } from "./model/names.js";
export type {
  Check,
  Condition,
  Credential,
  Field,
  Format,
  Ids,
  LinkedPlan,
  Plan,
  Projection,
  Rule,
  Test,
  Type,
  View,
} from "./plan/index.js";
export { linkPlan } from "./plan/link.js";
export { concrete as resolveType } from "./plan/types.js";
export { describeRule } from "./plan/wording/rules.js";
export { snakeCase } from "./plugin/case.js";
export { csvCell } from "./plugin/csv.js";
export { type PlacedField, walkFields } from "./plugin/walk.js";
