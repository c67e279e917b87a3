/* The system clock and the calendar. An instant is the seconds since the start of 1970 in universal time. */
#ifndef LI_CALENDAR_H
#define LI_CALENDAR_H

enum li_calendar_field {
  li_year,
  li_month, /* 1 to 12 */
  li_day,
  li_hour,
  li_minute,
  li_second,
  li_week_day, /* 0 is Sunday */
  li_year_day, /* 0 is the first of January */
  li_summer_time
};

long long li_clock_microseconds(void);
int li_calendar_field(long long instant, int is_universal, enum li_calendar_field field);

/* The first instant at which the clock shows these fields, or LI_NO_INSTANT if it never does. */
long long li_calendar_instant(int is_universal, int year, int month, int day, int hour, int minute, int second);
#define LI_NO_INSTANT 0x7fffffffffffffffLL

#endif
