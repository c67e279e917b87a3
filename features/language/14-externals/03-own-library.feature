Feature: A library of one's own
  Numbers, arrays and `clone` are library code. What that code cannot say in Lisaac it says with a numbered external,
  which stands for the body of a slot and acts on Self and the slot's arguments. These, and a few names in C, are all
  that a library needs of the compiler, so a program can bring its own.

  Background:
    Given the prototype:
      """lisaac
      Section Header
        + name := Expanded WORD;
        - type := `int`;
        - default := `0`:WORD;
      Section Public
        - of number:INTEGER :WORD <- `@number`:WORD;
        - number:INTEGER <- `@Self`:INTEGER;
        - above other:WORD :BOOLEAN <- `2`;
        - minus other:WORD :WORD <- `3`;
        - times other:WORD :WORD <- `4`;
        - over other:WORD :WORD <- `5`;
        - masked other:WORD :WORD <- `6`;
        - halved count:INTEGER :WORD <- `7`;
        - doubled count:INTEGER :WORD <- `8`;
        - is_value:BOOLEAN <- `0`;
        - bytes:INTEGER <- `12`;
      """

  @numbered-1 @reference
  Rule: The externals 2 to 8 are `>`, `-`, `*`, `/`, `&`, `>>` and `<<`, on Self and the argument

    Scenario: The arithmetic of a number type of one's own
      Then these expressions have these values:
        | expression                            | value |
        | WORD.of 3.above (WORD.of 2)           | TRUE  |
        | WORD.of 3.above (WORD.of 3)           | FALSE |
        | WORD.of 3.minus (WORD.of 5).number    | -2    |
        | WORD.of 6.times (WORD.of 7).number    | 42    |
        | WORD.of 20.over (WORD.of 3).number    | 6     |
        | WORD.of 12.masked (WORD.of 10).number | 8     |
        | WORD.of 40.halved 2.number            | 10    |
        | WORD.of 5.doubled 3.number            | 40    |

  @numbered-2 @reference
  Rule: The external 0 tells whether Self is Expanded, 1 is a number for its prototype, and 12 is its size in bytes

    Scenario: A value and a reference
      Given the slots:
        """lisaac
        - is_value:BOOLEAN <- `0`;
        """
      Then these expressions have these values:
        | expression         | value |
        | WORD.of 1.is_value | TRUE  |
        | is_value           | FALSE |
        | WORD.of 1.bytes    | 4     |

    Scenario: A clone has the number of its prototype
      Given the prototype COIN:
        """lisaac
        + worth:INTEGER;
        - kind:INTEGER <- `1`;
        """
      Then these expressions have these values:
        | expression                  | value |
        | COIN.clone.kind = COIN.kind | TRUE  |

    @extension
    Scenario: A boolean takes one byte
      Then these expressions have these values:
        | expression | value |
        | BOOLEAN.object_size | 1 |

  @numbered-3 @reference
  Rule: The external 13 casts its argument to the slot's result type, as C does

    Scenario: Keeping the low byte
      Given the slots:
        """lisaac
        - low_byte number:INTEGER :UINTEGER_8 <- `13`;
        """
      When I evaluate "low_byte (COMMAND_LINE.upper + 300).println"
      Then it prints "44"

  @numbered-4 @reference @checks
  Rule: The external 11 is the level up to which assertions are checked

    Scenario: The usual level
      Given the slots:
        """lisaac
        - level:INTEGER <- `11`;
        """
      When I evaluate "level.println"
      Then it prints "15"

  @c-names-1 @reference
  Rule: In an external, `arg_count` and `arg_vector` are the arguments of C's `main`

    Scenario: A program that is given no argument
      Then these expressions have these values:
        | expression                       | value |
        | `arg_count`:INTEGER              | 1     |
        | `(arg_vector[1] == 0)`:INTEGER   | 1     |

  @c-names-2 @reference
  Rule: In an external, `*@name` is the object that a reference leads to

    Scenario: Copying one object over another
      Given the prototype COIN:
        """lisaac
        + worth:INTEGER;
        - mint amount:INTEGER :SELF <- ( worth := amount; Self );
        - copy_over other:SELF <- `*@other = *@Self`;
        """
      When I evaluate:
        """lisaac
        + gold, blank:Strict COIN;
        gold := COIN.clone.mint 50;
        blank := COIN.clone;
        gold.copy_over blank;
        blank.worth.println;
        """
      Then it prints "50"

  @c-names-3 @reference @checks
  Rule: An external that calls `lisaac_stack_print` shows the calls in progress, and the program goes on

    Scenario: The calls are shown before the next statement runs
      Given the prototype OVEN:
        """lisaac
        - bake <- ( + frame:POINTER; frame := top_runtime_stack; `lisaac_stack_print((_____CONTEXT *)@frame)`; "baked".println; );
        """
      When I evaluate "OVEN.bake"
      Then it should pass
      And the output should contain "main.li"
      And the output should contain "baked"
