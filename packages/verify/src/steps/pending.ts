/**
 * Whether a step must be waited for. Each `await` is a trip through the microtask queue, so a step returns a promise
 * only when it has to. `instanceof` would miss one wherever the global `Promise` is replaced, as Zone.js does.
 */
export function isPending<Value extends object>(result: Value | Promise<Value>): result is Promise<Value> {
  return typeof (result as Partial<Promise<Value>>).then === "function";
}
