Feature: Instants
  DATE_TIME and MICROSECOND_TIME are Expanded values that stand for a point in time. Their fields are those of the
  local time zone, unless universal time is chosen.

  @instant-1 @extension
  Rule: `set` makes the instant that has the given fields
    They are the year, month, day, hour, minute and second, in the Gregorian calendar. `week_day` is 0 on Sunday, unlike
    that of a DATE [date-1], and `year_day` is 0 on the first of January. An instant that was never set is the start of
    1970 in universal time.

    Scenario: Setting and reading the fields
      Given the environment variable TZ is "UTC0"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        """
      Then these expressions have these values:
        | expression                     | value               |
        | t                              | 1970-01-01 00:00:00 |
        | t.set (2009, 12, 25, 9, 5, 30) | TRUE                |
        | t.year                         | 2009                |
        | t.month                        | 12                  |
        | t.day                          | 25                  |
        | t.hour                         | 9                   |
        | t.minute                       | 5                   |
        | t.second                       | 30                  |
        | t.week_day                     | 5                   |
        | t.year_day                     | 358                 |
        | t.out                          | 2009-12-25 09:05:30 |

    Scenario: Appending an instant to a string
      Given the environment variable TZ is "UTC0"
      And the statements:
        """lisaac
        + whole:DATE_TIME;
        + precise:MICROSECOND_TIME;
        + text:STRING;
        text := STRING.create_from_string "at ";
        """
      Then these expressions have these values:
        | expression                                     | value                         |
        | whole.append_in text; text                     | at 1970-01-01 00:00:00        |
        | text.keep_head 3; precise.append_in text; text | at 1970-01-01 00:00:00.000000 |

    Scenario: Before 1970 and past 2038
      Given the environment variable TZ is "UTC0"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        """
      Then these expressions have these values:
        | expression                                       | value               |
        | t.set (1969, 12, 31, 23, 59, 59); t              | 1969-12-31 23:59:59 |
        | t.set (1789, 7, 14, 12, 0, 0); t.week_day        | 2                   |
        | t.set (2038, 1, 19, 3, 14, 7); t.add_second 1; t | 2038-01-19 03:14:08 |
        | t.set (2400, 12, 31, 0, 0, 0); t.year_day        | 365                 |

    @extension
    Scenario: A year before the year 0 is written with its sign
      Given the slots:
        """lisaac
        + early:DATE_TIME;
        """
      Then these expressions have these values:
        | expression                      | value                |
        | early.set (-44, 3, 15, 0, 0, 0) | TRUE                 |
        | early.to_string                 | -0044-03-15 00:00:00 |

  @instant-2 @extension
  Rule: `set` answers FALSE and changes nothing if there is no such date
    No field is carried into the next, and there is no leap second.

    Scenario: Leap days and fields out of range
      Given the environment variable TZ is "UTC0"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        """
      Then these expressions have these values:
        | expression                        | value               |
        | t.set (2000, 2, 29, 0, 0, 0)      | TRUE                |
        | t.set (2100, 2, 29, 0, 0, 0)      | FALSE               |
        | t.set (2023, 2, 29, 0, 0, 0)      | FALSE               |
        | t.set (2024, 4, 31, 0, 0, 0)      | FALSE               |
        | t.set (2024, 13, 1, 0, 0, 0)      | FALSE               |
        | t.set (2024, 1, 1, 24, 0, 0)      | FALSE               |
        | t.set (2024, 1, 1, 0, -1, 0)      | FALSE               |
        | t.set (2024, 1, 1, 0, 0, 60)      | FALSE               |
        | t.set (2000000000, 1, 1, 0, 0, 0) | FALSE               |
        | t                                 | 2000-02-29 00:00:00 |

  @instant-3 @extension
  Rule: The `add` slots move an instant on, and `elapsed_seconds` measures the way
    The amount must not be negative, and a day is always 24 hours. `elapsed_seconds` answers a REAL_64, and its argument
    must not be earlier than the receiver.

    Scenario: Adding across a leap day
      Given the environment variable TZ is "UTC0"
      And the statements:
        """lisaac
        + start, t:DATE_TIME;
        start.set (2024, 2, 28, 23, 59, 59);
        t := start;
        """
      Then these expressions have these values:
        | expression              | value               |
        | t.add_second 1; t       | 2024-02-29 00:00:00 |
        | t.add_minute 90; t      | 2024-02-29 01:30:00 |
        | t.add_hour 23; t        | 2024-03-01 00:30:00 |
        | start.elapsed_seconds t | 88201.0000          |
        | t.add_day 36524; t      | 2124-03-01 00:30:00 |
        | start                   | 2024-02-28 23:59:59 |

    @checks
    Scenario Outline: Going back in time: <call>
      Given the statements:
        """lisaac
        + early, late:DATE_TIME;
        late.add_day 1;
        """
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                                             |
        | late.add_second (-1)                             |
        | late.elapsed_seconds early                       |
        | early.bounded_by (late, early)                   |
        | late.to_microsecond_time.set_microsecond 1000000 |

  @instant-4 @extension
  Rule: Summer time skips an hour of the local clock and later repeats one, of which `set` takes the first
    `set` answers FALSE for a time in the hour that is skipped.

    Scenario: The start of summer time
      Given the environment variable TZ is "CET-1CEST,M3.5.0,M10.5.0/3"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        """
      Then these expressions have these values:
        | expression                                           | value               |
        | t.set (2024, 3, 31, 2, 30, 0)                        | FALSE               |
        | t.set (2024, 3, 31, 1, 30, 0); t.is_summer_time_used | FALSE               |
        | t.add_hour 1; t                                      | 2024-03-31 03:30:00 |
        | t.is_summer_time_used                                | TRUE                |
        | t.set (2024, 3, 30, 12, 0, 0); t.add_day 1; t        | 2024-03-31 13:00:00 |

    Scenario: The end of summer time
      Given the environment variable TZ is "CET-1CEST,M3.5.0,M10.5.0/3"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        """
      Then these expressions have these values:
        | expression                                            | value               |
        | t.set (2024, 10, 27, 2, 30, 0); t.is_summer_time_used | TRUE                |
        | t.add_hour 1; t                                       | 2024-10-27 02:30:00 |
        | t.is_summer_time_used                                 | FALSE               |

    Scenario Outline: The zone <zone>, <when>
      Given the environment variable TZ is "<zone>"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        t.set (2024, <time>, 0);
        """
      Then these expressions have these values:
        | expression        | value          |
        | t.add_minute 1; t | 2024-<next>:00 |

      Examples:
        | zone                         | when              | time         | next        |
        | AEST-10AEDT,M10.1.0,M4.1.0/3 | in spring         | 10, 6, 1, 59 | 10-06 03:00 |
        | AEST-10AEDT,M10.1.0,M4.1.0/3 | in autumn         | 4, 7, 2, 59  | 04-07 02:00 |
        | ONE-1TWO-1:30,J60/2:15,J300  | after a leap day  | 3, 1, 2, 14  | 03-01 02:45 |
        | ONE-1TWO,J59,J300            | before a leap day | 2, 28, 1, 59 | 02-28 03:00 |
        | ONE-1TWO,59,300              | on a leap day     | 2, 29, 1, 59 | 02-29 03:00 |

    Scenario Outline: Summer time in <zone>, <when>
      Given the environment variable TZ is "<zone>"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        t.set (<time>, 59, 0);
        """
      Then these expressions have these values:
        | expression | value |
        | t.is_summer_time_used | <before> |
        | t.add_minute 1; t.hour | <hour> |
        | t.is_summer_time_used | <after> |

      Examples:
        | zone                       | when                                          | time           | before | hour | after |
        | EST5EDT,M3.2.0,M11.1.0     | west of Greenwich, at its start               | 2024, 3, 10, 1 | FALSE  | 3    | TRUE  |
        | EST5EDT,M3.2.0,M11.1.0     | at its end                                    | 2024, 11, 3, 1 | TRUE   | 1    | FALSE |
        | ONE-1TWO,M2.5.4,M10.5.0    | on a month's fifth Thursday                   | 2024, 2, 29, 1 | FALSE  | 3    | TRUE  |
        | ONE-1TWO,M3.5.1,M10.5.0    | on a month's last Monday, its fourth          | 2024, 3, 25, 1 | FALSE  | 3    | TRUE  |
        | ONE-1TWO,M3.1.3,M10.5.0    | on a day of the week before that of the first | 2024, 3, 6, 1  | FALSE  | 3    | TRUE  |
        | ONE-1                      | which has none                                | 2024, 7, 1, 1  | FALSE  | 2    | FALSE |
        | CET-1CEST,M3.5.0,M10.5.0/3 | two thousand years on                         | 4000, 3, 26, 1 | FALSE  | 3    | TRUE  |

    Scenario: The first minute after each change, in a year at the turn of a century
      Given the environment variable TZ is "CET-1CEST,M3.5.0,M10.5.0/3"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        """
      Then these expressions have these values:
        | expression | value |
        | t.set (2100, 3, 28, 1, 59, 0); t.is_summer_time_used | FALSE |
        | t.set (2100, 3, 28, 3, 0, 0); t.is_summer_time_used | TRUE |
        | t.set (2000, 10, 29, 1, 59, 0); t.is_summer_time_used | TRUE |
        | t.set (2000, 10, 29, 3, 0, 0); t.hour | 3 |
        | t.set (2000, 3, 26, 3, 0, 0) | TRUE |
        | t.set (2000, 3, 26, 1, 59, 0) | TRUE |

  @instant-5 @extension
  Rule: Choosing universal or local time changes the fields of every instant, and not the instants
    An implementation may choose which zones it knows by name, such as `Europe/Paris`, beyond those that `TZ` spells out.

    Scenario: One instant in both modes
      Given the environment variable TZ is "WEST5"
      And the statements:
        """lisaac
        + t, other:DATE_TIME;
        t.set (2009, 12, 31, 22, 0, 0);
        """
      Then these expressions have these values:
        | expression                                    | value               |
        | t.is_local_time                               | TRUE                |
        | other.set_universal_time; t.is_universal_time | TRUE                |
        | t                                             | 2010-01-01 03:00:00 |
        | other.set (2010, 1, 1, 3, 0, 0); other == t   | TRUE                |
        | t.set_local_time; other                       | 2009-12-31 22:00:00 |

    Scenario Outline: A zone that is <offset> from universal time
      Given the environment variable TZ is "<zone>"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        t.set_universal_time;
        t.set (2024, 1, 1, 12, 0, 0);
        t.set_local_time;
        """
      Then these expressions have these values:
        | expression | value |
        | t | 2024-01-<shown> |

      Examples:
        | offset | zone | shown |
        | hours, minutes and seconds west | ODD+3:25:45 | 01 08:34:15 |
        | half a day east | FAR-12:30 | 02 00:30:00 |

    Scenario: The day of the year and of the week are those of the local date
      Given the environment variable TZ is "FAR-12"
      And the statements:
        """lisaac
        + t:DATE_TIME;
        t.set (2024, 1, 2, 3, 0, 0);
        """
      Then these expressions have these values:
        | expression | value |
        | t.year_day | 1     |
        | t.week_day | 2     |

  @instant-6 @extension
  Rule: Instants are ordered in time, and equal ones have the same hash code
    `is_equal` is `==`, and `three_way_comparison` is `compare`. `bounded_by` answers the receiver if it is between the
    two bounds, which must be in order, and otherwise the nearer one.

    Scenario: Comparing instants
      Given the statements:
        """lisaac
        + early, same, late:DATE_TIME;
        late.add_second 1;
        """
      Then these expressions have these values:
        | expression                             | value |
        | early < late                           | TRUE  |
        | early > late                           | FALSE |
        | early == late                          | FALSE |
        | early.is_equal same                    | TRUE  |
        | early.hash_code = same.hash_code       | TRUE  |
        | late.three_way_comparison early        | 1     |
        | early.max late == late                 | TRUE  |
        | late.bounded_by (early, same) == early | TRUE  |

  @instant-7 @extension
  Rule: `update` makes an instant the present one

    Scenario: Both clocks agree with SYSTEM
      Given the statements:
        """lisaac
        + origin, now:DATE_TIME;
        + precise:MICROSECOND_TIME;
        + before, after:REAL_64;
        before := SYSTEM.get_universal_time.to_real_64;
        now.update;
        precise.update;
        after := SYSTEM.get_universal_time.to_real_64;
        """
      Then these expressions have these values:
        | expression                                                     | value |
        | origin.elapsed_seconds now.in_range before to after            | TRUE  |
        | origin.elapsed_seconds (precise.time).in_range before to after | TRUE  |

  @instant-8 @extension
  Rule: A MICROSECOND_TIME is a DATE_TIME and the microseconds since it
    `microsecond` is from 0 to 999999, before 1970 too. `set_time` keeps it, and `set_microsecond` keeps the second.

    Scenario: Adding fractions of a second
      Given the environment variable TZ is "UTC0"
      And the statements:
        """lisaac
        + whole:DATE_TIME;
        + start, t:MICROSECOND_TIME;
        whole.set (1969, 12, 31, 23, 59, 58);
        start := whole.to_microsecond_time;
        t := start;
        """
      Then these expressions have these values:
        | expression                                                          | value                      |
        | t.set_microsecond 999750; t                                         | 1969-12-31 23:59:58.999750 |
        | t.add_microsecond 500; t                                            | 1969-12-31 23:59:59.000250 |
        | t.add_millisecond 1500; t.microsecond                               | 500250                     |
        | t.add_second 1; t.time                                              | 1970-01-01 00:00:01        |
        | t.set_time whole; t.set_microsecond 250000; start.elapsed_seconds t | 0.2500                     |
        | start < t                                                           | TRUE                       |
