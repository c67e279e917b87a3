Feature: The data of parents
  A parent is an object, not a description. An inherited data slot lives in the parent object, so who shares that slot
  depends on who shares the parent. A parent slot is `-` or `+` like any slot. An **embedded** parent is one whose slot
  has the word `Expanded`: it is not referred to, but a copy of it is a part of the child.

  | the parent slot                    | an inherited `+` data slot is shared by                        |
  | `- parent:ANIMAL := ANIMAL;`       | the child, all its clones, and ANIMAL itself [parent-1]        |
  | `+ parent:ANIMAL := ANIMAL;`       | the same, until one of them assigns its parent slot [parent-2] |
  | `+ parent:ANIMAL := ANIMAL.clone;` | the child and all its clones, but not ANIMAL [parent-2]        |
  | `+ parent:Expanded ANIMAL;`        | nobody: each clone has its own [parent-3]                      |
  | `- parent:Expanded ANIMAL;`        | the child and all its clones, but not ANIMAL [parent-5]        |

  Background:
    Given the prototype COUNTER:
      """lisaac
      + count:INTEGER;
      - total:INTEGER;
      - step <- ( count := count + 1; total := total + 1; );
      """

  @parent-1 @manual-3.3.2
  Rule: All clones share a `-` parent, and so its data

    Background:
      Given the prototype CLOCK:
        """lisaac
        Section Inherit
          - parent_counter:COUNTER := COUNTER;
        Section Public
          + hour:INTEGER;
          - reset <- ( count := 50; );
        """

    Scenario: A change through a clone changes the parent prototype itself
      When I evaluate:
        """lisaac
        CLOCK.clone.step;
        CLOCK.count.print;
        COUNTER.count.print;
        """
      Then it prints "11"

    Scenario: A child assigns an inherited slot in the parent
      When I evaluate:
        """lisaac
        CLOCK.reset;
        COUNTER.count.println;
        """
      Then it prints "50"

    Scenario: Two kinds of child share the parent's data
      Given the prototype METER, a child of COUNTER:
        """lisaac
        + unit:CHARACTER;
        """
      When I evaluate:
        """lisaac
        CLOCK.step;
        METER.count.println;
        """
      Then it prints "1"

    Scenario Outline: The child that changes the data is named only as the type of <what>
      Given the prototype LEDGER:
        """lisaac
        - entries:INTEGER := 1;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := Expanded CLERK;
          - import := INTEGER;
        Section Insert
          - parent_ledger:LEDGER := LEDGER;
        Section Public
          - from_integer number:INTEGER :SELF <- Self;
          - write <- ( entries := entries + 1; );
        """
      When I evaluate "<code>; LEDGER.entries.print"
      Then it prints "2"

      Examples:
        | what | code |
        | a block's local | { + clerk:CLERK; clerk.write; }.value |
        | a block's argument | { clerk:CLERK; clerk.write; }.value 0 |
        | a list's local | ( + clerk:CLERK; clerk.write; ) |
        | an array's items | FAST_ARRAY(CLERK).create 1.first.write |
        | a block's result | + hire:{CLERK}; hire := { 0 }; hire.value.write |

    Scenario: The child that changes the data is named only in the declaration of a slot
      Given the prototype LEDGER:
        """lisaac
        - entries:INTEGER := 1;
        """
      And the prototype Expanded CLERK:
        """lisaac
        Section Insert
          - parent_ledger:LEDGER := LEDGER;
        Section Public
          - write <- ( entries := entries + 1; );
        """
      And the slots:
        """lisaac
        - clerk:CLERK;
        """
      When I evaluate "clerk.write; LEDGER.entries.print"
      Then it prints "2"

  @parent-2 @manual-3.3.2
  Rule: A `+` parent slot is copied by `clone`, but the parent object is not

    Scenario: Clones start with the same parent
      Given the prototype CLOCK:
        """lisaac
        Section Inherit
          + parent_counter:COUNTER := COUNTER;
        """
      When I evaluate:
        """lisaac
        CLOCK.clone.step;
        CLOCK.clone.count.println;
        """
      Then it prints "1"

    Scenario: A parent that is a clone keeps the prototype untouched
      Given the prototype CLOCK:
        """lisaac
        Section Inherit
          + parent_counter:COUNTER := COUNTER.clone;
        """
      When I evaluate:
        """lisaac
        CLOCK.step;
        CLOCK.count.print;
        COUNTER.count.print;
        """
      Then it prints "10"

  @parent-3 @manual-3.3.2
  Rule: A `+` Expanded parent is cloned with its child, as in a language of classes

    Background:
      Given the prototype CLOCK:
        """lisaac
        Section Inherit
          + parent_counter:Expanded COUNTER;
        """

    Scenario: Each clone has its own inherited data
      Given the statements:
        """lisaac
        + clock:CLOCK;
        clock := CLOCK.clone;
        clock.step;
        """
      Then these expressions have these values:
        | expression    | value |
        | clock.count   | 1     |
        | CLOCK.count   | 0     |
        | COUNTER.count | 0     |

    Scenario: Cloning copies the inherited data as it is now
      When I evaluate:
        """lisaac
        + clock:CLOCK;
        clock := CLOCK.clone;
        clock.step;
        clock.clone.count.println;
        """
      Then it prints "1"

    Scenario: The shared slots of an embedded parent are still shared
      When I evaluate:
        """lisaac
        CLOCK.clone.step;
        COUNTER.total.println;
        """
      Then it prints "1"

    Scenario: Two levels of embedded parents
      Given the prototype ALARM:
        """lisaac
        Section Inherit
          + parent_clock:Expanded CLOCK;
        """
      When I evaluate:
        """lisaac
        + alarm:ALARM;
        alarm := ALARM.clone;
        alarm.step;
        alarm.count.print;
        ALARM.count.print;
        CLOCK.count.print;
        """
      Then it prints "100"

    Scenario: Two embedded parents side by side
      Given the prototype LABEL:
        """lisaac
        + text:STRING_CONSTANT;
        - rename new:STRING_CONSTANT <- ( text := new; );
        """
      And the prototype GAUGE:
        """lisaac
        Section Inherit
          + parent_label:Expanded LABEL;
          + parent_counter:Expanded COUNTER;
        """
      When I evaluate:
        """lisaac
        + gauge:GAUGE;
        + counter:COUNTER;
        gauge := GAUGE.clone;
        gauge.rename "fuel";
        counter := gauge;
        counter.step;
        gauge.text.print;
        gauge.count.print;
        """
      Then it prints "fuel1"

    Scenario: Inherited data is found whatever the dynamic type
      Given the prototype METER:
        """lisaac
        Section Inherit
          + parent_counter:Expanded COUNTER;
        Section Public
          + unit:CHARACTER := 'm';
        """
      And the slots:
        """lisaac
        - advance counter:COUNTER :INTEGER <- ( counter.step; counter.count );
        """
      Then these expressions have these values:
        | expression      | value |
        | advance CLOCK   | 1     |
        | advance METER   | 1     |
        | advance CLOCK   | 2     |
        | advance COUNTER | 1     |

    Scenario: An ancestor embedded along two paths is there twice
      Given the prototype METER:
        """lisaac
        Section Inherit
          + parent_counter:Expanded COUNTER;
        """
      And the prototype TAXI:
        """lisaac
        Section Inherit
          + parent_clock:Expanded CLOCK;
          + parent_meter:Expanded METER;
        Section Public
          - distance:INTEGER <- parent_meter.count;
        """
      When I evaluate:
        """lisaac
        TAXI.step;
        TAXI.count.print;
        TAXI.distance.print;
        """
      Then it prints "10"

    @extension
    Scenario: An embedded parent with an Expanded slot, which a message changes in place
      Given the prototype Expanded TALLY:
        """lisaac
        + marks:INTEGER;
        - mark n:INTEGER <- ( (n > 0).if { mark (n - 1); marks := marks + 1; }; );
        """
      And the prototype BOOK:
        """lisaac
        + title:INTEGER := 5;
        + tally:TALLY;
        """
      And the prototype DIARY:
        """lisaac
        Section Inherit
          + parent_book:Expanded BOOK;
        Section Public
          + day:INTEGER := 7;
        """
      When I evaluate "+ diary:DIARY; diary := DIARY.clone; diary.tally.mark 2; diary.title.print; diary.tally.marks.print; diary.day.print; DIARY.tally.marks.print"
      Then it prints "5270"

    @extension
    Scenario: An embedded parent whose own values are also compared
      Given the prototype BOOK:
        """lisaac
        + title:INTEGER := 5;
        - rename n:INTEGER <- ( title := n; );
        """
      And the prototype DIARY:
        """lisaac
        Section Inherit
          + parent_book:Expanded BOOK;
        Section Public
          + day:INTEGER := 7;
        """
      And the statements:
        """lisaac
        + a, b:Expanded BOOK;
        + any:BOOK;
        """
      Then these expressions have these values:
        | expression | value |
        | a = b | TRUE |
        | any := BOOK; any.rename 1; any.title | 1 |
        | any := DIARY; any.rename 2; any.title + DIARY.day | 9 |

  @parent-4 @manual-3.3.2 @manual-3.6.4
  Rule: An embedded parent starts with the values that its prototype declares
    Those are the first values, and not what the parent prototype holds by then [embed-4].

    Scenario: A declared value in an embedded parent
      Given the prototype SHAPE:
        """lisaac
        + sides:INTEGER := 3;
        """
      And the prototype TILE:
        """lisaac
        Section Inherit
          + parent_shape:Expanded SHAPE;
        """
      Then these expressions have these values:
        | expression       | value |
        | TILE.clone.sides | 3     |

  @parent-5 @manual-3.3.2
  Rule: A `-` Expanded parent is one copy of the parent, shared by all clones

    Scenario: The clones share it, and the parent prototype is apart
      Given the prototype CLOCK:
        """lisaac
        Section Inherit
          - parent_counter:Expanded COUNTER;
        Section Public
          + hour:INTEGER;
        """
      When I evaluate:
        """lisaac
        CLOCK.clone.step;
        CLOCK.count.print;
        COUNTER.count.print;
        """
      Then it prints "10"
