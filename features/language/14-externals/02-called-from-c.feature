Feature: Lisaac called from C
  A method in `Section External` becomes a C function of the same name, which C code can call.

  @callback-1 @manual-3.3.6 @manual-3.15.3
  Rule: A method in `Section External` is a C function under its own name

    Scenario: C calls a method with no arguments
      Given the prototype:
        """lisaac
        Section Header
          + name := HOST;
          - external := `void greet(void);`;
        Section External
          - greet <- "hello".println;
        Section Public
          - main <- `greet()`;
        """
      When I build and run HOST
      Then it prints "hello"

    Scenario: A list of arguments and a result
      Given the prototype:
        """lisaac
        Section Header
          + name := HOST;
          - external := `int subtract(int, int);`;
        Section External
          - subtract (a, b:INTEGER) :INTEGER <- a - b;
        Section Public
          - main <- `subtract(9, 4)`:INTEGER.println;
        """
      When I build and run HOST
      Then it prints "5"

    Scenario: The function works on the prototype's slots
      Given the prototype:
        """lisaac
        Section Header
          + name := HOST;
          - external := `void step(void);`;
        Section External
          - step <- ( count := count + 1; );
        Section Public
          - count:INTEGER;
          - main <- ( `step()`; `step()`; count.println; );
        """
      When I build and run HOST
      Then it prints "2"

    @extension
    Scenario: Sent from Lisaac to a clone, the method works on that clone
      Given the slots:
        """lisaac
        + count:INTEGER;
        Section External
          - step <- ( count := count + 1; );
        Section Public
        """
      When I evaluate "+ copy:MAIN; copy := clone; copy.step; copy.count.print; count.print"
      Then it prints "10"

    Scenario: Another C file links to the function
      Given the prototype:
        """lisaac
        Section Header
          + name := HOST;
          - external := `int run_plugin(void);`;
        Section External
          - square n:INTEGER :INTEGER <- n * n;
        Section Public
          - main <- `run_plugin()`:INTEGER.println;
        """
      And a file "plugin.c":
        """
        int square(int);
        int run_plugin(void) { return square(7); }
        """
      And the compiler options "-gcc plugin.c"
      When I build and run HOST
      Then it prints "49"

    Scenario: C passes an object back
      Given the slots:
        """lisaac
        + size:INTEGER := 4;
        Section External
          - size_of thing:MAIN :INTEGER <- thing.size;
        Section Public
        """
      When I evaluate "+ copy:MAIN; copy := clone; `size_of(@copy)`:INTEGER.print"
      Then it prints "4"

    @extension
    Scenario: One external method is given blocks from two places
      Given the slots:
        """lisaac
        Section External
          - show answer:{INTEGER} <- answer.value.print;
        Section Public
        """
      When I evaluate "show {1}; show {2}"
      Then it prints "12"

    @extension
    Scenario: C calls the method in a program that has a concurrent prototype
      Given the concurrent prototype CLERK:
        """lisaac
        - rank:INTEGER <- 3;
        """
      And the slots:
        """lisaac
        Section External
          - ask:INTEGER <- CLERK.rank;
        Section Public
        """
      When I evaluate "`ask()`:INTEGER.print; `ask()`:INTEGER.print"
      Then it prints "33"

    @extension
    Scenario: C passes on the descendant that one external method answers to another
      Given the prototype ANIMAL:
        """lisaac
        - speak <- "silence".print;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - speak <- "woof".print;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := KENNEL;
        Section External
          - fetch_pet:ANIMAL <- DOG;
          - hear_pet pet:ANIMAL <- pet.speak;
        Section Public
          - main <- `hear_pet(fetch_pet())`;
        """
      When I build and run KENNEL
      Then it prints "woof"

  @callback-2 @manual-3.15.3
  Rule: A C function has one name, so an external method has no keywords

    Scenario: An external method with two keywords
      Given the prototype:
        """lisaac
        Section Header
          + name := HOST;
        Section External
          - add a:INTEGER to b:INTEGER :INTEGER <- a + b;
        Section Public
          - main <- "hello".println;
        """
      When I build and run HOST
      Then it is rejected with the syntax error BAD_SECTION at "add a:INTEGER"
      But it is accepted with "(a, b:INTEGER)" in place of "a:INTEGER to b:INTEGER"

    Scenario: An external method in a generic prototype
      Given the prototype BOX(E):
        """lisaac
        - size:INTEGER := 3;
        Section External
          - box_size:INTEGER <- size;
        """
      When I evaluate "BOX(INTEGER).size.print"
      Then it is rejected with the syntax error BAD_SECTION at "box_size"
      But it is accepted with "Public" in place of "External"
