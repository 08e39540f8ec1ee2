/** Reads JSON and YAML as people save it, with a position for every value and every fault. It runs in a browser too. */
export {
  type Document,
  type Fault,
  isFault,
  MAX_BYTES,
  MAX_DEPTH,
  rewordFault,
} from "./documents/document.js";
export { decodeText } from "./documents/encoding.js";
export { formatByName } from "./documents/format.js";
export { findJsonFault } from "./documents/json/parse.js";
export { findFence } from "./documents/pasted.js";
export { createLocator, type Position, START } from "./documents/positions.js";
export { parseSingleDocument, readDocuments } from "./documents/read.js";
export { composeYaml } from "./documents/yaml/compose.js";
export type { YamlNode, YamlProblem } from "./documents/yaml/tree.js";
