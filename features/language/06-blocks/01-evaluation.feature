Feature: Blocks
  A **block** is written like a list, but between braces, and is an object that waits to be evaluated. Where a list
  runs at once, a block's statements run each time it is sent `value`.

  The type of a block is written in braces too. `{}` has no argument and no result, `{INTEGER}` has a result,
  `{INTEGER;}` has an argument, and `{INTEGER; BOOLEAN}` has both.

  @braces-1 @manual-3.11
  Rule: A block's statements run when it is sent `value`, and only then

    Scenario: A block that is sent value at once
      When I evaluate '{ "ran".println; }.value'
      Then it prints "ran"

    Scenario: A block waits in a local
      When I evaluate:
        """lisaac
        + later:{};
        later := { "world".print; };
        "hello ".print;
        later.value;
        """
      Then it prints "hello world"

    Scenario: A block that is never sent value
      Given the slots:
        """lisaac
        - ignore action:{} <- "ignored".println;
        """
      When I evaluate 'ignore { "ran".println; }'
      Then it prints "ignored"

    Scenario: A block runs each time
      Given the slots:
        """lisaac
        - twice action:{} <- ( action.value; action.value; );
        """
      When I evaluate 'twice { "ho".print; }'
      Then it prints "hoho"

    Scenario: The empty block
      When I evaluate:
        """lisaac
        {}.value;
        "after".println;
        """
      Then it prints "after"

  @braces-2 @manual-3.11.1
  Rule: A block's results are those that a list of the same text would have

    Scenario: A block with a result
      Then these expressions have these values:
        | expression      | value |
        | { 6 * 7 }.value | 42    |

    Scenario: Statements before the result
      When I evaluate '{ "working ".print; 42 }.value.println'
      Then it prints "working 42"

    Scenario: A block with two results
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        (a, b) := { 1, 2 }.value;
        a.print;
        b.print;
        """
      Then it prints "12"

    Scenario: A block type with two results
      Given the slots:
        """lisaac
        - sum_of pair:{INTEGER, INTEGER} :INTEGER <-
        ( + a, b:INTEGER;
          (a, b) := pair.value;
          a + b
        );
        """
      Then these expressions have these values:
        | expression      | value |
        | sum_of { 3, 4 } | 7     |

    Scenario: A block that ends with a semicolon has no result
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := { 3; }.value;
        count.println;
        """
      Then it is rejected with the semantic error VALUE_COUNT at "{ 3; }"

  @braces-3 @manual-3.11.3
  Rule: A block declares its argument first, and is given it with `value`
    A block has one argument or one list of them: `{ (a, b:INTEGER); a + b }.value (1, 2)`. Arguments are read-only.

    Scenario: One argument
      Then these expressions have these values:
        | expression                   | value |
        | { n:INTEGER; n * n }.value 7 | 49    |

    Scenario: A list of arguments
      When I evaluate '{ (count:INTEGER, unit:STRING_CONSTANT); count.print; unit.print; }.value (3, "kg")'
      Then it prints "3kg"

    Scenario: A block type with a list of arguments and a result
      Given the slots:
        """lisaac
        - combine operation:{
          (INTEGER, INTEGER);
          INTEGER
        } :INTEGER <- operation.value (7, 2);
        """
      Then these expressions have these values:
        | expression                        | value |
        | combine { (a, b:INTEGER); a - b } | 5     |

    Scenario: A block's result as its own argument
      Given the slots:
        """lisaac
        - twice step:{INTEGER; INTEGER} :INTEGER <- step.value (step.value 1);
        """
      Then these expressions have these values:
        | expression                 | value |
        | twice { n:INTEGER; n * 3 } | 9     |

    Scenario: No argument for a block that takes one
      When I evaluate "{ n:INTEGER; n.println; }.value"
      Then it is rejected with the semantic error VALUE_COUNT at ".value"

    Scenario: A block's argument of the wrong type
      When I evaluate '{ n:INTEGER; n.println; }.value "one"'
      Then it is rejected with the semantic error TYPE_MISMATCH at '"one"'

    Scenario: A block's argument is read-only
      When I evaluate "{ n:INTEGER; n := 2; n.println; }.value 1"
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "n := 2"

    Scenario: The argument cannot stand in a list with the block
      When I evaluate "+ show:{INTEGER;}; show := { n:INTEGER; n.print; }; (show, 1).value"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "(show, 1)"
      But it is accepted with "show.value 1" in place of "(show, 1).value"

  @braces-4 @manual-3.11.3
  Rule: A block declares its locals after its argument

    Scenario: An argument and a local
      Then these expressions have these values:
        | expression                                                           | value |
        | { n:INTEGER; + square:INTEGER; square := n * n; square + 1 }.value 3 | 10    |

    Scenario: A block's local starts afresh at each evaluation
      When I evaluate "1.to 3 do { i:INTEGER; + sum:INTEGER; sum := sum + i; sum.print; }"
      Then it prints "123"

    Scenario: A block's static local keeps its value
      When I evaluate "1.to 3 do { i:INTEGER; - sum:INTEGER; sum := sum + i; sum.print; }"
      Then it prints "136"

    Scenario: A block's argument is unknown outside it
      When I evaluate:
        """lisaac
        1.to 3 do { i:INTEGER; i.print; };
        i.println;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "i.println"

  @braces-5 @reference
  Rule: A block must have the arguments and results of the type that it is given to
    A block that is written in place must have as many arguments and results as the type. Each of its arguments has the
    type's, or an ancestor of it, and each of its results must fit the type's as in an assignment [conform-1]. So a
    block that ends with a value cannot be given to `if`, whose blocks are of type `{}`, unless the value is an
    assignment's [data-9]. A block in a variable must conform with no conversion.

    The library's own slots are more lenient: a block that is written as their argument may leave its own argument out,
    as in `1.to 3 do { "ho".print; }`, or give an integer another size [classic-11].

    Scenario Outline: A block with <fault>
      Given the slots:
        """lisaac
        - test check:{INTEGER; BOOLEAN} <- check.value 1.println;
        """
      When I evaluate "test <block>"
      Then it is rejected with the semantic error TYPE_MISMATCH at "test <block>"
      But it is accepted with "{ n:INTEGER; n.print; TRUE }" in place of "<block>"

      Examples:
        | fault                       | block                   |
        | a result of another type    | { n:INTEGER; n }        |
        | no result                   | { n:INTEGER; n.print; } |
        | an argument of another type | { s:STRING; TRUE }      |

    Scenario: A number where a block is wanted
      Given the slots:
        """lisaac
        - perform action:{} <- action.value;
        """
      When I evaluate "perform 3"
      Then it is rejected with the semantic error TYPE_MISMATCH at "perform 3"

    Scenario: A block with a result where none is wanted
      Given the slots:
        """lisaac
        - perform action:{} <- action.value;
        """
      When I evaluate "perform { 3 }"
      Then it is rejected with the semantic error TYPE_MISMATCH at "perform { 3 }"

    @extension
    Scenario: A block that ends with an assignment, where no result is wanted
      When I evaluate:
        """lisaac
        + level:INTEGER;
        TRUE.if { level := 2 };
        level.print;
        """
      Then it prints "2"

    @extension
    Scenario: A block that takes an ancestor of the argument
      Given the prototype ANIMAL:
        """lisaac
        - speak <- "hm".print;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - speak <- "woof".print;
        """
      And the slots:
        """lisaac
        - with_dog action:{DOG;} <- action.value DOG;
        """
      When I evaluate "with_dog { pet:ANIMAL; pet.speak; }"
      Then it prints "woof"

    Scenario Outline: The arguments of a block type, <spelling>
      Given the slots:
        """lisaac
        - apply action:<type> <- action.value <given>.print;
        """
      When I evaluate "apply { <argument>; n * 2 }"
      Then it prints "6"

      Examples:
        | spelling           | type                          | given    | argument                 |
        | one in parentheses | {(INTEGER); INTEGER}          | 3        | n:INTEGER                |
        | two without        | {INTEGER, CHARACTER; INTEGER} | (3, 'a') | (n:INTEGER, c:CHARACTER) |

    Scenario Outline: A block in a variable, with <fault>
      When I evaluate:
        """lisaac
        + given:<type>;
        + wanted:{OBJECT; MAIN};
        wanted := given;
        (wanted = NULL).print;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "wanted := given"
      But it is accepted with "given:{OBJECT; MAIN}" in place of "given:<type>"

      Examples:
        | fault                                 | type             |
        | a result that is only an ancestor     | {OBJECT; OBJECT} |
        | an argument that is only a descendant | {MAIN; MAIN}     |
        | no result                             | {OBJECT;}        |

    @extension
    Scenario: A block in a variable, whose result is a descendant
      When I evaluate:
        """lisaac
        + given:{MAIN};
        + wanted:{OBJECT};
        given := { MAIN };
        wanted := given;
        (wanted.value = MAIN).print;
        """
      Then it prints "TRUE"

    @extension
    Scenario: A block in a variable, whose result is Expanded where a reference is wanted
      When I evaluate:
        """lisaac
        + given:{Expanded MAIN};
        + wanted:{MAIN};
        wanted := given;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "wanted := given"

    @extension
    Scenario: A block in a variable, whose argument is a block where a number is wanted
      When I evaluate:
        """lisaac
        + given:{{};};
        + wanted:{INTEGER;};
        wanted := given;
        (wanted = NULL).print;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "wanted := given"
      But it is accepted with "given:{INTEGER;}" in place of "given:{{};}"

    Scenario: A block for a slot of the program cannot leave its argument out
      Given the slots:
        """lisaac
        - with_one action:{INTEGER;} <- action.value 1;
        """
      When I evaluate "with_one { 2.print; }"
      Then it is rejected with the semantic error TYPE_MISMATCH at "with_one {"
      But it is accepted with "{ n:INTEGER; 2" in place of "{ 2"

    Scenario: A block with a result, as the receiver of a loop that takes none
      When I evaluate "{ 3 }.do_while { FALSE }"
      Then it is rejected with the semantic error TYPE_MISMATCH at "{ 3 }"
      But it is accepted with "{ 3; }" in place of "{ 3 }"
