import { fileURLToPath } from "node:url";
import type { Folders } from "@beltic/site/vitepress";

/** The folders of this repository's own site. */
export const FOLDERS: Folders = {
  pages: fileURLToPath(new URL("..", import.meta.url)),
  repository: fileURLToPath(new URL("../..", import.meta.url)),
};
