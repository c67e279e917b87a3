Feature: The debugger
  `-sedb` embeds a debugger in the executable. It stops at the first statement and reads commands from standard input.
  Piped commands are echoed, so each scenario's output reads as a session at a terminal.

  Background:
    Given a file "account.li":
      """lisaac
      Section Header
        + name := ACCOUNT;
      Section Inherit
        - parent_object:OBJECT := OBJECT;
      Section Public
        + balance:INTEGER := 100;
        + owner:STRING_CONSTANT := "Ada";
        - withdraw amount:INTEGER <-
        [ -? {amount <= balance}; ]
        ( balance := balance - amount; );
        - drain n:INTEGER <- ( (n > 0).if { drain (n - 1); }; );
      """
    And a file "main.li":
      """lisaac
      Section Header
        + name := MAIN;
      Section Public
        - main <-
        ( + account:ACCOUNT;
          account := ACCOUNT.clone;
          1.to 2 do { turn:INTEGER;
            account.withdraw 30;
          };
          OBJECT.sedb_breakpoint;
          account.drain 3;
          "done".println;
        );
      """

  @debugger-1 @extension
  Rule: The program goes on by one statement with `s` and `n`, to its caller with `f`, and to a breakpoint with `c`

    Scenario: Stepping into a block, and then into a slot
      When I run lisc main.li -sedb && printf 's\ns\ns\nQ\n' | ./main
      Then the output should contain:
        """
        MAIN.main (main.li:6): account := ACCOUNT.clone;
        sedb> s
        MAIN.main (main.li:7): 1.to 2 do { turn:INTEGER;
        sedb> s
        MAIN.main (main.li:8): account.withdraw 30;
        sedb> s
        ACCOUNT.withdraw (account.li:9): [ -? {amount <= balance}; ]
        """

    Scenario: Stepping over a slot, through the turns of a loop
      When I run lisc main.li -sedb && printf 'n\nn\nn\nn\nQ\n' | ./main
      Then the output should contain:
        """
        MAIN.main (main.li:8): account.withdraw 30;
        sedb> n
        MAIN.main (main.li:8): account.withdraw 30;
        sedb> n
        MAIN.main (main.li:10): OBJECT.sedb_breakpoint;
        """
      And the output should not contain "ACCOUNT.withdraw"

    Scenario: Finishing a slot
      When I run lisc main.li -sedb && printf 's\ns\ns\nf\ne turn\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> f
        MAIN.main (main.li:8): account.withdraw 30;
        sedb> e turn
        2
        """

    Scenario: Return repeats the last command
      When I run lisc main.li -sedb && printf 'n\n\nQ\n' | ./main
      Then the output should contain "MAIN.main (main.li:8): account.withdraw 30;"
      And the output should not contain "main.li:10"

  @debugger-2 @extension
  Rule: `sedb_breakpoint` stops the program, unless it was built without the debugger or was told `C`

    Scenario: Continuing to it
      When I run lisc main.li -sedb && printf 'c\nc\n' | ./main
      Then the output should contain:
        """
        Breakpoint, MAIN.main (main.li:10): OBJECT.sedb_breakpoint;
        sedb> c
        done
        """

    Scenario: Continuing past every breakpoint
      When I run lisc main.li -sedb && printf 'b withdraw\nC\n' | ./main
      Then the output should contain:
        """
        sedb> C
        done
        """

    Scenario: In a slot's first value, where there is no frame to stop in
      Given the prototype EARLY:
        """lisaac
        - limit:INTEGER := (sedb_breakpoint; 3);
        - main <- limit.println;
        """
      When I run lisc early.li -sedb && echo c | ./early | tail -1
      Then it prints "3"

    Scenario: Without the flag
      When I run lisc main.li -q && printf '' | ./main
      Then it prints "done"

  @debugger-3 @extension
  Rule: A dynamic breakpoint stops where all its criteria hold

    Scenario: A slot and a prototype, by parts of their names
      When I run lisc main.li -sedb && printf 'b draw ACC\nc\nQ\n' | ./main
      Then the output should contain "Breakpoint 1, ACCOUNT.withdraw (account.li:9): [ -? {amount <= balance}; ]"

    Scenario: A prototype that does not have the slot
      When I run lisc main.li -sedb && printf 'b withdraw MAIN\nc\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> c
        Breakpoint, MAIN.main (main.li:10): OBJECT.sedb_breakpoint;
        """

    Scenario: A slot of the library
      When I run lisc main.li -sedb && printf 'b println STRING\nc\nc\nu\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> u
        MAIN.main (main.li:12): "done".println;
        """

    Scenario: A file
      When I run lisc main.li -sedb && printf 'b account.li\nc\nQ\n' | ./main
      Then the output should contain "Breakpoint 1, ACCOUNT.withdraw (account.li:9): [ -? {amount <= balance}; ]"

    Scenario: A range of lines in a file
      When I run lisc main.li -sedb && printf 'b main.li [11,12]\nc\nc\nc\nQ\n' | ./main
      Then the output should contain:
        """
        Breakpoint 1, MAIN.main (main.li:11): account.drain 3;
        sedb> c
        Breakpoint 1, MAIN.main (main.li:12): "done".println;
        """

    Scenario: A line of a program whose folder is named like the library's
      When I run mkdir library && mv *.li library && lisc library/main.li -sedb -o main && printf 'b 8\nc\nQ\n' | ./main
      Then the output should contain "Breakpoint 1, MAIN.main (library/main.li:8)"

    Scenario: A depth that moves on each time it is reached
      When I run lisc main.li -sedb && printf 'b drain depth=3+\nc\nc\ne n\nc\ne n\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> e n
        2
        sedb> c
        Breakpoint 1, ACCOUNT.drain (account.li:11): - drain n:INTEGER <- ( (n > 0).if { drain (n - 1); }; );
        sedb> e n
        1
        """

    Scenario: Being asked for the criteria
      When I run lisc main.li -sedb && printf 'b\nmain.li:8\nc\nQ\n' | ./main
      Then the output should contain "Breakpoint 1, MAIN.main (main.li:8): account.withdraw 30;"

    Scenario: Listing and removing
      When I run lisc main.li -sedb && printf 'b withdraw\nb 12\n-1\n-7\nB\nQ\n' | ./main
      Then the output should contain:
        """
        There is no breakpoint 7.
        sedb> B
        Breakpoint 2: [12,12]
        sedb> Q
        """

    Scenario: A criterion that means nothing
      When I run lisc main.li -sedb && printf 'b 9-3\nB\nQ\n' | ./main
      Then the output should contain "`9-3` is no criterion"
      And the output should contain "There is no breakpoint."

  @debugger-4 @extension
  Rule: `e`, `p` and `.` show data, in the frame that `u` and `d` choose

    Scenario: An object with its slots
      When I run lisc main.li -sedb && printf 'c\ne account\nQ\n' | ./main
      Then the output should contain:
        """
        balance = 40
          owner = "Ada"
        """

    Scenario: Going into a slot and across to another
      When I run lisc main.li -sedb && printf 'c\ne account\np.owner\np..balance\nQ\n' | ./main
      Then the output should contain:
        """
        e account.owner
        "Ada"
        sedb> p..balance
        e account.balance
        40
        """

    Scenario: The items of an array, and values of other types
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - main <-
          ( + list:FAST_ARRAY(INTEGER); + letter:CHARACTER; + flag:BOOLEAN; + ratio:REAL_16_16; + nobody:ACCOUNT;
            list := FAST_ARRAY(INTEGER).create 2;
            list.put 7 to 1;
            (letter, flag, ratio) := ('x', TRUE, 0.25);
            OBJECT.sedb_breakpoint;
          );
        """
      When I run lisc main.li -sedb && printf 'c\n.\ne list.storage.1\np..99\nQ\n' | ./main
      Then the output should contain:
        """
        letter = 'x'
          flag = TRUE
          ratio = 0.25
          nobody = NULL
        """
      And the output should contain:
        """
        sedb> e list.storage.1
        7
        """
      And the output should contain "There is no variable, data slot or item `99` there."

    Scenario: Moving along the stack
      When I run lisc main.li -sedb && printf 'b withdraw\nc\nu\ne turn\nu\nd\ne amount\ne balance\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> e turn
        1
        sedb> u
        There is no caller.
        sedb> d
        ACCOUNT.withdraw (account.li:9): [ -? {amount <= balance}; ]
        sedb> e amount
        30
        sedb> e balance
        100
        """

    Scenario: The stack, without and with variables
      When I run lisc main.li -sedb && printf 'b withdraw\nc\nS\nS all\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> S
        *#2 ACCOUNT.withdraw (account.li:9): [ -? {amount <= balance}; ]
         #1 MAIN.main (main.li:8): account.withdraw 30;
        sedb> S all
        """
      And the output should contain "amount = 30"

    Scenario: A block that outlived its slot still sees its locals
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - counter :{} <- ( + count:INTEGER; count := 4; { count := count + 1; OBJECT.sedb_breakpoint; } );
          - main <- ( + step:{}; step := counter; step.value; );
        """
      When I run lisc main.li -sedb && printf 'c\ne count\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> e count
        5
        """

  @debugger-5 @extension
  Rule: A failure stops in the debugger, at its frame

    Scenario: A broken precondition
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - main <- ACCOUNT.withdraw 500;
        """
      When I run lisc main.li -sedb && printf 'c\ne amount\nc\n' | ./main
      Then the output should contain:
        """
        ACCOUNT.withdraw (account.li:9): [ -? {amount <= balance}; ]
        sedb> e amount
        500
        """
      And the output should contain "failure[require]"
      And it exits with code 1

    Scenario: A send to NULL
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - main <- ( + nobody:ACCOUNT; nobody.drain 1; );
        """
      When I run lisc main.li -sedb && printf 'c\ne nobody\nc\n' | ./main
      Then the output should contain:
        """
        sedb> e nobody
        NULL
        """
      And the output should contain "failure[null]"

  @debugger-6 @extension
  Rule: The other commands quit, help, collect and trace

    Scenario: Quitting, after a change of mind
      When I run lisc main.li -sedb && printf 'q\nn\nq\ny\n' | ./main
      Then the output should contain:
        """
        Quit? (y/n) n
        sedb> q
        Quit? (y/n) y
        """
      And the output should not contain "done"
      And it exits with code 1

    Scenario: Help
      When I run lisc main.li -sedb && printf 'h\n?\nQ\n' | ./main
      Then the output should contain "s step into"
      And the output should not contain "depth=10"

    Scenario: Detailed help
      When I run lisc main.li -sedb && printf 'H\nQ\n' | ./main
      Then the output should contain "depth=10"

    Scenario: An unknown command
      When I run lisc main.li -sedb && printf 'zap\nQ\n' | ./main
      Then the output should contain "There is no command `zap`"

    Scenario: A collection keeps what the program still uses
      When I run lisc main.li -sedb && printf 'c\nG\ne account.balance\nQ\n' | ./main
      Then the output should contain:
        """
        bytes are alive.
        sedb> e account.balance
        40
        """

    Scenario: A trace
      When I run lisc main.li -trace && printf 'n\nT\nc\nT\nc\n' | ./main
      Then the file "trace.se" should contain "ACCOUNT.withdraw (account.li:10)"
      And the file "trace.se" should not contain "drain"

    Scenario: A trace that was not built in
      When I run lisc main.li -sedb && printf 'T\nQ\n' | ./main
      Then the output should contain "build with -trace"
      And "trace.se" should not exist

  @debugger-7 @extension
  Rule: The end of the commands lets the program finish, and Ctrl-C breaks into it

    Scenario: No command at all
      When I run lisc main.li -sedb && printf '' | ./main
      Then the output should contain "done"
      And it exits with code 0

    Scenario: Interrupting a loop
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
          - external := `#include <signal.h>`;
        Section Public
          - main <-
          ( + turns:INTEGER;
            { turns := turns + 1;
              (turns = 3).if { `raise(SIGINT)`; };
              turns.print;
            }.endless_loop;
          );
        """
      When I run lisc main.li -sedb && printf 'c\ne turns\nQ\n' | ./main
      Then the output should contain "Interrupted, MAIN.main (main.li:9)"
      And the output should contain:
        """
        sedb> e turns
        3
        """

  @debugger-8 @extension
  Rule: `e` shows the items of a collection, under the indexes or keys that the program uses

    Background:
      Given a file "main.li":
        """lisaac
        Section Header
          + name := MAIN;
        Section Public
          - main <-
          ( + array:ARRAY(INTEGER); + grid:ARRAY2(INTEGER); + list:LINKED_LIST(ACCOUNT); + word:STRING;
            + ages:HASHED_DICTIONARY(INTEGER, STRING_CONSTANT); + names:AVL_DICTIONARY(STRING_CONSTANT, INTEGER);
            + hashed:HASHED_SET(INTEGER); + sorted:AVL_SET(INTEGER);
            array := ARRAY(INTEGER).create 5 to 200;
            array.put 50 to 5;
            grid := ARRAY2(INTEGER).create (1, 0) to (2, 2);
            grid.put 21 to (2, 1);
            list := LINKED_LIST(ACCOUNT).create;
            list.add_last NULL;
            list.add_last (ACCOUNT.clone);
            word := "cat".to_string;
            ages := HASHED_DICTIONARY(INTEGER, STRING_CONSTANT).create;
            ages.put 36 to "Ada";
            names := AVL_DICTIONARY(STRING_CONSTANT, INTEGER).create;
            names.put "nine" to 9;
            hashed := HASHED_SET(INTEGER).create;
            hashed.add 8;
            sorted := AVL_SET(INTEGER).create;
            3.downto 1 do { i:INTEGER; sorted.add (10 * i); };
            OBJECT.sedb_breakpoint;
          );
        """

    Scenario: One item of each kind of collection
      When I run lisc main.li -sedb && printf 'c\ne array.5\ne array.4\ne grid.2,1\ne list.2.owner\ne word.2\ne ages.Ada\ne names.9\ne hashed.1\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> e array.5
        50
        sedb> e array.4
        There is no variable, data slot or item `4` there.
        sedb> e grid.2,1
        21
        sedb> e list.2.owner
        "Ada"
        sedb> e word.2
        'a'
        sedb> e ages.Ada
        36
        sedb> e names.9
        "nine"
        sedb> e hashed.1
        8
        """

    Scenario: Whole collections
      When I run lisc main.li -sedb && printf 'c\ne sorted\ne ages\ne array\nQ\n' | ./main
      Then the output should contain:
        """
        [1] = 10
          [2] = 20
          [3] = 30
        """
      And the output should contain '["Ada"] = 36'
      And the output should contain:
        """
        [104] = 0
          and 96 more items
        """

  @debugger-9 @extension
  Rule: `l` lists the source as it was built

    Scenario: Around the statement, then onwards, with the file gone
      When I run lisc main.li -sedb && rm main.li && printf 'l\nl\nl\nQ\n' | ./main
      Then the output should contain:
        """
        >   6     account := ACCOUNT.clone;
            7     1.to 2 do { turn:INTEGER;
        """
      And the output should contain:
        """
        sedb> l
           11     account.drain 3;
           12     "done".println;
           13   );
        sedb> l
        main.li ends at line 13.
        """

    Scenario: Another file, and one that is not there
      When I run lisc main.li -sedb && printf 'l account.li:11\nl ghost.li\nQ\n' | ./main
      Then the output should contain:
        """
        sedb> l account.li:11
            6   + balance:INTEGER := 100;
        """
      And the output should contain "The program has no source `ghost.li`"

  @debugger-10 @extension
  Rule: A breakpoint that can never stop the program draws a warning

    Scenario: A misspelt slot, a line with no statement, and two that match
      When I run lisc main.li -sedb && printf 'b witdraw\nb main.li:2\nb withdraw\nb main.li:8\nQ\n' | ./main
      Then the output should contain:
        """
        Breakpoint 1: witdraw
        Warning: no statement of this program matches, so it will never stop there.
        sedb> b main.li:2
        Breakpoint 2: main.li [2,2]
        Warning: no statement of this program matches, so it will never stop there.
        sedb> b withdraw
        Breakpoint 3: withdraw
        sedb> b main.li:8
        Breakpoint 4: main.li [8,8]
        sedb> Q
        """
