Feature: Dates and times of day
  DATE and TIME are small values that hold fields as they were given, with no time zone.

  @date-1 @library-DATE
  Rule: A date has a year, a month, a day, and a day of the week from 1 for Monday
    `create` takes them in that order. The month must be from 1 to 12, the day from 1 to 31 and the day of the week from
    1 to 7; nothing checks that they agree. A date prints as `Th 05/03/2009`, with spaces to fill the year to four
    places. `append_short_in` gives `05/03/09`, and `append_short2_in` `05/03/2009`.

    Scenario: The fields and forms of a date
      Given the statements:
        """lisaac
        + date:DATE;
        + text:STRING;
        date := DATE.create (2009, 3, 5, 4);
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                                   | value         |
        | date.year                                    | 2009          |
        | date.month                                   | 3             |
        | date.day                                     | 5             |
        | date.week_day                                | 4             |
        | date                                         | Th 05/03/2009 |
        | DATE.create (987, 12, 31, 7).to_string       | Su 31/12/ 987 |
        | date.append_short_in text; text              | 05/03/09      |
        | text.clear; date.append_short2_in text; text | 05/03/2009    |
        | text.clear; date.append_in text; text        | Th 05/03/2009 |

    @checks
    Scenario Outline: A field out of range: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                         |
        | DATE.create (2009, 13, 1, 1) |
        | DATE.create (2009, 1, 0, 1)  |
        | DATE.create (2009, 1, 1, 8)  |

    @extension
    Scenario: The default date has no day of the week to write
      Given the statements:
        """lisaac
        + unset:DATE;
        """
      Then these expressions have these values:
        | expression      | value        |
        | unset.week_day  | 0            |
        | unset.to_string | "00/00/   0" |

  @date-2 @library-DATE
  Rule: Dates are ordered by year, month and day
    The day of the week plays no part.

    Scenario: Comparing dates
      Then these expressions have these values:
        | expression                                                  | value |
        | DATE.create (2008, 12, 31, 3) < DATE.create (2009, 1, 1, 4) | TRUE  |
        | DATE.create (2009, 2, 1, 7) > DATE.create (2009, 1, 31, 6)  | TRUE  |
        | DATE.create (2009, 2, 1, 7) <= DATE.create (2009, 2, 1, 7)  | TRUE  |
        | DATE.create (2009, 1, 1, 4) >= DATE.create (2009, 2, 1, 7)  | FALSE |

    Scenario: A Sunday and the Monday after it
      Then these expressions have these values:
        | expression                                                | value |
        | DATE.create (2009, 2, 1, 7) < DATE.create (2009, 2, 2, 1) | TRUE  |

    @extension
    Scenario: A date is neither before nor after itself
      Given the slots:
        """lisaac
        - day:DATE := DATE.create (2009, 2, 1, 7);
        """
      Then these expressions have these values:
        | expression | value |
        | day < day  | FALSE |
        | day > day  | FALSE |
        | day <= day | TRUE  |
        | day >= day | TRUE  |

  @date-3 @library-TIME
  Rule: A time has an hour, a minute, a second and a hundredth
    They must be from 0 to 23, 59, 59 and 99. `to_csecond` and `create_csecond` count the hundredths since midnight. A
    time prints as `09:05:30,07`, and `append_short_in` gives `09:05`. `update` changes nothing.

    Scenario: The fields and forms of a time
      Given the statements:
        """lisaac
        + time:TIME;
        + text:STRING;
        time := TIME.create (9, 5, 30, 7);
        text := STRING.create 0;
        """
      Then these expressions have these values:
        | expression                            | value       |
        | time.hour                             | 9           |
        | time.minute                           | 5           |
        | time.second                           | 30          |
        | time.csecond                          | 7           |
        | time.to_csecond                       | 3273007     |
        | time.update; time                     | 09:05:30,07 |
        | time.append_short_in text; text       | 09:05       |
        | text.clear; time.append_in text; text | 09:05:30,07 |
        | TIME.create_csecond 8639999           | 23:59:59,99 |

  @date-4 @library-TIME
  Rule: Times are compared, subtracted and advanced within one day
    `-#` answers a difference in hundredths, and `+#` takes one. The result of `-` and of `+#` is a TIME, and must be
    within the day: nothing wraps at midnight.

    Scenario: Computing with times
      Given the statements:
        """lisaac
        + early, late:TIME;
        early := TIME.create (9, 59, 59, 50);
        late := TIME.create (11, 0, 0, 0);
        """
      Then these expressions have these values:
        | expression    | value       |
        | early < late  | TRUE        |
        | early >= late | FALSE       |
        | late -# early | 360050      |
        | late - early  | 01:00:00,50 |
        | early +# 50   | 10:00:00,00 |

    @checks
    Scenario Outline: A time outside the day: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                              |
        | TIME.create (24, 0, 0, 0)         |
        | TIME.create (0, 60, 0, 0)         |
        | TIME.create (0, 0, 60, 0)         |
        | TIME.create (0, 0, 0, 100)        |
        | TIME.create (23, 59, 59, 99) +# 1 |

  @date-5 @library-SYSTEM
  Rule: SYSTEM tells the present, as seconds since 1970 or in the local time zone

    Scenario: The clock agrees with the date of a new file
      Given the environment variable TZ is "EAST-9"
      And the statements:
        """lisaac
        + before:UINTEGER_64;
        + date:DATE;
        + time:TIME;
        + file:FILE;
        {
          before := SYSTEM.get_universal_time;
          date := SYSTEM.get_current_date;
          time := SYSTEM.get_current_time;
        }.do_until {before = SYSTEM.get_universal_time};
        file := FILE_SYSTEM.make_file "new";
        """
      Then these expressions have these values:
        | expression                                          | value |
        | (before + 9 * 3600) % 86400 = time.to_csecond / 100 | TRUE  |
        | (file.update_date.year - date.year).in_range 0 to 1 | TRUE  |

  @date-6 @library-CLOCK
  Rule: CLOCK tells the present date and time too

    Scenario: The clock agrees with the seconds since 1970
      Given the environment variable TZ is "UTC0"
      And the statements:
        """lisaac
        + now:INTEGER_64;
        + date:DATE;
        + time:TIME;
        {
          now := SYSTEM.get_universal_time.to_integer_64;
          date := CLOCK.date;
          time := CLOCK.time;
        }.do_until {now = SYSTEM.get_universal_time.to_integer_64};
        """
      Then these expressions have these values:
        | expression                                              | value |
        | (now / 86400 + 3) % 7 + 1 = date.week_day.to_integer_64 | TRUE  |
        | now % 60 = time.second.to_integer_64                    | TRUE  |

  @date-7 @library-DATE @extension
  Rule: `encode` packs a date into a number, and `decode` unpacks it
    The year is in the bits 16 to 31, the month in 8 to 15, the day of the week in 5 to 7, and the day in 0 to 4.

    Scenario: The year, the month, then the day of the week above the day
      Then these expressions have these values:
        | expression                                        | value         |
        | DATE.create (2009, 12, 25, 5).encode = 07D9_0CB9h | TRUE          |
        | DATE.decode 07D9_0CB9h                            | Fr 25/12/2009 |
