import { LRUCache } from "lru-cache";
import type { Edition } from "./list.js";

const MAX_LISTS = 100_000;

/** Where a credential is in a list: its index, or its id in a legacy list. */
export type Position = number | string;

/**
 * What lists have said, kept apart from the caches so that neither time nor eviction undoes a withdrawal. It grows only
 * with credentials that a trusted issuer has signed and then withdrawn.
 */
export class StatusMemory {
  /** The newest edition of each list. With `max`, room for all would be set aside at once. */
  readonly editions = new LRUCache<string, Edition>({ maxSize: MAX_LISTS, sizeCalculation: () => 1 });
  readonly #withdrawals = new Map<string, Map<Position, Edition>>();

  /** Returns the edition that withdrew a credential, if any did. */
  withdrawnBy(list: string, position: Position): Edition | undefined {
    return this.#withdrawals.get(list)?.get(position);
  }

  remember(list: string, position: Position, edition: Edition): void {
    const positions = this.#withdrawals.get(list) ?? new Map<Position, Edition>();
    positions.set(position, edition);
    this.#withdrawals.set(list, positions);
  }

  forget(list: string, position: Position): void {
    this.#withdrawals.get(list)?.delete(position);
  }
}
