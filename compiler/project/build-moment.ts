/** When a build is said to happen. */
import { Failure } from "../diagnostics/failure";

const END_OF_YEAR_9999 = 253_402_300_799;

/** The local time, or else SOURCE_DATE_EPOCH in UTC, by which a build can be repeated exactly. Read once, if at all. */
export function buildClock({ SOURCE_DATE_EPOCH: epoch }: Readonly<Record<string, string | undefined>>) {
  let date: Date | undefined;
  return () => {
    date ??= epoch ? dateAt(epoch) : new Date(Date.now() - new Date().getTimezoneOffset() * 60_000);
    return {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      weekDay: date.getUTCDay() || 7,
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
      second: date.getUTCSeconds(),
    };
  };
}

function dateAt(epoch: string): Date {
  if (!/^\d+$/.test(epoch) || Number(epoch) > END_OF_YEAR_9999) {
    throw new Failure(`SOURCE_DATE_EPOCH is a whole number of seconds from 1970 to 9999, not \`${epoch}\``);
  }
  return new Date(Number(epoch) * 1000);
}
