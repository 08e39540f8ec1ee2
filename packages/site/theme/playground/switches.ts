import type { ValidationOptions } from "@beltic/verify";

/** The state of a panel's switches. */
export interface Switches {
  production: boolean;
  strict: boolean;
  fixed: boolean;
  /** In UTC, as a `datetime-local` input writes it. It is empty while the input is incomplete. */
  time: string;
  /** Whether the clock was fixed for an example, and not by the reader. */
  forExample: boolean;
}

export function createSwitches(): Switches {
  const time = toInputTime(new Date().toISOString());
  return { production: false, strict: false, fixed: false, time, forExample: false };
}

/** Fixes the clock at the time of an example, whose dates go stale. */
export function fixClock(switches: Switches, clock: string): void {
  Object.assign(switches, { fixed: true, time: toInputTime(clock), forExample: true });
}

/** Goes back to today's clock, unless the reader has set the clock. */
export function releaseClock(switches: Switches): void {
  if (switches.forExample) Object.assign(switches, { fixed: false, forExample: false });
}

function toInputTime(iso: string): string {
  return iso.slice(0, "2000-01-01T00:00".length);
}

/** The fixed time, unless the system's clock is in use. */
export function fixedTime({ fixed, time }: Switches): Date | undefined {
  const date = new Date(`${time}Z`);
  return fixed && time !== "" && !Number.isNaN(date.getTime()) ? date : undefined;
}

export function toOptions(switches: Switches): Required<ValidationOptions> {
  return { production: switches.production, strict: switches.strict, now: fixedTime(switches) ?? new Date() };
}
