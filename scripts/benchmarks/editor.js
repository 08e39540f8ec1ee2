// How long `beltic lsp` takes to answer on our spec: from sending an edit, through the protocol, to the reply.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createProtocolConnection } from "vscode-languageserver-protocol/node.js";
import { demand, duration, median, report } from "./support/race.js";

const TARGET_MS = 200;
const ROUNDS = 7;

const BELTIC = fileURLToPath(new URL("../../packages/cli/bin/beltic.js", import.meta.url));
/** The largest file of the spec. It is edited in the server's memory only. */
const FILE = new URL("../../spec/agent/v1.yaml", import.meta.url);
const saved = readFileSync(FILE, "utf8");
const uri = FILE.href;

const server = spawn(process.execPath, [BELTIC, "lsp"], { stdio: ["pipe", "pipe", "inherit"] });
const connection = createProtocolConnection(server.stdout, server.stdin);
const marks = new EventEmitter();
connection.onNotification("textDocument/publishDiagnostics", (published) => {
  if (published.uri !== uri) return;
  for (const { code } of published.diagnostics) marks.emit(`${published.version} ${code}`);
});
connection.listen();

let version = 1;

/** @typedef {{ type?: string, clause?: string }} Parts One of them may hold ‸, which marks the cursor. */

/** Adds a field and a rule to the file, in a text that the server has not seen. @param {Parts} parts */
function edit({ type = "string", clause = "agentName: { present: true }" }) {
  const marked = saved
    .replace("\nfields:\n", `\nfields:\n  note${++version}: { sensitivity: public, type: ${type} }\n`)
    .replace("\nrules:\n", `\nrules:\n  - { id: new-rule, severity: error, then: { ${clause} } }\n`);
  const lines = marked.slice(0, marked.indexOf("‸")).split("\n");
  connection.sendNotification("textDocument/didChange", {
    textDocument: { uri, version },
    contentChanges: [{ text: marked.replace("‸", "") }],
  });
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

/**
 * Makes a task that edits, asks at once, and demands that the answer holds some words.
 *
 * @param {string} method @param {Parts} parts @param {string} expected
 */
const asking = (method, parts, expected) => async () => {
  const position = edit(parts);
  const answer = await connection.sendRequest(`textDocument/${method}`, {
    textDocument: { uri },
    position,
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  demand(JSON.stringify(answer).includes(expected), `${method} for ${expected}`);
};

/** Makes a task that edits, and waits until a fault is marked. @param {Parts} parts @param {string} code */
const marking = (parts, code) => async () => {
  edit(parts);
  await once(marks, `${version} ${code}`, { signal: AbortSignal.timeout(60_000) });
};

const ANSWERS = {
  "Complete a type": asking("completion", { type: "‸" }, "date-time"),
  "Complete a field path": asking("completion", { clause: "assuranceMetadata.‸" }, "globalAssuranceLevel"),
  "Complete an enum's value": asking("completion", { clause: "currentStatus: ‸" }, "production"),
  "Hover over a rule": asking("hover", { clause: "agentName: { present: tr‸ue }" }, "must be present"),
  "Hover over a field": asking("hover", { clause: "agent‸Name: { present: true }" }, "merchant"),
  "Go to a definition": asking("definition", { type: "D‸id" }, "common.yaml"),
  "Offer a quick fix": asking("codeAction", { type: "str‸nig" }, "string"),
  "Mark a fault": marking({ type: "strnig" }, "unknown-name"),
};

/** Times a task, each time after a pause in typing that has set lint going. @param {() => Promise<void>} task @param {number} rounds */
async function measure(task, rounds) {
  const times = [];
  while (times.length < rounds) {
    edit({});
    await pause(200);
    const start = performance.now();
    await task();
    times.push(performance.now() - start);
  }
  return times;
}

/** @param {string} name @param {number[]} times */
const format = (name, times) =>
  `${name}: ${duration(median(times))}; slowest: ${duration(Math.max(...times))}`;

try {
  await connection.sendRequest("initialize", { processId: process.pid, rootUri: null, capabilities: {} });
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, version, languageId: "yaml", text: saved },
  });
  const contradiction = marking({ clause: "agentName: { present: false }" }, "impossible-credential");
  await contradiction();
  for (const [name, task] of Object.entries(ANSWERS)) {
    const times = await measure(task, ROUNDS);
    report(format(name, times), `${TARGET_MS} ms`, median(times) < TARGET_MS);
  }
  report(
    format("Mark a contradiction, which lint finds behind the answers", await measure(contradiction, 3)),
  );
} finally {
  connection.dispose();
  server.kill();
}
