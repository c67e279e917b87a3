Feature: A first program
  A Lisaac program is made of objects that send one another messages. There are no classes. A **prototype** is the one
  ready-made object that a source file describes, and gives the file its name: the prototype HELLO is in hello.li.

  A file is a series of **sections**, each of which starts with the word `Section`. The first, the header, gives the
  prototype's name. The others hold its slots. A **slot** is a named piece of data or code with which an object answers
  a message. `- main <- ( … );` declares a slot called `main` whose code is the statements between the parentheses.
  `"Hello".println` sends the message `println` to a text, which prints itself and a line break; `print` leaves the line
  break out.

  `Section Public` holds the slots that every object may use. Each slot starts with a sign, `+` or `-`, which matters
  only once objects are copied: the chapter on slots explains it.

  A program that breaks a rule is **rejected**: the compiler builds nothing, and reports an error. A scenario names the
  error by a code, such as NO_MAIN, and by the stage that finds it: lexical (the words), syntax (their order), project
  (the files) or semantic (the meaning).

  @program-1 @manual-3.9 @reference
  Rule: A program is built from one prototype, and runs that prototype's `main` slot
    `main` takes no argument, and is the prototype's own method or an inherited one. It is sent to the prototype itself
    [identity-1], once the slots have their first values [initialise-1].

    Scenario: The smallest program that prints
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- "Hello, world".println;
        """
      When I build and run HELLO
      Then it prints "Hello, world"

    Scenario: Statements run from first to last
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <-
          (
            "one".println;
            "two".println;
          );
        """
      When I build and run HELLO
      Then it prints:
        """
        one
        two
        """

    Scenario: Another slot runs only when its name is sent
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - greet <- "hello".println;
          - leave <- "goodbye".println;
          - main <- greet;
        """
      When I build and run HELLO
      Then it prints "hello"

    Scenario: A prototype without a main slot cannot be built
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - greet <- "hello".println;
        """
      When I build and run HELLO
      Then it is rejected with the project error NO_MAIN
      But it is accepted with "main <-" in place of "greet <-"

    Scenario: The main slot may be a + slot
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          + main <- "hello".println;
        """
      When I build and run HELLO
      Then it prints "hello"

    Scenario: A main slot that takes an argument
      `count:INTEGER` after the name asks for a value, a whole number, which nothing could give to `main`.
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main count:INTEGER <- count.println;
        """
      When I build and run HELLO
      Then it is rejected with the project error NO_MAIN
      But it is accepted with "main <- 1.println" in place of "main count:INTEGER <- count.println"

  @program-2 @reference
  Rule: A program that comes to the end of `main` exits with code 0

    Scenario: A program that does nothing
      Given the prototype:
        """lisaac
        Section Header
          + name := QUIET;
        Section Public
          - main <- ( );
        """
      When I build and run QUIET
      Then it exits with code 0
      And it prints ""

    @extension
    Scenario: A result of `main` is not the exit code
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main:INTEGER <- 3;
        """
      When I build and run HELLO
      Then it exits with code 0

  @program-3 @reference
  Rule: Naming a prototype brings its file into the program
    There is no import statement. A name in capitals is a prototype, and a message is sent to it after a dot.

    Scenario: A prototype in a file beside the main one
      Given the prototype:
        """lisaac
        Section Header
          + name := GREETER;
        Section Public
          - greet <- "hello".println;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- GREETER.greet;
        """
      When I build and run HELLO
      Then it prints "hello"

    Scenario: Two prototypes may name each other
      Given the prototype:
        """lisaac
        Section Header
          + name := PING;
        Section Public
          - finish <- "back".println;
          - main <- PONG.answer;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := PONG;
        Section Public
          - answer <- PING.finish;
        """
      When I build and run PING
      Then it prints "back"

    Scenario: Only the main slot of the prototype that is built runs
      Given the prototype:
        """lisaac
        Section Header
          + name := OTHER;
        Section Public
          - greet <- "hello".println;
          - main <- "other main".println;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- OTHER.greet;
        """
      When I build and run HELLO
      Then it prints "hello"

    Scenario: A name for which there is no file
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- NOWHERE.greet;
        """
      When I build and run HELLO
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "NOWHERE"
      But it is accepted with '"hello".println' in place of "NOWHERE.greet"

    Scenario: A file that nothing names is not read
      Given a file "broken.li":
        """lisaac
        This is not Lisaac.
        """
      And the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it prints "hello"

  @program-4 @manual-3.3.1 @reference
  Rule: The name in the header is the name of the file, in capitals

    Scenario: A header that names another prototype
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := GOODBYE;
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it is rejected with the project error NAME_MISMATCH at "GOODBYE"
      But it is accepted with "HELLO" in place of "GOODBYE"

    Scenario: Digits and underscores carry over to the file name
      Given a file "room_101.li":
        """lisaac
        Section Header
          + name := ROOM_101;
        Section Public
          - main <- "found".println;
        """
      When I build and run ROOM_101
      Then it prints "found"

  @program-5 @reference
  Rule: The compiler leaves an executable named after the prototype's file

    Scenario: Compiling and running by hand
      Given I am in an empty directory
      And a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it should pass
      And "hello" should exist
      When I run ./hello
      Then it should pass with:
        """
        hello
        """

    Scenario: A rejected program leaves no executable
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- misspelt;
        """
      When I compile hello.li
      Then it should fail
      And "hello" should not exist
