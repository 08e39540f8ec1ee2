import {
  type Document,
  isFault,
  type Position,
  readDocuments,
  rewordFault,
  START,
} from "@beltic/core/documents";
import { pointerStep } from "@beltic/core/runtime";
import type { Context } from "../context.js";
import { CommandError } from "../exit.js";
import { nameFile, readBytes } from "./files.js";

interface PolicyFile {
  /** Unchecked: the verifier knows what a policy may hold. */
  readonly value: unknown;
  /** Makes an error at the place that these keys lead to. */
  errorAt(path: readonly (string | number)[], message: string): CommandError;
}

/** Reads the one policy in a YAML or JSON file. Any fault in it is a wrong call, since nothing can be verified. */
export async function readPolicy(context: Context, file: string): Promise<PolicyFile> {
  const located = ({ line, column }: Position, message: string): CommandError =>
    new CommandError(`${nameFile(file)}:${line}:${column}: ${message}`);
  const documents: Document[] = [];
  for await (const entry of readDocuments(file, readBytes(context, file))) {
    if (isFault(entry)) throw located(entry, rewordFault(entry, "policy"));
    if (documents.push(entry) > 1)
      throw located(entry, "A second policy starts here. Write one map of options.");
  }
  const [document] = documents;
  return {
    value: document?.value ?? null,
    errorAt: (path, message) => located(document?.locate(path.map(pointerStep).join("")) ?? START, message),
  };
}
