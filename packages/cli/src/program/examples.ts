/**
 * Writes the examples that end a command's `--help`. Each is a whole line for a shell. A test parses them all.
 *
 * @example
 * ```ts
 * program.command("lint").addHelpText("after", examples("beltic lint", "beltic lint spec --format github"));
 * ```
 */
export function examples(...lines: readonly [string, ...string[]]): string {
  return ["", lines.length === 1 ? "Example:" : "Examples:", ...lines.map((line) => `  $ ${line}`)].join(
    "\n",
  );
}
