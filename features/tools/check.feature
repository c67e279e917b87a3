Feature: Static checks
  `lisc check` types every slot, whether a program reaches it or not, and looks for mistakes that are wrong in any
  program. It would rather miss one than raise a false alarm.

  @check-1 @extension
  Rule: Every slot is type-checked, reachable or not

    Scenario: A slot that nothing calls
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - spare <- 1.frobnicate;
        """
      When I run lisc check main.li
      Then it exits with code 1
      And the standard error contains "main.li:6:"
      And the standard error contains "error[UNKNOWN_SLOT]"
      And it prints "1 file checked: 1 error, no warning"

    Scenario: The new code that a slot is given
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - greet <- ();
          - change <- ( greet <- ( 1.frobnicate; ); );
        """
      When I run lisc check main.li
      Then it exits with code 1
      And the standard error contains "main.li:7:"
      And the standard error contains "error[UNKNOWN_SLOT]"
      And it prints "1 file checked: 1 error, no warning"

    Scenario: A generic prototype may send anything to its parameter
      Given a file "box.li":
        """lisaac
        Section Header
          + name := BOX(E);
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          + item:E;
          - show <- item.frobnicate;
        """
      When I run lisc check box.li
      Then it prints "1 file checked: no error, no warning"

    Scenario: A slot that is written for its heirs alone
      Given a file "named.li":
        """lisaac
        Section Header
          + name := NAMED;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - show <- label.print;
        """
      And a file "dog.li":
        """lisaac
        Section Header
          + name := DOG;
        Section Inherit
          - parent:NAMED := NAMED;
        Section Public
          - label:STRING_CONSTANT <- "dog";
        """
      When I run lisc check .
      Then it prints "2 files checked: no error, no warning"

    Scenario: A neighbour that cannot be read does not hide the findings
      Given the prototype DOG:
        """lisaac
        - speak <- 1.bark;
        """
      When I run ln -s nowhere gone.li && lisc check dog.li
      Then the standard error contains "error[UNKNOWN_SLOT]"
      And the output should not contain "gone.li"

    Scenario: An heir that cannot be read is the one error
      Given a file "named.li":
        """lisaac
        Section Header
          + name := NAMED;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - show <- label.print;
        """
      And a file "dog.li":
        """lisaac
        Section Header
          + name := DOG;
        Section Inherit
          - parent:NAMED := NAMED;
        Section Public
          - label:STRING_CONSTANT <- "dog".;
        """
      When I run lisc check .
      Then it exits with code 1
      And it prints "2 files checked: 1 error, no warning"

    Scenario: Two prototypes of one name are each checked
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "./*"; );
        """
      And a file "north/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - open <- 1.creak;
        """
      And a file "south/gate.li":
        """lisaac
        Section Header
          + name := GATE;
        Section Public
          - open <- 1.squeak;
        """
      When I run lisc check .
      Then it exits with code 1
      And it prints "2 files checked: 2 errors, no warning"

    Scenario: A slot that is written for an heir has only its real fault reported
      Given a file "shapes/shape.li":
        """lisaac
        Section Header + name := SHAPE;
        Section Public
          - describe <- ( area.print; misspelt; );
        """
      And a file "shapes/square.li":
        """lisaac
        Section Header + name := SQUARE;
        Section Inherit - parent:SHAPE := SHAPE;
        Section Public
          - area:INTEGER <- 4;
        """
      When I run lisc check shapes
      Then it should fail
      And the output should contain "has no slot `misspelt`"
      And the output should not contain "has no slot `area`"

    Scenario: A missing prototype does not make a slot that is written for an heir look faulty
      Given a file "shapes/shape.li":
        """lisaac
        Section Header + name := SHAPE;
        Section Public
          - describe <- ( + spot:GHOST; centre; );
        """
      And a file "shapes/square.li":
        """lisaac
        Section Header + name := SQUARE;
        Section Inherit - parent:SHAPE := SHAPE;
        Section Public
          - centre:GHOST <- NULL;
        """
      When I run lisc check shapes
      Then it should fail
      And the output should contain "there is no prototype GHOST"
      And the output should not contain "has no slot `centre`"

  @check-2 @extension
  Rule: A message must not be sent to a local that is still NULL

    Scenario: A local that was never assigned
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + s:STRING; s.print; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[SEND_TO_NULL]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A local that is assigned too late
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + s:STRING; s.print; s := STRING.create 1; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[SEND_TO_NULL]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A local that an earlier turn of a loop assigns
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + s:STRING; 1.to 2 do { i:INTEGER; (i = 2).if { s.print; }; s := STRING.create 1; }; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

    Scenario: A local that one branch assigns
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f b:BOOLEAN <- ( + s:STRING; b.if { s := STRING.create 1; }; s.print; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

  @check-3 @extension
  Rule: The result of `?=` must be tested before it is used

    Scenario: A result that is used at once
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f o:OBJECT <- ( + s:STRING; s ?= o; s.print; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[UNTESTED_ATTEMPT]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A result that is compared with NULL
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f o:OBJECT <- ( + s:STRING; s ?= o; (s != NULL).if { s.print; }; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

    Scenario: A project that casts this way throughout hears of it once
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - a o:OBJECT <- ( + s:STRING; s ?= o; s.print; );
          - b o:OBJECT <- ( + s:STRING; s ?= o; s.print; );
          - c o:OBJECT <- ( + s:STRING; s ?= o; s.print; );
          - d o:OBJECT <- ( + s:STRING; s ?= o; s.print; );
          - e o:OBJECT <- ( + s:STRING; s ?= o; s.print; );
          - f o:OBJECT <- ( + s:STRING; s ?= o; s.print; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, 1 warning"
      And the standard error contains "and 2 more places"

  @check-4 @extension
  Rule: An integer must not be divided by a constant zero

    Scenario: A divisor that computes to zero
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f n:INTEGER :INTEGER <- n % (2 - 2);
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[ZERO_DIVISOR]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A real divided by zero is infinite
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f r:REAL_64 :REAL_64 <- r / 0.0;
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

  @check-5 @extension
  Rule: A constant argument must meet the precondition of its slot

    Scenario: One constant among other arguments
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - pay (a, b:INTEGER) <- [ -? {b > 0}; ] ( (a + b).print; );
          - f n:INTEGER <- pay (n, -5);
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:7:"
      And the standard error contains "warning[BROKEN_PRECONDITION]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A constant given to the library
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- (-3).factorial.print;
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[BROKEN_PRECONDITION]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A precondition that also depends on the object
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          + limit:INTEGER;
          - pay n:INTEGER <- [ -? {n <= limit}; ] ( n.print; );
          - f <- pay 5;
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

  @check-6 @extension
  Rule: A condition must be able to go both ways

    Scenario: A comparison of constants
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( (1 > 2).if { "never".print; }; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[CONSTANT_CONDITION]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A value compared with itself
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f n:INTEGER :BOOLEAN <- n + 1 < n + 1;
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[CONSTANT_CONDITION]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A setting of the build
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( (debug_level > 0).if { "checked".print; }; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

  @check-7 @extension
  Rule: A decision must not test one condition twice

    Scenario: A branch that repeats an earlier one
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f n:INTEGER <- ( (n = 1).if { 1.print; }.elseif {n = 2} then { 2.print; }.elseif {n = 1} then { 3.print; }; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[REPEATED_CONDITION]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: An operand that repeats an earlier one
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f (a, b:BOOLEAN) :BOOLEAN <- (a && {b}) && {a};
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[REPEATED_CONDITION]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A condition with an effect may differ the second time
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f :BOOLEAN <- (IO.read_character = 'a') && {IO.read_character = 'a'};
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

  @check-8 @extension
  Rule: An assignment must change something

    Scenario: A slot assigned to itself
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          + size:INTEGER;
          - resize new_size:INTEGER <- ( size := size; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:7:"
      And the standard error contains "warning[SELF_ASSIGNMENT]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A slot assigned from another object's
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          + size:INTEGER;
          - match other:MAIN <- ( size := other.size; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

  @check-9 @extension
  Rule: A block that is built must be used

    Scenario: Braces where a list was meant
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( { "hello".print; }; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[UNUSED_BLOCK]"
      And it prints "1 file checked: no error, 1 warning"

  @check-10 @extension
  Rule: A loop must change what its condition reads

    Scenario: A counter that is never stepped
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + i:INTEGER; {i < 3}.while_do { i.print; }; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[STUCK_LOOP]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A slot that the body leaves alone
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          + is_done:BOOLEAN;
          - f <- { "wait".print; }.do_until {is_done};
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:7:"
      And the standard error contains "warning[STUCK_LOOP]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A slot that a called method may change
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          + is_done:BOOLEAN;
          - work <- ( is_done := TRUE; );
          - f <- { work; }.do_until {is_done};
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

    Scenario: A counter that a stored block steps
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + i:INTEGER; + step:{}; step := { i := i + 1; }; {i < 3}.while_do { step.value; }; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

    Scenario: A message changes an Expanded local, argument or Self in place
      Given a file "point.li":
        """lisaac
        Section Header
          + name := Expanded POINT;
        Section Public
          + x:INTEGER;
          - step <- ( x := x + 1; );
          - walk_to goal:POINT <- { Self != goal }.while_do { step; };
        """
      And a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f goal:POINT <- ( + p:POINT; { p != goal }.while_do { p.step; }; );
          - g p:POINT to goal:POINT <- { p != goal }.while_do { p.step; };
        """
      When I run lisc check .
      Then it prints "2 files checked: no error, no warning"

    Scenario: An Expanded local to which nothing is sent
      Given a file "point.li":
        """lisaac
        Section Header
          + name := Expanded POINT;
        Section Public
          + x:INTEGER;
          - step <- ( x := x + 1; );
          - walk_to goal:POINT <- { Self != goal }.while_do { step; };
        """
      And a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f goal:POINT <- ( + p:POINT; { p != goal }.while_do { 1.print; }; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, 1 warning"
      And the standard error contains "warning[STUCK_LOOP]"

  @check-11 @extension
  Rule: A local and a private slot must be used

    Scenario: A local that is only assigned
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + total:INTEGER; total := 1; );
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:6:"
      And the standard error contains "warning[UNUSED_LOCAL]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: A local that takes an unwanted result
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - pair:(INTEGER, INTEGER) <- (1, 2);
          - f <- ( + kept, spare:INTEGER; (kept, spare) := pair; kept.print; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

    Scenario: A private slot that nothing names
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
        Section Private
          - helper <- ();
        """
      When I run lisc check main.li
      Then it exits with code 0
      And the standard error contains "main.li:7:"
      And the standard error contains "warning[UNUSED_SLOT]"
      And it prints "1 file checked: no error, 1 warning"

  @check-12 @extension
  Rule: Findings are warnings, which `-strict` makes errors, and can be had as SARIF

    Scenario: Strict checking
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + spare:INTEGER; );
        """
      When I run lisc check main.li -strict
      Then it exits with code 1
      And the standard error contains "error[UNUSED_LOCAL]"

    Scenario: A finding as SARIF
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + spare:INTEGER; );
        """
      And a file "read.js":
        """
        const [{ ruleId, level, locations }] = require("./found.json").runs[0].results;
        const { artifactLocation, region } = locations[0].physicalLocation;
        console.log([ruleId, level, artifactLocation.uri, region.startLine, region.startColumn].join(" "));
        """
      When I run lisc check . --format sarif > found.json && node read.js
      Then it prints "UNUSED_LOCAL warning main.li 6 14"

    Scenario Outline: A path that is <kind>
      When I run ln -s loop loop && lisc check <path>
      Then it exits with code 2
      And the standard error contains "<message>"

      Examples:
        | kind             | path    | message                                   |
        | not there        | nowhere | there is no file or folder nowhere        |
        | empty            | ''      | an empty argument is no file or folder    |
        | a link to itself | loop    | cannot read loop: too many symbolic links |

    Scenario: Braces in a SARIF message are doubled
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f a:BOOLEAN <- ( a.if {1}; );
        """
      And a file "read.js":
        """
        const [run] = require("./found.json").runs;
        console.log(run.results[0].message.text);
        """
      When I run lisc check main.li --format sarif > found.json; node read.js
      Then the output should contain "takes {{}}, but this is {{INTEGER}}"

    Scenario: SARIF addresses are encoded, and have a base or are absolute
      Given a file "in/a b#/main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - f <- ( + spare:INTEGER; );
        """
      And a file "out[1]/other.li":
        """lisaac
        Section Header
          + name := OTHER;
        Section Public
          - f <- ( + spare:INTEGER; );
        """
      And a file "read.js":
        """
        const [run] = require("./found.json").runs;
        for (const { locations } of run.results) {
          const { uri, uriBaseId } = locations[0].physicalLocation.artifactLocation;
          const address = (run.originalUriBaseIds[uriBaseId]?.uri ?? "") + uri;
          console.log(address.split(":")[0], ...address.split("/").slice(-2));
        }
        """
      When I run cd in && lisc check . ../out* --format sarif > ../found.json && node ../read.js
      Then it prints:
        """
        file out%5B1%5D other.li
        file a%20b%23 main.li
        """

  @check-13 @extension
  Rule: A project file gives `lisc check` its paths, and none of its commands is run

    Scenario: A project with a source folder and a command
      Given a file "make.lip":
        """
        Section Private
          - front_end <- ( run "touch ran"; path "parts"; );
        """
      And a file "parts/wheel.li":
        """lisaac
        Section Header
          + name := WHEEL;
        """
      And a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          + front:WHEEL;
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"
      And "ran" should not exist

  @check-14 @extension
  Rule: Code is sound if it types with the search path of any one of the project's options

    Background:
      Given a file "make.lip":
        """
        Section Private
          - front_end <- path "plain";
        Section Public
          - fancy <- path "fancy";
        """
      And a file "plain/style.li":
        """lisaac
        Section Header
          + name := STYLE;
        Section Public
          - width:INTEGER := 1;
        """
      And a file "fancy/style.li":
        """lisaac
        Section Header
          + name := STYLE;
        Section Public
          - colour:INTEGER := 2;
        """

    Scenario: A slot that only an option supplies
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- STYLE.colour.print;
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, no warning"

    Scenario: A slot that none supplies
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- STYLE.height.print;
        """
      When I run lisc check main.li
      Then it exits with code 1
      And the standard error contains "STYLE has no slot `height`"

  @check-15 @extension
  Rule: The comment `// lisc: ignore CODE` silences that warning on its line, or on the next if it stands alone

    Scenario: At the end of a line
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + spare:INTEGER; ); // lisc: ignore UNUSED_LOCAL
          - g <- ( + other:INTEGER; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, 1 warning"
      And the standard error contains "`other`"

    Scenario: On the line before, with two codes and a reason
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          // lisc: ignore UNUSED_LOCAL, ZERO_DIVISOR since this tests the failure
          - f <- ( + spare:INTEGER; 1 / 0; );
        """
      When I run lisc check main.li -strict
      Then it prints "1 file checked: no error, no warning"

    Scenario: Another code, or the same words in a string
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- ( + spare:INTEGER; ); // lisc: ignore STUCK_LOOP
          - g <- ( + other:INTEGER; "// lisc: ignore UNUSED_LOCAL".print; );
        """
      When I run lisc check main.li
      Then it prints "1 file checked: no error, 2 warnings"

    Scenario: A strict build heeds it too
      Given a file "safe.li":
        """lisaac
        Section Header
          + name := SAFE;
        Section Public
          Section Private
          - code:INTEGER := 7;
        """
      And a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <- SAFE.code.print; // lisc: ignore SLOT_NOT_VISIBLE
        """
      When I run lisc run main.li -strict
      Then it prints "7"

    Scenario: An error cannot be silenced
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - f <- 1.fly; // lisc: ignore UNKNOWN_SLOT
        """
      When I run lisc check main.li
      Then it exits with code 1
      And the standard error contains "warning[BAD_SILENCER]: UNKNOWN_SLOT is not the code of a warning"
