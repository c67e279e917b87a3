Feature: Expanding an ordinary prototype
  The word `Expanded` before a type makes one variable hold its object in place, although other variables of that type
  hold references.

  Background:
    Given the prototype COUNTER:
      """lisaac
      + count:INTEGER := 4;
      - step <- ( count := count + 1; );
      """

  @embed-1 @manual-3.6.4 @manual-3.5.1
  Rule: An Expanded slot of an ordinary type holds a copy of the prototype

    Scenario: The slot is not NULL, and is not the prototype
      Given the slots:
        """lisaac
        + own:Expanded COUNTER;
        """
      When I evaluate:
        """lisaac
        own.step;
        own.count.print;
        COUNTER.count.print;
        """
      Then it prints "54"

    Scenario: Each clone of the holder has its own
      Given the prototype GATE:
        """lisaac
        + visits:Expanded COUNTER;
        """
      When I evaluate:
        """lisaac
        + gate:GATE;
        gate := GATE.clone;
        gate.visits.step;
        (gate.visits.count - GATE.visits.count).println;
        """
      Then it prints "1"

    Scenario: An Expanded local of an ordinary type
      When I evaluate:
        """lisaac
        + own:Expanded COUNTER;
        own.step;
        own.count.print;
        COUNTER.count.print;
        """
      Then it prints "54"

    @extension
    Scenario: Expanded changes nothing for a native array
      When I evaluate "+ items:Expanded NATIVE_ARRAY(INTEGER); items := NATIVE_ARRAY(INTEGER).create 1; items.put 4 to 0; items.item 0.print"
      Then it prints "4"

  @embed-2 @manual-3.6.4 @manual-3.9.1
  Rule: An Expanded variable takes a copy of a value of exactly its type

    Background:
      Given the slots:
        """lisaac
        + own:Expanded COUNTER;
        """

    Scenario: Copying from a Strict reference
      When I evaluate:
        """lisaac
        + source:Strict COUNTER;
        source := COUNTER.clone;
        source.step;
        own := source;
        source.step;
        own.count.println;
        """
      Then it prints "5"

    Scenario: Copying from a new clone
      When I evaluate:
        """lisaac
        COUNTER.step;
        own := COUNTER.clone;
        own.count.println;
        """
      Then it prints "5"

    Scenario: An Expanded argument of an ordinary type is a copy
      Given the slots:
        """lisaac
        - advance counter:Expanded COUNTER <- ( counter.step; counter.count.print; );
        """
      When I evaluate:
        """lisaac
        advance COUNTER;
        COUNTER.count.print;
        """
      Then it prints "54"

    Scenario: A descendant does not fit
      Given the prototype CLOCK, a child of COUNTER:
        """lisaac
        + hour:INTEGER;
        """
      When I evaluate:
        """lisaac
        own := CLOCK;
        own.count.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "own := CLOCK"

  @embed-3 @extension
  Rule: A reference to an embedded object points into its holder, and copies nothing

    Scenario: A reference to an embedded object
      Given the slots:
        """lisaac
        + own:Expanded COUNTER;
        """
      When I evaluate:
        """lisaac
        + alias:COUNTER;
        alias := own;
        alias.step;
        own.count.println;
        """
      Then it prints "5"

    Scenario: A reference to an Expanded local outlives its method
      Given the prototype CELL:
        """lisaac
        + content:INTEGER;
        - filled n:INTEGER :CELL <- ( content := n; Self );
        """
      And the slots:
        """lisaac
        - made n:INTEGER :CELL <- ( + cell:Expanded CELL; cell.filled n );
        """
      When I evaluate:
        """lisaac
        + cells:FAST_ARRAY(CELL);
        cells := FAST_ARRAY(CELL).create 0;
        1.to 3 do { n:INTEGER; cells.add_last (made n); };
        0.to 2 do { n:INTEGER; cells.item n.content.print; };
        """
      Then it prints "123"

    Scenario: A reference to an Expanded argument outlives its method
      Given the prototype CELL:
        """lisaac
        + content:INTEGER;
        - filled n:INTEGER :CELL <- ( content := n; Self );
        """
      And the slots:
        """lisaac
        - fill cell:Expanded CELL with n:INTEGER :CELL <- cell.filled n;
        """
      When I evaluate:
        """lisaac
        + cells:FAST_ARRAY(CELL);
        + blank:Expanded CELL;
        cells := FAST_ARRAY(CELL).create 0;
        1.to 3 do { n:INTEGER; cells.add_last (fill blank with n); };
        0.to 2 do { n:INTEGER; cells.item n.content.print; };
        """
      Then it prints "123"

    Scenario: A reference sees what is later assigned to the embedded object
      Given the prototype CELL:
        """lisaac
        + content:INTEGER;
        - filled n:INTEGER :SELF <- ( content := n; Self );
        """
      And the slots:
        """lisaac
        + slot:Expanded CELL;
        """
      When I evaluate:
        """lisaac
        + local:Expanded CELL;
        + a, b:CELL;
        a := slot;
        b := local;
        slot := CELL.clone.filled 4;
        local := CELL.clone.filled 5;
        a.content.print;
        b.content.print;
        """
      Then it prints "45"

    Scenario: The SELF that an embedded object answers is a reference
      Given the prototype TOKEN:
        """lisaac
        + size:INTEGER;
        - me:SELF <- Self;
        """
      And the statements:
        """lisaac
        + a, b:Expanded TOKEN;
        """
      Then these expressions have these values:
        | expression | value |
        | a.me = a.me | TRUE |
        | a.me = b.me | FALSE |
        | a.clone = a.clone | FALSE |

    @extension
    Scenario: A reference to a part sees its whole holder being assigned a new value
      Given the prototype CELL:
        """lisaac
        + size:INTEGER := 3;
        - grow <- ( size := size + 1; );
        """
      And the prototype Expanded CASE:
        """lisaac
        + cell:Expanded CELL;
        """
      When I evaluate "+ used, fresh:CASE; + seen:CELL; seen := used.cell; seen.grow; used := fresh; seen.size.print"
      Then it prints "3"

    @extension
    Scenario: A reference that is taken among the values of a list copies nothing
      Given the prototype CELL:
        """lisaac
        + size:INTEGER;
        - grow <- ( size := size + 1; );
        """
      When I evaluate "+ cell:Expanded CELL; + seen:CELL; + n:INTEGER; (n, seen) := (1, cell); cell.grow; seen.size.print"
      Then it prints "1"

  @embed-4 @extension
  Rule: A new Expanded value has the first values that its slots declare, whatever the prototype holds by then

    Scenario: The prototype has changed before the local is made
      Given the slots:
        """lisaac
        - fresh:INTEGER <- ( + own:Expanded COUNTER; own.count );
        """
      When I evaluate "COUNTER.step; fresh.println"
      Then it prints "4"
