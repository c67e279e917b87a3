#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include "calendar.h"
#include "console.h"
#include <string.h>
#include <time.h>

long long li_clock_microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

int li_calendar_field(long long instant, int is_universal, enum li_calendar_field field) {
  time_t time = (time_t)instant;
  struct tm parts;
  /* localtime_r need not notice that the program has changed TZ. */
  if (!is_universal) tzset();
  if ((is_universal ? gmtime_r(&time, &parts) : localtime_r(&time, &parts)) == NULL) li_io_failure("tell", "the date");
  int fields[] = {parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday, parts.tm_hour,     parts.tm_min,
                  parts.tm_sec,         parts.tm_wday,    parts.tm_yday, parts.tm_isdst > 0};
  return fields[field];
}

/* The instant of these fields in universal time. Years start in March here, which puts the leap day last. */
static long long calendar_universal(const int *fields) {
  /* Adding whole cycles of 400 years keeps the divisions positive. */
  const long long cycles = 1000, days_in_cycle = 146097, days_before_1970 = 719468;
  long long year = fields[li_year] + 400 * cycles - (fields[li_month] <= 2), month = (fields[li_month] + 9LL) % 12;
  long long days = year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + fields[li_day] - 1;
  days -= cycles * days_in_cycle + days_before_1970;
  return ((days * 24 + fields[li_hour]) * 60 + fields[li_minute]) * 60 + fields[li_second];
}

static void calendar_read(long long instant, int is_universal, int *fields) {
  for (int field = li_year; field <= li_second; field++)
    fields[field] = li_calendar_field(instant, is_universal, (enum li_calendar_field)field);
}

long long li_calendar_instant(int is_universal, int year, int month, int day, int hour, int minute, int second) {
  int wanted[] = {year, month, day, hour, minute, second}, shown[6];
  long long as_universal = calendar_universal(wanted);
  /* The zone's offset is the one of the day before or the one of the day after. In that order, the hour that a change
     repeats gets its first instant, which mktime leaves open. Fields out of range never read back the same. */
  for (int side = -1; side <= 1; side += 2) {
    long long nearby = as_universal + side * 86400;
    calendar_read(nearby, is_universal, shown);
    long long candidate = as_universal - (calendar_universal(shown) - nearby);
    calendar_read(candidate, is_universal, shown);
    if (memcmp(shown, wanted, sizeof wanted) == 0) return candidate;
  }
  return LI_NO_INSTANT;
}
