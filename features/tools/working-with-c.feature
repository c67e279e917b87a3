Feature: Working with C
  A program can be built with any options of the C compiler, and its code can be called from C.

  Background:
    Given a file "main.li":
      """lisaac
      Section Header
        + name := MAIN;
      Section Public
        - depth n:INTEGER :INTEGER <-
        ( + result:INTEGER;
          + text:STRING;
          text := n.to_string;
          (n > 0).if { result := depth (n - 1) + text.count; };
          result
        );
        - main <- depth 20.println;
      """

  @c-options-1 @extension
  Rule: An option of the C compiler keeps the word that follows it

    Scenario: A folder of headers, and a macro
      Given a file "my headers/answer.h":
        """
        #define ANSWER (40 + EXTRA)
        """
      And a file "answer.li":
        """lisaac
        Section Header
          + name := ANSWER;
          - external := `#include <answer.h>`;
        Section Public
          - main <- `ANSWER`:INTEGER.println;
        """
      When I run lisc run answer.li -gcc '-I "my headers" -D EXTRA=2'
      Then it prints "42"

    Scenario: A value that looks like an option for the runtime
      When I run lisc main.li -gcc '-L -missing' && ./main
      Then it prints "31"

    Scenario: An option whose value is missing
      When I run lisc main.li -gcc -I
      Then it exits with code 2
      And the output should contain "option -I needs a value"

  @c-sanitizer-1 @extension
  Rule: A program runs under AddressSanitizer, which moves local variables off the stack

    Scenario: Recursion, with a collection at each allocation
      Given the environment variable ASAN_OPTIONS is "detect_stack_use_after_return=1:detect_leaks=0"
      And the environment variable LISC_GC_STRESS is "1"
      When I run lisc run main.li -gcc -fsanitize=address
      Then it prints "31"

  @c-thread-1 @extension
  Rule: A thread that C made can call a method of `Section External`

    Scenario: The method recurses and allocates, and the objects of `main` survive
      Given a file "threads.li":
        """lisaac
        Section Header
          + name := THREADS;
          - external := `#include <pthread.h>
        int work(int);
        static void *run(void *result) { *(int *)result = work(20); return 0; }
        static int on_thread(void) { int result; pthread_t t; pthread_create(&t, 0, run, &result); pthread_join(t, 0); return result; }`;
        Section External
          - work n:INTEGER :INTEGER <- MAIN.depth n;
        Section Public
          - main <- ( + kept:STRING; kept := 777.to_string; `on_thread()`:INTEGER.print; " ".print; kept.println; );
        """
      And the environment variable LISC_GC_STRESS is "1"
      When I run lisc run threads.li -gcc -pthread
      Then it prints "31 777"

  @c-library-1 @extension
  Rule: `-build_library` makes an object that a C program starts with `init`, and then calls

    Background:
      Given a file "calc.li":
        """lisaac
        Section Header
          + name := CALC;
        Section External
          - digits n:INTEGER :INTEGER <- ( total := total + MAIN.depth n; total );
        Section Public
          - total:INTEGER := "100".to_integer;
          - main <- "started ".print;
        """

    Scenario: `init` runs `main` once, and objects are collected between the calls
      Given a file "host.c":
        """
        #include <stdio.h>
        int init(int, char **), digits(int);
        int main(void) {
          init(0, NULL);
          init(0, NULL);
          for (int i = 0; i < 100000; i++) digits(20);
          printf("%d\n", digits(0));
        }
        """
      And the environment variable LISC_HEAP_LIMIT is "8"
      When I run lisc calc.li -build_library && cc host.c calc.o -o host -lm && ./host
      Then it prints "started 3100100"

    Scenario: Threads call at once, and take turns
      Given a file "host.c":
        """
        #include <pthread.h>
        #include <stdio.h>
        int init(int, char **), digits(int);
        static void *work(void *unused) { for (int i = 0; i < 20000; i++) digits(20); return unused; }
        int main(int count, char **arguments) {
          pthread_t threads[4];
          init(count, arguments);
          for (int i = 0; i < 4; i++) pthread_create(&threads[i], NULL, work, NULL);
          for (int i = 0; i < 4; i++) pthread_join(threads[i], NULL);
          printf("%d\n", digits(0));
        }
        """
      And the environment variable LISC_HEAP_LIMIT is "8"
      When I run lisc calc.li -build_library && cc -pthread host.c calc.o -o host -lm && ./host
      Then it prints "started 2480100"

    Scenario: A call before `init`
      Given a file "host.c":
        """
        int digits(int);
        int main(void) { return digits(1); }
        """
      When I run lisc calc.li -build_library && cc host.c calc.o -o host -lm && ./host
      Then it exits with code 1
      And the standard error contains "C has called Lisaac code before `init`."

  @c-lines-1 @extension
  Rule: With `-c_lines`, each statement's C stands at its Lisaac line

    Scenario: Statements in a loop, in a branch and in another slot
      Given a file "lines.li":
        """lisaac
        Section Header
          + name := LINES;
        Section Public
          - other <- `printf("%d ", __LINE__)`;
          - main <-
          ( 1.to 2 do { i:INTEGER;
              (i = 1).if {
                `printf("%d ", __LINE__)`;
              } else {

                other;
              };
            };
            `printf("%s:%d", __FILE__, __LINE__)`;
          );
        """
      When I run lisc lines.li -c_lines && ./lines
      Then it prints "8 4 lines.li:14"

    Scenario: A statement that needs no code still has an instruction for a debugger to stop at
      Given a file "lines.li":
        """lisaac
        Section Header
          + name := LINES;
        Section Public
          - idle <- ();
          - main <-
          ( + n:INTEGER;
            n := 2;
            idle;
            n.print;
          );
        """
      When I run lisc lines.li -c_lines -emit_c -boost && grep -B1 '^ *LI_STATEMENT' lines.c | grep '^#line'
      Then it prints:
        """
        #line 7 "lines.li"
        #line 8 "lines.li"
        #line 9 "lines.li"
        """

  @c-posix-1 @extension
  Rule: A program needs no more than POSIX, and does not depend on the sign of C's `char`

    Scenario: `char` is unsigned, as on ARM
      Given a file "end.li":
        """lisaac
        Section Header
          + name := END;
        Section Public
          - main <- ( (IO.read_character = -1).print; (IO.read_character = SYSTEM_IO.eof).print; );
        """
      When I run lisc end.li -gcc -funsigned-char && ./end < /dev/null
      Then it prints "TRUETRUE"

    Scenario: The system's headers are cut down to POSIX 2008
      When I run lisc main.li -emit_c && sed s/_DEFAULT_SOURCE/UNUSED/ main.c > posix.c && cc -std=c99 -D_XOPEN_SOURCE=700 -Werror=implicit posix.c -o posix && ./posix
      Then it prints "31"
