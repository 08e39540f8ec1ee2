import { Command } from "commander";
import { expect, test } from "vitest";
import { addCommands } from "../src/program/commands.js";
import { beltic } from "./beltic.js";

/** The program, with actions that only note which command was called. */
function idleProgram(called = []) {
  const program = new Command("beltic").exitOverride().configureOutput({ writeErr: () => {} });
  addCommands(
    program,
    () =>
      async (...parsed) =>
        void called.push(nameOf(parsed.at(-1))),
  );
  return program;
}

const nameOf = (command) => (command.parent ? `${nameOf(command.parent)} ${command.name()}`.trim() : "");
const leaves = (command) => (command.commands.length > 0 ? command.commands.flatMap(leaves) : [command]);

/** The arguments of each call of beltic in a shell line. */
const callsIn = (line) =>
  line.split(/ (?:\||&&) /).flatMap((part) => {
    const words = part.replace(/ [<>] \S+/g, "").match(/'[^']*'|"[^"]*"|\S+/g);
    const start = words.indexOf("beltic");
    return start < 0 ? [] : [words.slice(start + 1).map((word) => word.replace(/^(['"])(.*)\1$/, "$2"))];
  });

test.each(leaves(idleProgram()).map(nameOf))("the help of %s ends with examples that parse", async (name) => {
  const { stdout } = await beltic(".", `${name} --help`);
  const lines = stdout.match(/\nExamples?:\n((?: {2}\$ .+\n)+)$/)?.[1].match(/(?<=\$ ).+/g) ?? [];
  expect(lines).not.toEqual([]);
  for (const line of lines) {
    const called = [];
    for (const args of callsIn(line)) await idleProgram(called).parseAsync(args, { from: "user" });
    expect(called).toContain(name);
  }
});
