const MINUTE = 60_000;
const HOUR = 3_600_000;
const DAY = 86_400_000;

/** Reads the time that an option names, in milliseconds. */
export function readClock(now: Date | undefined): number {
  const time = now === undefined ? Date.now() : now instanceof Date ? now.getTime() : NaN;
  if (Number.isNaN(time)) throw new TypeError('The option "now" must be a valid Date.');
  return time;
}

// Dates are scanned by character and computed in small integers: regular expressions and `Date` would take most
// of a validator's time. Every exported function gives `NaN` for a bad value, and passes `NaN` on.

/** What the scanners give for bad text. It is so low that no sum of good parts lifts it back to zero. */
const BAD = -100_000;

const HYPHEN = 45;
const DIGIT_0 = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

/** Parses a date, to the start of the UTC day that `YYYY-MM-DD` names. */
export function parseDate(text: unknown): number {
  return typeof text === "string" && text.length === 10 ? leadingDate(text) : NaN;
}

/** Parses an RFC 3339 date-time, to its instant. */
export function parseDateTime(text: unknown): number {
  if (typeof text !== "string" || text.length < 20 || text.charCodeAt(10) !== LETTER_T) return NaN;
  const minutes = clockMinutes(text, 11);
  const seconds = text.charCodeAt(16) === COLON ? twoDigits(text, 17) : BAD;
  if (minutes < 0 || seconds < 0) return NaN;
  if (seconds > 59 && !(seconds === 60 && minutes === 24 * 60 - 1 && text.endsWith("Z"))) return NaN;
  const local = leadingDate(text) + (minutes * 60 + seconds) * 1000;
  return text.length === 20 && text.charCodeAt(19) === LETTER_Z ? local : finishDateTime(local, text);
}

/** Applies what follows the seconds: a fraction, if there is one, and the zone. */
function finishDateTime(local: number, text: string): number {
  if (text[19] !== ".") return local - offset(text, 19);
  const fraction = /^\.[0-9]{1,9}/.exec(text.slice(19))?.[0];
  return fraction ? local + Number(fraction) * 1000 - offset(text, 19 + fraction.length) : NaN;
}

/** Parses a date or a date-time, to its instant. */
export function parseInstant(value: unknown): number {
  if (typeof value !== "string") return NaN;
  return value.length === 10 ? leadingDate(value) : parseDateTime(value);
}

/** Gives the number of the UTC day that holds an instant. */
export function toDay(instant: number): number {
  return Math.floor(instant / DAY);
}

/** Moves an instant by months, then by days, then by seconds. */
export function shift(instant: number, months: number, days = 0, seconds = 0): number {
  return addSeconds(addDays(addMonths(instant, months), days), seconds);
}

export function addSeconds(instant: number, seconds: number): number {
  return instant + seconds * 1000;
}

export function addMinutes(instant: number, minutes: number): number {
  return instant + minutes * MINUTE;
}

export function addHours(instant: number, hours: number): number {
  return instant + hours * HOUR;
}

export function addDays(instant: number, days: number): number {
  return instant + days * DAY;
}

export function addYears(instant: number, years: number): number {
  return addMonths(instant, years * 12);
}

/** Moves an instant along the calendar. A day that the new month lacks becomes that month's last. */
export function addMonths(instant: number, months: number): number {
  if (months === 0 || Number.isNaN(instant)) return instant;
  const today = toDay(instant) | 0;
  // An estimate from the mean length of a month is never more than one off.
  let month = (Math.floor(today / 30.436875) | 0) + 1970 * 12;
  let first = findFirstDay(month);
  if (today < first) first = findFirstDay(--month);
  else if (today - first >= 28 && today >= findFirstDay(month + 1)) first = findFirstDay(++month);
  const target = findFirstDay(month + months) + today - first;
  const clamped = today - first < 28 ? target : Math.min(target, findFirstDay(month + months + 1) - 1);
  return instant + (clamped - today) * DAY;
}

/** The calendar repeats every 400 years. Counting from this many cycles before year 0 keeps all numbers positive. */
const CYCLES = 30;

/** The day number of the first of a month, with months counted from January of year 0. */
function findFirstDay(month: number): number {
  // Years that start in March have their leap day last.
  const months = month - 2 + CYCLES * 4800;
  const year = (months / 12) | 0;
  const leapDays = (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);
  return year * 365 + leapDays + (((153 * (months - year * 12) + 2) / 5) | 0) - 719_468 - CYCLES * 146_097;
}

function leadingDate(text: string): number {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return NaN;
  if (year < 0 || month < 1 || month > 12 || day < 1) return NaN;
  const index = year * 12 + month - 1;
  const number = findFirstDay(index) + day - 1;
  return day > 28 && number >= findFirstDay(index + 1) ? NaN : number * DAY;
}

/** How far ahead of UTC the zone is that ends the text. */
function offset(text: string, at: number): number {
  const sign = text[at];
  if (sign === "Z") return text.length === at + 1 ? 0 : NaN;
  const minutes = text.length === at + 6 && (sign === "+" || sign === "-") ? clockMinutes(text, at + 1) : BAD;
  return minutes < 0 ? NaN : (sign === "+" ? MINUTE : -MINUTE) * minutes;
}

/** `HH:MM` as minutes. */
function clockMinutes(text: string, at: number): number {
  const hours = twoDigits(text, at);
  const minutes = twoDigits(text, at + 3);
  return text.charCodeAt(at + 2) === COLON && hours < 24 && minutes < 60 ? hours * 60 + minutes : BAD;
}

function twoDigits(text: string, at: number): number {
  // This takes the ten digits, and no other character, below 10.
  const tens = text.charCodeAt(at) ^ DIGIT_0;
  const ones = text.charCodeAt(at + 1) ^ DIGIT_0;
  return tens < 10 && ones < 10 ? tens * 10 + ones : BAD;
}
