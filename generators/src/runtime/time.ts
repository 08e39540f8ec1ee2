const MINUTE = 60_000;
const DAY = 86_400_000;

/** How far a date-time may be ahead of the clock before it is in the future. */
export const CLOCK_SKEW = 300_000;
/** How far "today" can be ahead of UTC: 14 hours, in Kiribati. */
export const ZONE_LEAD = 50_400_000;

/** The time that an option names, in milliseconds. */
export function clockOf(now: Date | undefined): number {
  const time = now === undefined ? Date.now() : now instanceof Date ? now.getTime() : Number.NaN;
  if (Number.isNaN(time)) throw new TypeError('The option "now" must be a valid Date.');
  return time;
}

// Dates are scanned by character and computed by arithmetic: regular expressions and `Date` would take
// most of a validator's time. Every function here gives `NaN` for a bad value and passes `NaN` on.

/** The start of the UTC day that `YYYY-MM-DD` names. */
export function parseDate(text: string): number {
  return text.length === 10 ? leadingDate(text) : Number.NaN;
}

/** The instant that an RFC 3339 date-time names. */
export function parseDateTime(text: string): number {
  if (text[10] !== "T" || text[16] !== ":") return Number.NaN;
  const minutes = clockMinutes(text, 11);
  let seconds = twoDigits(text, 17);
  const leap = seconds === 60 && minutes === 24 * 60 - 1 && text.endsWith("Z");
  if (seconds > 59 && !leap) return Number.NaN;

  let end = 19;
  if (text[end] === ".") {
    while (digit(text, ++end) >= 0);
    if (end === 20 || end > 29) return Number.NaN;
    seconds += Number(text.slice(19, end));
  }
  return leadingDate(text) + (minutes - offsetMinutes(text, end)) * MINUTE + seconds * 1000;
}

/** The instant of a date or a date-time. */
export function instantOf(value: unknown): number {
  if (typeof value !== "string") return Number.NaN;
  return value.length === 10 ? leadingDate(value) : parseDateTime(value);
}

/** The number of the UTC day that holds an instant. */
export function dayOf(instant: number): number {
  return Math.floor(instant / DAY);
}

/** Moves an instant along the calendar. A day that the new month lacks becomes that month's last. */
export function shift(instant: number, months: number, days = 0, seconds = 0): number {
  const today = dayOf(instant);
  let target = today;
  if (months !== 0) {
    // An estimate from the mean length of a month is never more than one off.
    let month = Math.floor(today / 30.436875) + 1970 * 12;
    if (firstDayOf(month) > today) month--;
    else if (firstDayOf(month + 1) <= today) month++;
    target = Math.min(
      firstDayOf(month + months) + today - firstDayOf(month),
      firstDayOf(month + months + 1) - 1,
    );
  }
  return instant + (target - today + days) * DAY + seconds * 1000;
}

/** The day number of the first of a month, with months counted from January of year 0. */
function firstDayOf(month: number): number {
  // Years that start in March have their leap day last.
  const year = Math.floor((month - 2) / 12);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return year * 365 + leapDays + Math.floor((153 * (month - 2 - year * 12) + 2) / 5) - 719_468;
}

function leadingDate(text: string): number {
  const [month, day] = [twoDigits(text, 5), twoDigits(text, 8)];
  if (text[4] !== "-" || text[7] !== "-" || month < 1 || month > 12 || day < 1) return Number.NaN;
  const index = (twoDigits(text, 0) * 100 + twoDigits(text, 2)) * 12 + month - 1;
  const number = firstDayOf(index) + day - 1;
  return day > 28 && number >= firstDayOf(index + 1) ? Number.NaN : number * DAY;
}

function offsetMinutes(text: string, at: number): number {
  const sign = text[at];
  if (sign === "Z") return text.length === at + 1 ? 0 : Number.NaN;
  if (text.length !== at + 6 || (sign !== "+" && sign !== "-")) return Number.NaN;
  return sign === "+" ? clockMinutes(text, at + 1) : -clockMinutes(text, at + 1);
}

/** `HH:MM` as minutes. */
function clockMinutes(text: string, at: number): number {
  const [hours, minutes] = [twoDigits(text, at), twoDigits(text, at + 3)];
  return text[at + 2] === ":" && hours < 24 && minutes < 60 ? hours * 60 + minutes : Number.NaN;
}

function twoDigits(text: string, at: number): number {
  return digit(text, at) * 10 + digit(text, at + 1);
}

function digit(text: string, at: number): number {
  const value = text.charCodeAt(at) - 48;
  return value >= 0 && value <= 9 ? value : Number.NaN;
}
