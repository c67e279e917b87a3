/** Dates and time zones. An instant is the seconds since the start of 1970 in universal time. */
import { Fault } from "../endings";

const DAY = 86_400;
const HOUR = 3600;

/** In the order of the library's numbers for them. */
export const FIELDS = ["year", "month", "day", "hour", "minute", "second", "week_day", "year_day", "summer_time"];

/** `zone` is the variable TZ: a name such as `Europe/Paris`, a POSIX rule, or absent for the machine's own. */
export function fieldsAt(instant: number, zone: string | undefined): number[] {
  const { offset, isSummer } = zoneAt(instant, zone);
  const date = new Date((instant + offset) * 1000);
  if (Number.isNaN(date.getTime())) throw new Fault("io", "cannot tell the date: the year is out of range");
  const year = date.getUTCFullYear();
  const yearDay = Math.floor((instant + offset - universal([year, 1, 1])) / DAY);
  const clock = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  return [year, date.getUTCMonth() + 1, date.getUTCDate(), ...clock, date.getUTCDay(), yearDay, Number(isSummer)];
}

/** The first instant at which the clock shows this year, month, day, hour, minute and second, if it ever does. */
export function instantOf(fields: readonly number[], zone: string | undefined): number | undefined {
  const shown = universal(fields);
  if (Number.isNaN(shown)) return undefined;
  const candidates = [-DAY, DAY].map((side) => shown - zoneAt(shown + side, zone).offset);
  return candidates.find((instant) => fieldsAt(instant, zone).slice(0, 6).join() === fields.join());
}

function universal([year, month, day, hour = 0, minute = 0, second = 0]: readonly number[]): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * HOUR + minute * 60 + second;
}

const NAME = String.raw`(?:[A-Za-z]{3,}|<[^>]*>)`;
const TIME = String.raw`[-+]?\d+(?::\d+){0,2}`;
const CHANGE = String.raw`,(M\d+\.\d\.\d|J?\d+)(?:/(${TIME}))?`;
const POSIX_ZONE = new RegExp(`^${NAME}(${TIME})(?:(${NAME})(${TIME})?(?:${CHANGE}${CHANGE})?)?$`);

function zoneAt(instant: number, zone: string | undefined): { offset: number; isSummer: boolean } {
  const year = new Date(instant * 1000).getUTCFullYear();
  const rule = POSIX_ZONE.exec(zone ?? "");
  if (!rule) {
    const at = (moment: number) => namedOffset(moment, zone?.replace(/^:/, ""));
    const winter = Math.min(at(universal([year, 1, 1])), at(universal([year, 7, 1])));
    return { offset: at(instant), isSummer: at(instant) > winter };
  }
  const [, west, summerName, summerWest, start = "M3.2.0", startTime = "2", end = "M11.1.0", endTime = "2"] = rule;
  const winter = -seconds(west);
  const summer = summerWest ? -seconds(summerWest) : winter + HOUR;
  const hasStarted = instant >= dayOf(start, year) + seconds(startTime) - winter;
  const hasEnded = instant >= dayOf(end, year) + seconds(endTime) - summer;
  const isNorthern = dayOf(start, year) < dayOf(end, year);
  const isSummer = summerName !== undefined && (isNorthern ? hasStarted && !hasEnded : hasStarted || !hasEnded);
  return { offset: isSummer ? summer : winter, isSummer };
}

function seconds(time: string): number {
  const [hours, minutes = 0, rest = 0] = time.replace(/^[-+]/, "").split(":").map(Number);
  return (time.startsWith("-") ? -1 : 1) * (hours * HOUR + minutes * 60 + rest);
}

/** `Mmonth.week.day`, where week 5 is the last; `Jn`, which never counts a leap day; or a day counted from 0. */
function dayOf(rule: string, year: number): number {
  const [first, week, weekDay] = rule.replace(/^[MJ]/, "").split(".").map(Number);
  if (rule.startsWith("J")) return first < 60 ? universal([year, 1, first]) : universal([year, 3, first - 59]);
  if (!rule.startsWith("M")) return universal([year, 1, first + 1]);
  const start = universal([year, first, 1]);
  const day = start + (((weekDay - new Date(start * 1000).getUTCDay() + 7) % 7) + 7 * (week - 1)) * DAY;
  return day < universal([year, first + 1, 1]) ? day : day - 7 * DAY;
}

/** A zone that is not known is universal time, as in C. */
function namedOffset(instant: number, timeZone: string | undefined): number {
  try {
    const text = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }).format(instant * 1000);
    return seconds(/GMT([-+][\d:]+)/.exec(text)?.[1] ?? "0");
  } catch {
    return 0;
  }
}
