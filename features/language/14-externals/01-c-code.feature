Feature: C inside Lisaac
  Lisaac is compiled to C. An **external** is text between backquotes: C code that is copied into the program as it is.
  The compiler does not check it.

  Unspecified: the names and the layout of all that the compiler writes in C, other than what these rules give, and
  whether an object that only C refers to stays alive.

  @external-1 @manual-3.15.2
  Rule: An external is a statement, or with a type after it an expression

    Scenario: A C statement
      When I evaluate "`putchar('Y')`"
      Then it prints "Y"

    Scenario: A C expression
      Then these expressions have these values:
        | expression          | value |
        | `6 * 7`:INTEGER + 1 | 43    |

    Scenario: An external is one operand, whatever it holds
      Then these expressions have these values:
        | expression          | value |
        | `1 + 2`:INTEGER * 2 | 6     |

    Scenario: What C prints stays in order with what Lisaac prints
      When I evaluate:
        """lisaac
        "one ".print;
        `printf("two ")`;
        "three".print;
        """
      Then it prints "one two three"

    Scenario: An external with no type has no value
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := `42`;
        count.println;
        """
      Then it is rejected with the semantic error BAD_EXTERNAL at "`42`"
      But it is accepted with "`42`:INTEGER" in place of "`42`"

    Scenario: An external that is never closed
      When I evaluate "`putchar('Y');"
      Then it is rejected with the lexical error UNTERMINATED at "putchar"
      But it is accepted with "('Y')`" in place of "('Y')"

    Scenario: An external of an unknown type
      When I evaluate "`1`:NOWHERE.print"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "NOWHERE"
      But it is accepted with "INTEGER" in place of "NOWHERE"

  @external-2 @manual-3.15.2
  Rule: `@name` stands for the value of a local or an argument

    Scenario: A local in an external
      When I evaluate:
        """lisaac
        + letter:CHARACTER;
        letter := 'Y';
        `putchar(@letter)`;
        """
      Then it prints "Y"

    Scenario: Two arguments in an external
      Given the slots:
        """lisaac
        - difference a:INTEGER and b:INTEGER :INTEGER <- `@a - @b`:INTEGER;
        """
      Then these expressions have these values:
        | expression         | value |
        | difference 9 and 4 | 5     |

    Scenario: One local's name is the start of another's
      When I evaluate:
        """lisaac
        + n, n2:INTEGER;
        n := 1;
        n2 := 20;
        `@n2 + @n`:INTEGER.println;
        """
      Then it prints "21"

    Scenario: A local of the method, from inside a block
      When I evaluate:
        """lisaac
        + base:INTEGER;
        base := 10;
        1.to 2 do { i:INTEGER; `@base + @i`:INTEGER.println; };
        """
      Then it prints:
        """
        11
        12
        """

    Scenario: The characters of a string
      When I evaluate:
        """lisaac
        + text:NATIVE_ARRAY(CHARACTER);
        text := "from C".to_external;
        `puts(@text)`;
        """
      Then it prints "from C"

    Scenario: A slot in an external
      Given the slots:
        """lisaac
        + letter:CHARACTER := 'Y';
        """
      When I evaluate "`putchar(@letter)`"
      Then it is rejected with the semantic error BAD_EXTERNAL at "@letter"
      But it is accepted with "'Y')`" in place of "@letter)`"

    Scenario: An unknown name in an external
      When I evaluate "`putchar(@nothing)`"
      Then it is rejected with the semantic error BAD_EXTERNAL at "@nothing"
      But it is accepted with "'Y'" in place of "@nothing"

    @extension
    Scenario: A static local
      When I evaluate "- count:INTEGER; count := 4; `@count + 1`:INTEGER.print"
      Then it prints "5"

    @extension
    Scenario: An `@` that no name follows is a part of the C
      When I evaluate "`1 /* @ home */`:INTEGER.print"
      Then it prints "1"

  @external-address-1 @manual-3.15.2 @reference
  Rule: `&@name` is the address of the variable itself, and `&@Self` that of the local, slot or item that received the message

    Background:
      Given a file "gauge.li":
        """lisaac
        Section Header
          + name := Expanded GAUGE;
          - type := `struct gauge`;
          - default := `no_gauge`:GAUGE;
          - external := `struct gauge { int level; } no_gauge; static void lift(struct gauge *g) { g->level += 2; }`;
        Section Insert
          - parent_object:OBJECT := OBJECT;
        Section Public
          - lift <- `lift(&@Self)`;
          - level:INTEGER <- `@Self.level`:INTEGER;
        """

    Scenario: C changes a local
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := `rand()`:INTEGER;
        `sscanf("42", "%d", &@count)`;
        count.println;
        """
      Then it prints "42"

    Scenario: C changes the receiver, wherever it lies
      Given the slots:
        """lisaac
        - shared:GAUGE;
        """
      And the statements:
        """lisaac
        + own:GAUGE;
        + row:FAST_ARRAY(GAUGE);
        row := FAST_ARRAY(GAUGE).create 2;
        """
      Then these expressions have these values:
        | expression                        | value |
        | own.lift; own.level               | 2     |
        | shared.lift; shared.level         | 2     |
        | row.item 1.lift; row.item 1.level | 2     |
        | row.item 0.level                  | 0     |

    Scenario: C changes the local that is given as an argument
      Given the slots:
        """lisaac
        - scan number:INTEGER <- `sscanf("42", "%d", &@number)`;
        """
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := `rand()`:INTEGER;
        scan count;
        count.println;
        """
      Then it prints "42"

    Scenario: A value that was read before C changed the local
      When I evaluate:
        """lisaac
        + count, before:INTEGER;
        count := `atoi("5")`:INTEGER;
        before := count + 1;
        `@count = 40`;
        (before * 100 + count).println;
        """
      Then it prints "640"

    @extension
    Scenario: The receiver or the argument is a value that lies in no variable
      Given a file "cell.li":
        """lisaac
        Section Header
          + name := Expanded CELL;
          - type := `int`;
        Section Public
          - through_self:INTEGER <- `*(int *)&@Self + 1`:INTEGER;
          - through n:INTEGER :INTEGER <- `*(int *)&@n + 1`:INTEGER;
        """
      Then these expressions have these values:
        | expression                                | value |
        | `4`:CELL.through_self                     | 5     |
        | CELL.through (COMMAND_LINE.count * 0 + 6) | 7     |

    Scenario: C changes a local through its bare name, after the local was read
      When I evaluate:
        """lisaac
        + count, before:INTEGER;
        count := `1`:INTEGER;
        before := count + 1;
        `@count = 9`;
        before.print;
        count.print;
        """
      Then it prints "29"

    Scenario: C changes a slot, and then uses the argument that was read from it
      Given the prototype:
        """lisaac
        Section Header
          + name := SHOP;
          - external := `void restock(void);`;
        Section External
          - restock <- ( stock := stock + 5; );
        Section Public
          - stock:INTEGER;
          - main <- ( restock; { before:INTEGER; `(restock(), @before)`:INTEGER }.value stock.print; stock.print; );
        """
      When I build and run SHOP
      Then it prints "510"

    Scenario: C changes a slot through a function, after the slot was read
      Given the slots:
        """lisaac
        - level:INTEGER;
        - raise n:INTEGER <- `*(int *)&@n = 9`;
        """
      When I evaluate:
        """lisaac
        + before:INTEGER;
        level := `1`:INTEGER;
        before := level + 1;
        raise level;
        before.print;
        """
      Then it prints "2"

    @extension
    Scenario: A native array as the argument is the caller's own variable
      Given the slots:
        """lisaac
        - advance items:NATIVE_ARRAY(INTEGER) <- `*(int **)&@items += 1`;
        """
      When I evaluate:
        """lisaac
        + items:NATIVE_ARRAY(INTEGER);
        items := NATIVE_ARRAY(INTEGER).create 2;
        items.put 7 to 1;
        advance items;
        items.item 0.print;
        """
      Then it prints "7"

    @extension
    Scenario: A constant argument of a method that is also given a block
      Given the slots:
        """lisaac
        - give n:INTEGER to action:{INTEGER;} <- action.value (`*(int *)&@n + 1`:INTEGER);
        """
      When I evaluate "give 4 to { n:INTEGER; n.print; }"
      Then it prints "5"

    @extension
    Scenario: A value of a C type, given to a method that calls itself
      Given the slots:
        """lisaac
        - lift gauge:GAUGE times n:INTEGER <- ( `lift(&@gauge)`; (n > 1).if { lift gauge times (n - 1); 0.print; }; );
        """
      When I evaluate "+ gauge:GAUGE; lift gauge times 1; gauge.level.print"
      Then it prints "2"

    Scenario Outline: C changes the argument from <place>
      Given the slots:
        """lisaac
        - scan number:INTEGER <- ( + found:INTEGER; <before> `sscanf("42", "%d", &@number)`:(INTEGER) <after>; );
        """
      When I evaluate "+ count:INTEGER; count := `rand()`:INTEGER; scan count; count.print"
      Then it prints "42"

      Examples:
        | place | before | after |
        | the value of an assignment | found := | |
        | the receiver of a message | | .abs |
        | an operand of `=` | 1 = | |
        | a block that is evaluated | { | }.value |
        | a list that is compared | (1, 1) = (1, | ) |

    @extension
    Scenario: C changes a receiver whose C type is a number
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded DIAL;
          - type := `int`;
        Section Public
          - turn <- `*(int *)&@Self += 2`;
          - level:INTEGER <- `@Self`:INTEGER;
        """
      When I evaluate "+ dial:DIAL; dial.turn; dial.level.print"
      Then it prints "2"

  @external-3 @manual-3.15.2
  Rule: The dynamic types that an external may give are listed after its type

    Scenario: A C comparison as a boolean
      Given the slots:
        """lisaac
        - is_less a:INTEGER than b:INTEGER :BOOLEAN <- `@a < @b`:BOOLEAN{TRUE, FALSE};
        """
      Then these expressions have these values:
        | expression       | value |
        | is_less 1 than 2 | TRUE  |
        | is_less 2 than 1 | FALSE |

    Scenario: NULL among the types
      Then these expressions have these values:
        | expression                         | value |
        | `NULL`:STRING{STRING, NULL} = NULL | TRUE  |

    Scenario: An empty list of dynamic types
      When I evaluate "`1`:BOOLEAN{ }.print"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "BOOLEAN{ }"
      But it is accepted with "BOOLEAN{TRUE, FALSE}" in place of "BOOLEAN{ }"

    @extension
    Scenario: A block that comes back from C
      When I evaluate:
        """lisaac
        + given, back:{INTEGER};
        given := { 7 };
        back := `@given`:{INTEGER};
        back.value.print;
        """
      Then it prints "7"

    Scenario: An object of a listed descendant keeps its own methods
      Given the prototype ANIMAL:
        """lisaac
        - speak <- "silence".print;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - speak <- "woof".print;
        """
      And the prototype CAT, a child of ANIMAL:
        """lisaac
        - speak <- "miaow".print;
        """
      And the slots:
        """lisaac
        - through_c pet:ANIMAL :ANIMAL <- `@pet`:ANIMAL{DOG, CAT};
        """
      When I evaluate "through_c DOG.speak; through_c CAT.speak"
      Then it prints "woofmiaow"

    @extension
    Scenario: With no list, any descendant that C was given may come back
      Given the prototype ANIMAL:
        """lisaac
        - speak <- "silence".print;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - speak <- "woof".print;
        """
      And the prototype RADIO:
        """lisaac
        - speak <- unknown_slot;
        """
      And the slots:
        """lisaac
        - through_c thing:OBJECT :ANIMAL <- `@thing`:ANIMAL;
        """
      When I evaluate "through_c RADIO; through_c DOG.speak; through_c ANIMAL.speak"
      Then it prints "woofsilence"

  @external-4 @manual-3.15.2
  Rule: An external whose type is in parentheses is run even if its value is not used

    Scenario: Skipping a character of the input
      Given the standard input "ab"
      When I evaluate:
        """lisaac
        + skipped:CHARACTER;
        skipped := `getchar()`:(CHARACTER);
        `getchar()`:(CHARACTER).println;
        """
      Then it prints "b"

    Scenario: It is run once, however often its value is used
      Given the standard input "ab"
      When I evaluate:
        """lisaac
        + letter:CHARACTER;
        letter := `getchar()`:(CHARACTER);
        letter.print;
        letter.print;
        """
      Then it prints "aa"

  @external-5 @manual-3.15.1
  Rule: The header's `external` slot holds C declarations for the whole program

    Scenario: A C function
      Given the prototype:
        """lisaac
        Section Header
          + name := MATHS;
          - external := `static int triple(int n) { return 3 * n; }`;
        Section Public
          - triple n:INTEGER :INTEGER <- `triple(@n)`:INTEGER;
        """
      Then these expressions have these values:
        | expression     | value |
        | MATHS.triple 5 | 15    |

    Scenario: An include and a macro, on several lines
      Given the prototype:
        """lisaac
        Section Header
          + name := LETTERS;
          - external := `
        #include <ctype.h>
        #define LOUD(c) toupper(c)
        `;
        Section Public
          - loud letter:CHARACTER :CHARACTER <- `LOUD(@letter)`:CHARACTER;
        """
      Then these expressions have these values:
        | expression       | value |
        | LETTERS.loud 'a' | A     |

    Scenario: A generic prototype's declarations appear once
      Given the prototype:
        """lisaac
        Section Header
          + name := TALLY(E);
          - external := `static int tally = 0;`;
        Section Public
          - next:INTEGER <- `++tally`:(INTEGER);
        """
      When I evaluate:
        """lisaac
        TALLY(INTEGER).next.print;
        TALLY(CHARACTER).next.print;
        """
      Then it prints "12"

  @external-6 @manual-3.15.4
  Rule: An external that is only a number, with no type, is an operation built into the compiler

    Scenario: The built-in subtraction, in a number type of one's own
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded METRES;
          - type := `int`;
          - default := `0`:METRES;
        Section Public
          - of n:INTEGER :METRES <- `@n`:METRES;
          - Self:SELF '-' Left 80 other:SELF :SELF <- `3`;
          - to_integer:INTEGER <- `@Self`:INTEGER;
        """
      Then these expressions have these values:
        | expression                             | value |
        | (METRES.of 9 - METRES.of 4).to_integer | 5     |

    Scenario: A number that is no built-in
      Given the slots:
        """lisaac
        - mystery:INTEGER <- `999`;
        """
      When I evaluate "mystery.println"
      Then it is rejected with the semantic error BAD_EXTERNAL at "999"
      But it is accepted with "`999`:INTEGER" in place of "`999`"

    Scenario: A number that is kept free
      When I evaluate "`25`"
      Then it is rejected with the semantic error BAD_EXTERNAL at "`25`"
      But it is accepted with "`25`:INTEGER" in place of "`25`"

    @extension
    Scenario Outline: A built-in in a slot with <fault>
      Given a file "metre.li":
        """lisaac
        Section Header
          + name := Expanded METRE;
          - type := `int`;
        Section Public
          - <signature> <- `3`;
        """
      When I evaluate "+ a:METRE; a.<message>"
      Then it is rejected with the semantic error BAD_EXTERNAL at "`3`"

      Examples:
        | fault                         | signature               | message     |
        | no argument                   | less:SELF               | less        |
        | no result                     | less other:SELF         | less a      |
        | an argument that is no number | less other:OBJECT :SELF | less OBJECT |

    @extension
    Scenario: The built-in for an item, in a prototype that is no native array
      Given the slots:
        """lisaac
        - item n:INTEGER :INTEGER <- `10`;
        """
      When I evaluate "item 0.print"
      Then it is rejected with the semantic error BAD_EXTERNAL at "`10`"

    @extension
    Scenario: A built-in for bits, in a type of reals
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded METRE;
          - type := `double`;
        Section Public
          - masked other:SELF :SELF <- `6`;
        """
      When I evaluate "+ a:METRE; a.masked a"
      Then it is rejected with the semantic error BAD_EXTERNAL at "`6`"

    @extension
    Scenario: Spaces in the C type do not count
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded METRE;
          - type := ` long   double `;
        Section Public
          - of n:INTEGER :METRE <- `@n`:METRE;
          - over other:SELF :SELF <- `5`;
          - tenths:INTEGER <- `@Self * 10`:INTEGER;
        """
      When I evaluate "METRE.of 3.over (METRE.of 2).tenths.print"
      Then it prints "15"

    @extension @checks
    Scenario Outline: A built-in with <part> part
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded WORD;
          - type := `int`;
        Section Public
          - of number:INTEGER :WORD <- `13`;
          - number_of word:WORD :INTEGER <- `13`;
          - minus other:WORD :WORD <- <before> `3` <after>;
        """
      When I evaluate "WORD.number_of (WORD.of 9.minus (WORD.of 2)).print"
      Then it prints "checked 7"

      Examples:
        | part      | before                | after                           |
        | a require | [ "checked ".print; ] |                                 |
        | an ensure |                       | [ Old Self; "checked ".print; ] |

  @build-fact-1 @reference
  Rule: The externals 15, 18, 19 and 20 tell whether the prototype is concurrent, and how and when it was built

    Scenario: A program that declares them itself
      Given the slots:
        """lisaac
        - is_concurrent:BOOLEAN <- `15`;
        - level:INTEGER <- `18`;
        - is_boosted:BOOLEAN <- `19`;
        - built:STRING_CONSTANT <- `20`;
        """
      Then these expressions have these values:
        | expression                         | value |
        | is_concurrent                      | FALSE |
        | level                              | 5     |
        | is_boosted = compiler_optimization | TRUE  |
        | built.count                        | 25    |
