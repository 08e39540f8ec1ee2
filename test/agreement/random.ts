import fc from "fast-check";

/** The choices that building a credential needs, drawn from fast-check's seeded source. */
export class Dice {
  constructor(private readonly source: fc.Random) {}

  between(low: number, high: number): number {
    return this.source.nextInt(low, high);
  }

  chance(probability: number): boolean {
    return this.between(0, 999) < probability * 1000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }
}

/** An arbitrary for values that are built step by step. They do not shrink. */
export function built<T>(build: (dice: Dice) => T): fc.Arbitrary<T> {
  return new (class extends fc.Arbitrary<T> {
    generate(source: fc.Random) {
      return new fc.Value(build(new Dice(source)), undefined);
    }
    canShrinkWithoutContext(_value: unknown): _value is T {
      return false;
    }
    shrink() {
      return fc.Stream.nil<fc.Value<T>>();
    }
  })();
}
