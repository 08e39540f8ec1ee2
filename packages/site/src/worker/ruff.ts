// Ruff, which lays out generated Python, reads its WebAssembly with Node's `fs`. In the worker, this is its `fs`.
import path from "ruff.wasm";

let bytes: ArrayBuffer | undefined;

/** Fetches the WebAssembly. It must be there before the Python emitter is imported. */
export async function fetchRuff(): Promise<void> {
  if (bytes) return;
  const response = await fetch(new URL(path, import.meta.url));
  if (!response.ok) throw new Error(`The Python formatter could not be loaded: status ${response.status}.`);
  bytes = await response.arrayBuffer();
}

export function readFileSync(): ArrayBuffer | undefined {
  return bytes;
}
