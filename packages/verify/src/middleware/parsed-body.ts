/** Makes the stand-in for a body whose bytes are gone. Reading it fails, which the verifier calls `body-unreadable`. */
export function makeLostBody(): ReadableStream<Uint8Array> {
  return new ReadableStream({ pull: (controller) => controller.error() });
}

/** Whether a parser has left other bytes than were sent, as when it unpacks or decodes them. That is not the agent's fault. */
export function isRewritten(
  { byteLength }: { byteLength: number },
  contentLength: string | undefined,
): boolean {
  return contentLength !== undefined && Number(contentLength) !== byteLength;
}
