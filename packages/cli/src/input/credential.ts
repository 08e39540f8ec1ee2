import { type Document, type Fault, isFault, readDocuments } from "@beltic/core/documents";
import { CommandError } from "../exit.js";

/** Reads the value of a file that should hold just one, or its first fault. */
export async function readSingleDocument(
  name: string,
  bytes: AsyncIterable<Uint8Array>,
): Promise<Document | Fault> {
  const entries: Document[] = [];
  for await (const entry of readDocuments(name, bytes)) {
    if (isFault(entry)) return entry;
    if (entries.push(entry) > 1)
      throw new CommandError(
        `Expected one credential in ${name}, but a second starts at line ${entry.line}.`,
      );
  }
  // The reader gives a fault for a file with no value, so there is one.
  return entries[0] as Document;
}
