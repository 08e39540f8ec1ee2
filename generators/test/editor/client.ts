import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished, vi } from "vitest";
import { createProtocolConnection } from "vscode-languageserver-protocol/node.js";

const BELTIC = fileURLToPath(new URL("../../../packages/cli/bin/beltic.js", import.meta.url));

/** Starts `beltic lsp` in a folder, and speaks to it as an editor does. */
export async function startEditor(cwd, { bin = BELTIC, args = [], capabilities = {} } = {}) {
  const server = spawn(process.execPath, [bin, "lsp", ...args], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit").then(([code]) => code);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await exited;
  });
  const [marks, messages, registrations] = [new Map(), [], []];
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    marks.set(uri, diagnostics);
  });
  connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  connection.onRequest(
    "client/registerCapability",
    (params) => void registrations.push(...params.registrations),
  );
  connection.listen();
  await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities });
  await connection.sendNotification("initialized", {});

  const uri = (path) => pathToFileURL(join(cwd, path)).href;
  const notify = (method, path, more = {}, rest = {}) =>
    connection.sendNotification(`textDocument/${method}`, {
      textDocument: { uri: uri(path), ...more },
      ...rest,
    });
  let version = 0;
  return {
    connection,
    server,
    exited,
    messages,
    registrations,
    uri,
    notify,
    open: (path, text) => notify("didOpen", path, { text, languageId: "yaml", version: ++version }),
    change: (path, text) => notify("didChange", path, { version: ++version }, { contentChanges: [{ text }] }),
    ask: (method, path, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(path) }, ...params }),
    /** Waits until a file's marks have these codes, and returns them. */
    waitForMarks: (path, ...codes) =>
      vi.waitFor(
        () => {
          const found = marks.get(uri(path));
          if (found?.map(({ code }) => code).join() === codes.join()) return found;
          throw new Error(`The marks of ${path} are ${JSON.stringify(found)}. Messages: ${messages}`);
        },
        { timeout: 60_000 },
      ),
  };
}
