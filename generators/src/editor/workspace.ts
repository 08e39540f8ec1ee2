import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { isWithin, listFoldersAbove, relativePath } from "../project/paths.js";
import { resolveProject } from "../project/project.js";
import { type Client, SpecFolder } from "./folder.js";
import { Linter } from "./linter.js";
import { type EditorFile, type Snapshot, wrapOpen } from "./reading/files.js";

/** A file that the editor has open. */
interface Document {
  readonly uri: string;
  text: string;
  version: number;
  /** Absent when the file is no part of a spec. */
  home?: { readonly folder: SpecFolder; readonly path: string };
}

/** The editor's open files, and the spec folders that they are in. Calls take effect in their order. */
export class Workspace {
  readonly #client: Client;
  readonly #spec: string | undefined;
  readonly #linter = new Linter();
  readonly #documents = new Map<string, Document>();
  readonly #folders = new Map<string, SpecFolder>();
  #queue: Promise<void> = Promise.resolve();

  /** @param spec A spec folder that no config need name, as an absolute path. */
  constructor(client: Client, spec?: string) {
    this.#client = client;
    this.#spec = spec;
  }

  /** Takes the text of a file that was opened or changed. */
  edit(uri: string, text: string, version: number): void {
    this.#enqueue(async () => {
      const known = this.#documents.get(uri);
      const document = Object.assign(known ?? { uri }, { text, version });
      this.#documents.set(uri, document);
      if (known) share(document);
      else await this.#place(document);
    });
  }

  close(uri: string): void {
    this.#enqueue(() => {
      const home = this.#documents.get(uri)?.home;
      this.#documents.delete(uri);
      home?.folder.edit(home.path, undefined);
      this.#dropIdleFolders();
    });
  }

  /** Finds each open file's spec again, after files have changed on disk. A config may be among them. */
  refresh(): void {
    this.#enqueue(async () => {
      for (const document of this.#documents.values())
        await this.#place(document).catch(this.#client.complain);
    });
  }

  /** Gives an open file with the rest of its spec, or nothing if it is no part of one. */
  async find(uri: string): Promise<{ snapshot: Snapshot; file: EditorFile } | undefined> {
    await this.#queue;
    const home = this.#documents.get(uri)?.home;
    const file = home?.folder.snapshot.get(home.path);
    return home && file && { snapshot: home.folder.snapshot, file };
  }

  async stop(): Promise<void> {
    await this.#queue;
    this.#documents.clear();
    this.#dropIdleFolders();
    await this.#linter.stop();
  }

  #enqueue(action: () => void | Promise<void>): void {
    this.#queue = this.#queue.then(action).catch(this.#client.complain);
  }

  async #place(document: Document): Promise<void> {
    const old = document.home;
    const home = await this.#findHome(document.uri);
    if (home?.folder === old?.folder) {
      home?.folder.checkSoon();
    } else {
      old?.folder.edit(old.path, undefined);
      document.home = home;
      share(document);
    }
    this.#dropIdleFolders();
  }

  async #findHome(uri: string): Promise<Document["home"]> {
    if (!/^file:.*\.ya?ml$/.test(uri)) return undefined;
    const file = fileURLToPath(uri);
    const spec = this.#spec && isWithin(this.#spec, file) ? this.#spec : await findSpecFolder(file);
    if (spec === undefined) return undefined;
    const folder = this.#folders.get(spec) ?? new SpecFolder(spec, this.#client, this.#linter);
    this.#folders.set(spec, folder);
    await folder.read();
    const path = relativePath(spec, file);
    return folder.holds(path) ? { folder, path } : undefined;
  }

  #dropIdleFolders(): void {
    const used = new Set([...this.#documents.values()].map(({ home }) => home?.folder));
    for (const [path, folder] of this.#folders) {
      if (used.has(folder)) continue;
      folder.close();
      this.#folders.delete(path);
    }
  }
}

function share({ uri, text, version, home }: Document): void {
  home?.folder.edit(home.path, wrapOpen(home.path, uri, text, version));
}

/** Finds the spec that holds a file, among those that a command would use in each folder above it. */
async function findSpecFolder(file: string): Promise<string | undefined> {
  for (const cwd of listFoldersAbove(dirname(file))) {
    const { spec } = await resolveProject({ cwd });
    if (isWithin(spec, file)) return spec;
  }
  return undefined;
}
