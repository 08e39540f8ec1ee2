import type { ValidationOptions } from "@beltic/verify";

/** The state of a panel's switches. */
export interface Switches {
  production: boolean;
  strict: boolean;
  fixed: boolean;
  /** In UTC, as a `datetime-local` input writes it. It is empty while the input is incomplete. */
  time: string;
}

/** The examples hold dates that go stale, and are valid at this time. */
export const EXAMPLE_CLOCK = { fixed: true, time: "2026-12-01T00:00" } as const;

export function createSwitches(fixed: boolean): Switches {
  return { production: false, strict: false, ...EXAMPLE_CLOCK, fixed };
}

/** The fixed time, unless the system's clock is in use. */
export function fixedTime({ fixed, time }: Switches): Date | undefined {
  const date = new Date(`${time}Z`);
  return fixed && time !== "" && !Number.isNaN(date.getTime()) ? date : undefined;
}

export function toOptions(switches: Switches): Required<ValidationOptions> {
  return { production: switches.production, strict: switches.strict, now: fixedTime(switches) ?? new Date() };
}
