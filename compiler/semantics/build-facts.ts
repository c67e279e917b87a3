/** Built-in externals that tell a program about its own build. Each is a constant by the time it is typed. */
import { KNOWN } from "./well-known";

/** As the clock on the wall shows it. */
export interface Moment {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** From 1 for Monday to 7 for Sunday. */
  readonly weekDay: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export interface BuildFacts {
  readonly inliningLevel: number;
  /** Asked only by a program that reads it, so that the C of any other stays the same from one build to the next. */
  readonly moment: () => Moment;
}

/** For the tools that only read sources. */
export const NO_BUILD: BuildFacts = {
  inliningLevel: 5,
  moment: () => ({ year: 1970, month: 1, day: 1, weekDay: 4, hour: 0, minute: 0, second: 0 }),
};

interface Fact {
  readonly number: number;
  readonly type: string;
  readonly valueIn: (facts: BuildFacts) => number | string;
}

const FACTS: Record<string, Fact> = {
  inlining_level: { number: 18, type: KNOWN.integer, valueIn: ({ inliningLevel }) => inliningLevel },
  built_on: { number: 20, type: KNOWN.string, valueIn: ({ moment }) => showMoment(moment()) },
  build_time: { number: 22, type: KNOWN.integer, valueIn: ({ moment }) => hundredthsOf(moment()) },
  build_date: { number: 23, type: KNOWN.unsigned32, valueIn: ({ moment }) => encodedDate(moment()) },
};

/** `code` is a number, or `lisc:` and a name. */
export function factNamed(code: string): Fact | undefined {
  return Object.entries(FACTS).find(([name, { number }]) => code === `lisc:${name}` || Number(code) === number)?.[1];
}

/** "Fr 25/12/2009 09:05:30,00", as a DATE and a TIME print. */
function showMoment({ year, month, day, weekDay, hour, minute, second }: Moment): string {
  const two = (...numbers: number[]) => numbers.map((number) => String(number).padStart(2, "0"));
  const dayName = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"][weekDay - 1];
  return `${dayName} ${two(day, month, year).join("/")} ${two(hour, minute, second).join(":")},00`;
}

function hundredthsOf({ hour, minute, second }: Moment): number {
  return ((hour * 60 + minute) * 60 + second) * 100;
}

/** What DATE's `decode` takes. */
function encodedDate({ year, month, day, weekDay }: Moment): number {
  return year * 0x10000 + month * 0x100 + weekDay * 0x20 + day;
}
