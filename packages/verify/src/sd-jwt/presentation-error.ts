/** A presentation that cannot be made from this token, or with this key. Its message holds no value of either. */
export class PresentationError extends Error {
  override readonly name = "PresentationError";
}
