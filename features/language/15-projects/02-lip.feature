Feature: The Lip language
  Lip has variables of three types, methods with at most one argument, a conditional and a few built-in methods. These
  scenarios run the public method `try` by giving the compiler the option `-try`.

  Background:
    Given a file "hello.li":
      """lisaac
      Section Header
        + name := HELLO;
      Section Public
        - main <- "hello".println;
      """

  @lip-1 @manual-3.1.1
  Rule: A `+` slot is a variable of type BOOLEAN, INTEGER or STRING

    Scenario: Variables with and without a first value
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + tries:INTEGER;
          + limit:INTEGER := 3;
          + title:STRING;
          + is_set:BOOLEAN;
        Section Public
          - try <-
          (
            tries.print;
            limit.print;
            ("<" + title + ">").print;
            is_set.if { "set".print; } else { "unset".print; };
          );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        03<>unset
        """

    Scenario: Assigning a variable
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + tries:INTEGER;
        Section Public
          - try <- ( tries := tries + 1; tries.print; );
        """
      When I compile hello.li with -try -try
      Then it should pass with:
        """
        12
        """

    Scenario: Assigning a value of another type
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + tries:INTEGER;
        Section Public
          - try <- ( tries := "many"; );
        """
      When I compile hello.li with -try
      Then it is rejected with the project error BAD_PROJECT_FILE at '"many"'
      But it is accepted with "3" in place of '"many"'

    @extension
    Scenario: Assigning to a variable that does not exist
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( debug_levl := 1; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "did you mean `debug_level`"

    Scenario Outline: A variable with <fault>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          <slot>
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "<slot>"
      But it is accepted with "+ tries:INTEGER := 1;" in place of "<slot>"

      Examples:
        | fault                    | slot                       |
        | no name                  | + :INTEGER;                |
        | no type                  | + tries: ;                 |
        | a type that Lip lacks    | + tries:REAL;              |
        | no value after its sign  | + tries:INTEGER := ;       |
        | a prototype as its value | + tries:INTEGER := OBJECT; |

    @extension
    Scenario: A variable may be public, and hides an inherited one of its name
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          + inline_level:INTEGER := 7;
          - try <- inline_level.print;
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        7
        """

    @extension
    Scenario: Of two variables of one name in a file, the first counts
      Given a file "make.lip":
        """lisaac
        Section Private
          + tries:INTEGER := 1;
          + tries:INTEGER := 2;
        Section Public
          - try <- tries.print;
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        1
        """

    Scenario: A first value of another type
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + tries:INTEGER := "many";
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at '"many"'
      But it is accepted with "3" in place of '"many"'

  @lip-2 @manual-3.1.1
  Rule: Expressions add, subtract, compare and combine, in that order of priority
    Both operands are of one type. On integers `&`, `|` and `!` work bit by bit. A prefix operator needs no space after
    another operator.

    Scenario Outline: The condition <condition>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( (<condition>).if { "yes".print; } else { "no".print; }; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        <answer>
        """

      Examples:
        | condition             | answer |
        | 5 - 2 - 1 = 2         | yes    |
        | - 2 + 3 > 0           | yes    |
        | 2 <= 1                | no     |
        | "a" + "b" = "ab"      | yes    |
        | "a" != "a"            | no     |
        | 1 < 2 & 3 >= 4        | no     |
        | ! TRUE \| TRUE        | yes    |
        | TRUE \| FALSE & FALSE | no     |

    @extension
    Scenario: An operator that does not apply to its operand
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( (- "text").print; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "does not apply to"

    @extension
    Scenario: A slot that values do not have
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( 1.println; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "has no slot `println`"

    @extension
    Scenario: A conditional without a block
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( TRUE.if 1; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "`if` takes blocks"

    @extension
    Scenario: An expression that only programs may hold
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( 1.5.print; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "cannot hold this kind of expression"

    Scenario Outline: Nothing after <sign>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - unused <- ( <code>; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "unused"
      But it is accepted with "<code> print;" in place of "<code>;"

      Examples:
        | sign                 | code             |
        | an assignment's sign | debug_level :=   |
        | a logical operator   | TRUE &           |
        | a comparison         | 1 <              |
        | a prefix operator    | debug_level := - |
        | a dot                | TRUE.            |

    Scenario Outline: The value of <expression>
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
          - lip <- ( (<expression>).print; );
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it should pass with:
        """
        <value>
        """

      Examples:
        | expression             | value |
        | 6 & 3 \| 8             | 10    |
        | ! 5                    | -6    |
        | (TRUE = FALSE) != TRUE | TRUE  |
        | TRUE&!FALSE            | TRUE  |
        | 1--2                   | 3     |

    Scenario Outline: Running <fault>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( <code>; );
        """
      When I compile hello.li with -try
      Then it is rejected with the project error BAD_PROJECT_FILE at "try"
      But it is accepted with "( 1.print; )" in place of '( <code>; )'

      Examples:
        | fault                              | code                     |
        | a sum of a string and a number     | ("a" + 1).print          |
        | a difference of two strings        | ("ab" - "b").print       |
        | a condition that is a number       | 1.if { 1.print; }        |
        | a value that has no name           | nowhere.print            |
        | an assignment to no variable       | nowhere := 1             |
        | the opposite of a string           | (! "a").print            |
        | a sum of two booleans              | (TRUE + TRUE).print      |
        | a conditional that has no value | (TRUE.if { }).print |
        | a list with no value as an operand | (( 1.print; ) + 1).print |

    Scenario: A string has the escapes of Lisaac
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( "\"it\'s\\\?\"".print; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        "it's\?"
        """

    Scenario: A command is given the control characters that its escapes stand for
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( run "printf %s '<\a\b\t\v\f\r>' | tr '\\7\\10\\11\\13\\14\\15' ABTVFR"; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        <ABTVFR>
        """

    Scenario: The last statement of a branch needs no semicolon
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( TRUE.if { 1.print } else { 2.print }; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        1
        """

    Scenario: A value that stands as a statement is dropped
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( 1; 2.print; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        2
        """

    @extension
    Scenario: Strings are ordered by their characters, and FALSE comes before TRUE
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( ("ab" < "b").print; (FALSE >= TRUE).print; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        TRUEFALSE
        """

    @extension
    Scenario: A conditional has the value of its branch, and a list that of its last statement
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( ( 1.print; 2.print ); (FALSE.if { 3 } else { 4 }).print; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        124
        """

  @lip-3 @manual-3.1.1
  Rule: A `-` slot is a method, with at most one argument

    Scenario: A method calls another with an argument
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - shout text:STRING <- ( (text + "!").print; );
        Section Public
          - try <- ( shout "go"; shout ("a" + "b"); );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        go!ab!
        """

    Scenario: Of two methods of one name in a file, the first counts
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - show <- 1.print;
          - show <- 2.print;
        Section Public
          - try <- show;
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        1
        """

    Scenario: A method that does not exist
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( missing; );
        """
      When I compile hello.li with -try
      Then it is rejected with the project error BAD_PROJECT_FILE at "missing"
      But it is accepted without "missing;"

    Scenario: A project file that does not follow the grammar
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( 1 + ; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "1 + ;"
      But it is accepted with "1 + 2;" in place of "1 + ;"

    @extension
    Scenario: A method with two arguments
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - add a:INTEGER to b:INTEGER <- ();
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "at most one argument"

    @extension
    Scenario: A section that project files do not have
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Mapping
          + size:INTEGER;
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE
      And the output should contain "only Inherit, Public and Private"

    Scenario Outline: A method with <fault>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          <slot>
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "<slot>"
      But it is accepted with "- show n:INTEGER <- n.print;" in place of "<slot>"

      Examples:
        | fault                    | slot                  |
        | no name                  | - <- 1.print;         |
        | an argument with no type | - show n: <- n.print; |
        | no body                  | - show n:INTEGER <- ; |

    Scenario Outline: <method> is given an argument of another type
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - shout text:STRING <- text.print;
        Section Public
          - try <- ( <code>; );
        """
      When I compile hello.li with -try
      Then it is rejected with the project error BAD_PROJECT_FILE at "try"
      But it is accepted without "<code>;"

      Examples:
        | method                  | code               |
        | A method of the project | shout TRUE         |
        | `path`                  | path TRUE          |
        | `run`                   | run TRUE           |
        | `die_with_code`         | die_with_code TRUE |

    Scenario Outline: <misuse>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( <code>; );
        """
      When I compile hello.li with -try
      Then it is rejected with the project error BAD_PROJECT_FILE at "try"
      But it is accepted with "( 1.print; )" in place of "( <code>; )"

      Examples:
        | misuse                              | code          |
        | `print` with no receiver            | print         |
        | `print` with an argument            | 1.print 2     |
        | `help_command` with an argument | help_command 1 |
        | `compiler_version` with an argument | compiler_version 1 |
        | The result of `run` with no command | (run 1).print |

    @extension
    Scenario: An argument hides a variable of its name
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + size:INTEGER := 1;
          - show size:INTEGER <- size.print;
        Section Public
          - try <- ( show 2; size.print; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        21
        """

    @extension
    Scenario: A method hides an inherited one that has another number of arguments
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - add_lib <- "mine".print;
        Section Public
          - try <- add_lib;
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        mine
        """

    Scenario: A project file has no header
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Header + title:STRING;
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "Header + title"
      But it is accepted with "Private + title" in place of "Header + title"

    Scenario: Text after the last slot
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          + tries:INTEGER;
          12 monkeys
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "12 monkeys"
      But it is accepted without "12 monkeys"

    Scenario: The brace that opens a branch is not supplied, though another closes it
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( TRUE.if 1.print; }; );
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "TRUE.if"
      But it is accepted with "if { 1" in place of "if 1"

    Scenario: A parent's name is not supplied
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + :STRING;
        """
      When I compile hello.li
      Then it is rejected with the project error BAD_PROJECT_FILE at "+ :STRING"
      But it is accepted with "+ parent:STRING" in place of "+ :STRING"

  @lip-4 @manual-3.1.4 @reference
  Rule: `run` runs a shell command and answers 0 if it succeeds

    Scenario: A command that writes a source file
      Given a file "template.txt":
        """
        Section Header + name := MADE; Section Public - main <- "generated".println;
        """
      And a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( run "cp template.txt made.li"; );
        """
      And the compiler options "-try"
      When I build and run MADE
      Then it prints "generated"

    Scenario: A command that fails
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <-
          (
            (run "true" = 0).if { "ok ".print; };
            (run "false" != 0).if { "failed".print; };
          );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        ok failed
        """

    Scenario: A command's output is part of the compiler's
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( run "echo from the shell"; );
        """
      When I compile hello.li with -try
      Then it should pass with:
        """
        from the shell
        """

  @lip-5 @manual-3.1.4 @reference
  Rule: `exit` and `die_with_code` end the compiler at once

    Scenario: Stopping with exit
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( "stopping".print; exit; "too far".print; );
        """
      When I compile hello.li with -try
      Then the output should contain "stopping"
      And the output should not contain "too far"
      And "hello" should not exist

    Scenario: Stopping with a code
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( ("re" + "fused").print; die_with_code exit_failure_code; );
        """
      When I compile hello.li with -try
      Then it should fail
      And the output should contain "refused"
      And "hello" should not exist
      But it is accepted without "die_with_code exit_failure_code;"

  @lip-6 @reference
  Rule: A `;`, a `:`, a `<-` or a closing bracket that a project file lacks is supplied, with a warning

    Scenario Outline: No <sign>
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent <parent>
        Section Private
          <slots>
        Section Public
          - try <- ( show 3; );
        """
      When I compile hello.li with -try
      Then it is accepted with the warning <code>
      And it should pass with:
        """
        3
        """

      Examples:
        | sign                  | parent   | slots                                              | code              |
        | `;` after a parent    | :STRING  | - show n:INTEGER <- n.print;                       | MISSING_SEMICOLON |
        | `;` after a method    | :STRING; | - show n:INTEGER <- (n.print;)                     | MISSING_SEMICOLON |
        | `:` after a parent    | STRING;  | - show n:INTEGER <- n.print;                       | MISSING_SIGN      |
        | `:` after a variable  | :STRING; | + tries INTEGER; - show n:INTEGER <- n.print;      | MISSING_SIGN      |
        | `:` after an argument | :STRING; | - show n INTEGER <- n.print;                       | MISSING_SIGN      |
        | `<-` before a body    | :STRING; | - show n:INTEGER ( n.print; );                     | MISSING_SIGN      |
        | `)` after a body      | :STRING; | - show n:INTEGER <- ( n.print; ;                   | MISSING_SIGN      |
        | `}` after a branch    | :STRING; | - show n:INTEGER <- TRUE.if { n.print; ;           | MISSING_SIGN      |
        | `}` after `else`      | :STRING; | - show n:INTEGER <- FALSE.if { } else { n.print; ; | MISSING_SIGN      |
        | `<-` after a bare name | :STRING; | - three ( 3.print; ); - show n:INTEGER <- three; | MISSING_SIGN |

    @extension
    Scenario: A branch with no braces at all
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Public
          - try <- ( TRUE.if { 1.print; } else 2.print; ; );
        """
      When I compile hello.li with -try
      Then it is rejected with the project error BAD_PROJECT_FILE at "else"
      But it is accepted with "else { 2.print; }" in place of "else 2.print;"
