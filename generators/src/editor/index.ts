import { resolve } from "node:path";
import * as lsp from "vscode-languageserver/node.js";
import { complete } from "./answers/completion.js";
import { findDefinitions } from "./answers/definition.js";
import { listFixes } from "./answers/faults.js";
import { explain } from "./answers/hover.js";
import type { Client } from "./folder.js";
import type { Cursor } from "./reading/cursor.js";
import { Workspace } from "./workspace.js";

export interface LanguageServerOptions {
  /** The editor's messages. */
  readonly input: NodeJS.ReadableStream;
  readonly output: NodeJS.WritableStream;
  /** A spec folder to serve besides those that the commands find by themselves. */
  readonly spec?: string | undefined;
}

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Full, save: true },
  completionProvider: { triggerCharacters: ["."] },
  hoverProvider: true,
  definitionProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
};

/**
 * Serves the Language Server Protocol for spec files, until the editor says `exit` or the input ends. It runs none
 * of a project's code.
 *
 * @returns Whether the editor asked it to shut down first, as the protocol demands.
 */
export async function runLanguageServer({ input, output, spec }: LanguageServerOptions): Promise<boolean> {
  // The library's `createConnection` would end the process, which is the caller's to do.
  const connection = lsp.createProtocolConnection(input, output);
  const workspace = new Workspace(createClient(connection), spec && resolve(spec));
  let canWatch = false;
  let isShutDown = false;

  connection.onRequest(lsp.InitializeRequest.type, ({ capabilities }) => {
    canWatch = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    return { capabilities: CAPABILITIES, serverInfo: { name: "beltic" } };
  });
  connection.onNotification(lsp.InitializedNotification.type, () => {
    if (canWatch) watchFiles(connection);
  });
  connection.onRequest(lsp.ShutdownRequest.type, () => {
    isShutDown = true;
    return workspace.stop();
  });
  followDocuments(connection, workspace);
  answerQuestions(connection, workspace);

  await new Promise<void>((done) => {
    connection.onNotification(lsp.ExitNotification.type, done);
    connection.onClose(done);
    connection.listen();
  });
  await workspace.stop();
  connection.dispose();
  return isShutDown;
}

/** Sends what needs no reply. That fails only when the editor has gone or refuses, and then nothing is to be done. */
function attempt(send: () => Promise<unknown>): void {
  new Promise((done) => done(send())).catch(() => {});
}

function createClient(connection: lsp.ProtocolConnection): Client {
  const shown = new Set<string>();
  return {
    publish: (params) =>
      attempt(() => connection.sendNotification(lsp.PublishDiagnosticsNotification.type, params)),
    complain(error) {
      const message = error instanceof Error ? error.message : String(error);
      // The same fault comes up again on each keystroke.
      if (shown.has(message)) return;
      shown.add(message);
      const params = { type: lsp.MessageType.Error, message };
      attempt(() => connection.sendNotification(lsp.ShowMessageNotification.type, params));
    },
  };
}

function watchFiles(connection: lsp.ProtocolConnection): void {
  const { method } = lsp.DidChangeWatchedFilesNotification;
  const registerOptions = { watchers: [{ globPattern: "**/*.{yaml,yml}" }] };
  const registrations = [{ id: method, method, registerOptions }];
  attempt(() => connection.sendRequest(lsp.RegistrationRequest.type, { registrations }));
}

function followDocuments(connection: lsp.ProtocolConnection, workspace: Workspace): void {
  connection.onNotification(lsp.DidOpenTextDocumentNotification.type, ({ textDocument }) =>
    workspace.edit(textDocument.uri, textDocument.text, textDocument.version),
  );
  connection.onNotification(
    lsp.DidChangeTextDocumentNotification.type,
    ({ textDocument, contentChanges }) => {
      const last = contentChanges.at(-1);
      if (last) workspace.edit(textDocument.uri, last.text, textDocument.version);
    },
  );
  connection.onNotification(lsp.DidCloseTextDocumentNotification.type, ({ textDocument }) =>
    workspace.close(textDocument.uri),
  );
  connection.onNotification(lsp.DidSaveTextDocumentNotification.type, () => workspace.refresh());
  connection.onNotification(lsp.DidChangeWatchedFilesNotification.type, () => workspace.refresh());
}

function answerQuestions(connection: lsp.ProtocolConnection, workspace: Workspace): void {
  const atCursor =
    <Answer>(answer: (cursor: Cursor) => Answer) =>
    async ({ textDocument, position }: lsp.TextDocumentPositionParams): Promise<Answer | null> => {
      const found = await workspace.find(textDocument.uri);
      return found ? answer({ ...found, position }) : null;
    };
  connection.onRequest(lsp.CompletionRequest.type, atCursor(complete));
  connection.onRequest(lsp.HoverRequest.type, atCursor(explain));
  connection.onRequest(lsp.DefinitionRequest.type, atCursor(findDefinitions));
  connection.onRequest(lsp.CodeActionRequest.type, async ({ textDocument, range }) => {
    const found = await workspace.find(textDocument.uri);
    return found ? listFixes(found.snapshot, found.file, range) : null;
  });
}
