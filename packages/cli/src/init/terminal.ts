import { type Readable, Writable } from "node:stream";
import { printable } from "@beltic/generators/source";
import { checkbox, confirm, input, select } from "@inquirer/prompts";
import { CommandError } from "../exit.js";
import type { Output } from "../output/output.js";
import { wrapped } from "./help.js";
import type { Option, Prompt, Prompter } from "./prompter.js";

const CTRL_D = 4;
const PAGE = { pageSize: 12, loop: false };

/** Asks on a terminal. The questions go to standard error, so that the manifest can go to standard output. */
export function terminalPrompter(keyboard: Readable, screen: Output): Prompter {
  const say = (paragraphs: readonly string[]): Promise<void> => {
    const lines = paragraphs.flatMap((paragraph) => wrapped(paragraph, countColumns(screen) - 2));
    return screen.write(lines.length > 0 ? `\n${lines.map((line) => `  ${line}\n`).join("")}` : "");
  };

  async function asking<Answer>(
    { label, help = [] }: Prompt,
    ask: (message: string, streams: Parameters<typeof input>[1]) => Promise<Answer>,
  ): Promise<Answer> {
    await say(help);
    // The library would wait for ever on a keyboard that has closed.
    const closed = new AbortController();
    const close = (): void => closed.abort();
    const onKey = (keys: Buffer): void => (keys[0] === CTRL_D ? close() : undefined);
    keyboard.on("end", close).on("data", onKey);
    try {
      return await ask(oneLine(label), { input: keyboard, output: streamTo(screen), signal: closed.signal });
    } catch (error) {
      const isStop = error instanceof Error && ["ExitPromptError", "AbortPromptError"].includes(error.name);
      throw isStop ? new CommandError("Stopped. Nothing was written.") : error;
    } finally {
      keyboard.off("end", close).off("data", onKey);
    }
  }

  return {
    say,
    text: (prompt, check) =>
      asking(prompt, (message, streams) =>
        input({ message, validate: (text) => verdict(check(text)) }, streams),
      ),
    one: (prompt, options) =>
      asking(prompt, (message, streams) =>
        select({ message, choices: toChoices(options), ...PAGE }, streams),
      ),
    several: (prompt, options, check) =>
      asking(prompt, (message, streams) =>
        checkbox(
          {
            message,
            choices: toChoices(options),
            validate: (chosen) => verdict(check(chosen.map(({ value }) => value))),
            ...PAGE,
          },
          streams,
        ),
      ),
    confirm: (prompt, byDefault) =>
      asking(prompt, (message, streams) => confirm({ message, default: byDefault }, streams)),
  };
}

/** The library ends its output after each question, so each gets a stream of its own. */
function streamTo(screen: Output): Writable {
  const stream = new Writable({
    write(chunk, _encoding, done): void {
      // Not awaited, so that nothing overtakes it. A screen that has gone drops what is written.
      screen.write(String(chunk)).catch(() => {});
      done();
    },
  });
  return Object.assign(stream, { columns: countColumns(screen) });
}

function countColumns(screen: Output): number {
  return (screen.isTerminal && process.stderr.columns) || 80;
}

function toChoices<Value>(
  options: readonly Option<Value>[],
): { name: string; value: Value; description?: string }[] {
  return options.map(({ label, value, description }) => ({
    name: oneLine(label),
    value,
    description: description && oneLine(description),
  }));
}

function verdict(fault: string | undefined): string | true {
  return fault === undefined || oneLine(fault);
}

function oneLine(text: string): string {
  return printable(text.trimEnd().replace(/\s*\n\s*/g, " "));
}
