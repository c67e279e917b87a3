Feature: OBJECT
  OBJECT is the usual root of a family of prototypes. It gives them cloning, questions about their type, and ways to
  end the program.

  Background:
    Given the prototype SHAPE:
      """lisaac
      + size:INTEGER;
      - resize new:INTEGER <- ( size := new; );
      """
    And the prototype CIRCLE, a child of SHAPE:
      """lisaac
      + radius:INTEGER;
      """

  @object-1 @library-OBJECT @manual-4.1 @manual-5.1.2
  Rule: `clone` answers a new object of the receiver's dynamic type, with a copy of its `+` slots

    Scenario: A clone through a variable of the parent's type
      Given the statements:
        """lisaac
        + shape:SHAPE;
        + circle:CIRCLE;
        shape := CIRCLE;
        circle ?= shape.clone;
        """
      Then these expressions have these values:
        | expression      | value |
        | circle = NULL   | FALSE |
        | circle = CIRCLE | FALSE |

    Scenario: A prototype may redefine clone to copy deeply
      Given the prototype NOTE:
        """lisaac
        + text:STRING := STRING.create 8;
        - detach <- ( text := STRING.create_from_string text; );
        - clone:SELF <- ( + new:SELF; new := parent_object.clone; new.detach; new );
        """
      Then these expressions have these values:
        | expression                                    | value |
        | NOTE.clone.text.add_last 'a'; NOTE.text.count | 0     |

  @object-2 @library-OBJECT
  Rule: `copy_intern_in` copies the receiver's `+` slots into another object of its type

    Scenario: Overwriting a clone
      When I evaluate:
        """lisaac
        + target:Strict SHAPE;
        target := SHAPE.clone;
        SHAPE.resize 7;
        SHAPE.copy_intern_in target;
        target.size.println;
        """
      Then it prints "7"

    @extension @checks
    Scenario: Copying into NULL
      When I evaluate "+ target:Strict SHAPE; SHAPE.resize 7; SHAPE.copy_intern_in target; SHAPE.size.print"
      Then it fails with a null failure

    @extension
    Scenario: A number has no slots to copy
      When I evaluate "+ target:INTEGER; target := 4; 3.copy_intern_in target; target.print"
      Then it prints "4"

  @object-3 @library-OBJECT
  Rule: `free_allocation_memory` says that an object is no longer needed, and leaves the others alone

    Scenario: Freeing one of two clones
      When I evaluate:
        """lisaac
        + kept, spent:SHAPE;
        SHAPE.resize 1;
        kept := SHAPE.clone;
        spent := SHAPE.clone;
        spent.free_allocation_memory;
        kept.size.println;
        """
      Then it prints "1"

  @object-4 @number-size-3 @library-OBJECT @manual-4.1
  Rule: `object_size` is the number of bytes that a value takes

    Scenario: The sizes of simple values
      Then these expressions have these values:
        | expression                  | value |
        | 'a'.object_size             | 1     |
        | 1.to_integer_16.object_size | 2     |
        | 1.to_integer_64.object_size | 8     |

    Scenario: An object is at least as large as its data
      Then these expressions have these values:
        | expression                 | value |
        | SHAPE.resize 1; SHAPE.size | 1     |
        | SHAPE.object_size >= 4     | TRUE  |

    Scenario: Widths
      Then these expressions have these values:
        | expression                                     | value |
        | INTEGER_8.object_size                          | 1     |
        | UINTEGER_16.object_size                        | 2     |
        | INTEGER_32.object_size                         | 4     |
        | UINTEGER_64.object_size                        | 8     |
        | UINTEGER_CPU.object_size = POINTER.object_size | TRUE  |

  @object-5 @library-OBJECT
  Rule: `is_expanded_type` tells values from references, and `is_cop_type` is true only of concurrent prototypes

    Scenario: A number and an object
      Then these expressions have these values:
        | expression             | value |
        | 'a'.is_expanded_type   | TRUE  |
        | SHAPE.is_expanded_type | FALSE |
        | SHAPE.is_cop_type      | FALSE |

  @object-6 @library-OBJECT
  Rule: `dynamic_type` answers the prototype of which the receiver is a clone

    Scenario: The prototype of a clone
      Given the statements:
        """lisaac
        + shape:SHAPE;
        shape := CIRCLE.clone;
        """
      Then these expressions have these values:
        | expression                  | value |
        | shape.dynamic_type = CIRCLE | TRUE  |

  @object-7 @library-OBJECT
  Rule: `type_id_intern` is the same for objects of one dynamic type

    Scenario: Two clones and a child
      Given the slots:
        """lisaac
        - id_of shape:SHAPE :INTEGER <- shape.type_id_intern;
        """
      Then these expressions have these values:
        | expression                        | value |
        | id_of (SHAPE.clone) = id_of SHAPE | TRUE  |
        | id_of CIRCLE = id_of SHAPE        | FALSE |

  @object-8 @library-OBJECT
  Rule: `same_dynamic_type` says whether the argument has the receiver's dynamic type
    A descendant of that type is not enough, and NULL has no type.

    Scenario: A clone, a parent and NULL
      Then these expressions have these values:
        | expression                              | value |
        | CIRCLE.same_dynamic_type (CIRCLE.clone) | TRUE  |
        | CIRCLE.same_dynamic_type SHAPE          | FALSE |
        | CIRCLE.same_dynamic_type NULL           | FALSE |

    Scenario: A child is of another type
      Then these expressions have these values:
        | expression                     | value |
        | SHAPE.same_dynamic_type CIRCLE | FALSE |

  @object-9 @library-OBJECT
  Rule: `to_self_on` gives its argument the receiver's type, which it must have

    Scenario: An object of the receiver's type
      Given the statements:
        """lisaac
        + shape:SHAPE;
        shape := CIRCLE.clone;
        """
      Then these expressions have these values:
        | expression                     | value |
        | CIRCLE.to_self_on shape.radius | 0     |

    @checks
    Scenario: An object of another type
      When I evaluate "CIRCLE.to_self_on SHAPE"
      Then it fails with a require failure

    @checks
    Scenario: No object
      When I evaluate "CIRCLE.to_self_on NULL"
      Then it fails with a require failure

  @object-10 @library-OBJECT @manual-4.1
  Rule: `==` is left for each prototype to define, and `!==` is its opposite

    Scenario: Equality that nobody defined
      When I evaluate "(SHAPE == SHAPE).print"
      Then it fails with a deferred failure

    Scenario: Inequality follows a prototype's equality
      Given the prototype ANY:
        """lisaac
        - Self:SELF '==' Right 60 other:E :BOOLEAN <- TRUE;
        """
      Then these expressions have these values:
        | expression    | value |
        | ANY !== SHAPE | FALSE |

  @object-11 @library-OBJECT @manual-4.1
  Rule: `to_pointer` answers the object's address

    Scenario: One address for each object
      Then these expressions have these values:
        | expression                                          | value |
        | SHAPE.resize 1; SHAPE.to_pointer = SHAPE.to_pointer | TRUE  |
        | SHAPE.clone.to_pointer = SHAPE.to_pointer           | FALSE |

  @object-12 @library-OBJECT
  Rule: `print` and `println` show `to_string`, which is the address unless it is redefined

    Scenario: A prototype that describes itself
      Given the prototype COIN:
        """lisaac
        - to_string:STRING <- "a coin".to_string;
        """
      When I evaluate:
        """lisaac
        COIN.print;
        '|'.print;
        COIN.println;
        '|'.print;
        """
      Then it prints:
        """
        a coin|a coin
        |
        """

    Scenario: A prototype that does not
      Then these expressions have these values:
        | expression                                    | value |
        | SHAPE.to_string == SHAPE.to_pointer.to_string | TRUE  |

  @object-13 @library-OBJECT
  Rule: `forall_data` gives a block each `+` data slot of the receiver

    Scenario: Two slots of one type
      Given the prototype PAIR:
        """lisaac
        + left:INTEGER := 3;
        + right:INTEGER := 4;
        """
      When I evaluate:
        """lisaac
        + sum:INTEGER;
        PAIR.forall_data { n:INTEGER; sum := sum + n; };
        sum.println;
        """
      Then it prints "7"

    @extension
    Scenario: Only the slots that conform, with those of an embedded parent
      Given the prototype BASE:
        """lisaac
        + inner:INTEGER := 1;
        """
      And the prototype SAMPLE:
        """lisaac
        Section Inherit
          + parent_base:Expanded BASE;
        Section Public
          + letter:CHARACTER := 'a';
          + pair:(INTEGER, INTEGER);
          + computed:INTEGER <- 9;
          + own:INTEGER := 2;
        """
      When I evaluate "SAMPLE.forall_data { n:INTEGER; n.print; }"
      Then it prints "12"

    @extension
    Scenario: The block gets a copy of an Expanded slot
      Given the prototype Expanded DIAL:
        """lisaac
        + turns:INTEGER;
        - turn <- ( turns := turns + 1; );
        """
      And the prototype SAFE:
        """lisaac
        + dial:DIAL;
        """
      When I evaluate "SAFE.forall_data { dial:DIAL; dial.turn; dial.turns.print; }; SAFE.dial.turns.print"
      Then it prints "10"

    @extension @checks
    Scenario: A block that is NULL fails at the first slot that it would be given
      Given the prototype SAFE:
        """lisaac
        + code:INTEGER;
        """
      When I evaluate "+ spell:{CHARACTER;}; + count:{INTEGER;}; SAFE.forall_data spell; 1.print; SAFE.forall_data count"
      Then it fails with a null failure
      And it prints "1"

    @extension
    Scenario: A slot of a descendant's type is given, but no shared slot and no parent that is not embedded
      Given the prototype DRAWING:
        """lisaac
        Section Inherit
          + parent_frame:FRAME := FRAME;
        Section Public
          + circle:CIRCLE := CIRCLE;
          + any:OBJECT := OBJECT;
          - shared:SHAPE := SHAPE;
        """
      And the prototype FRAME:
        """lisaac
        + border:SHAPE := SHAPE;
        """
      When I evaluate "DRAWING.shared; DRAWING.forall_data { shape:SHAPE; (shape = CIRCLE).print; }"
      Then it prints "TRUE"

    @extension
    Scenario: A `-` slot is not given, nor a slot with two values, nor those of a parent that is not embedded
      Given the prototype BASE:
        """lisaac
        + inner:INTEGER := 1;
        """
      And the prototype SAMPLE:
        """lisaac
        Section Inherit
          + parent_base:BASE := BASE;
        Section Public
          - shared:INTEGER := 2;
          + pair:(INTEGER, INTEGER) := (3, 4);
          + own:INTEGER := 5;
        """
      When I evaluate "SAMPLE.forall_data { n:INTEGER; n.print; }"
      Then it prints "5"

  @object-14 @library-OBJECT @manual-4.1 @manual-3.13
  Rule: `debug_level` and `is_debug_mode` tell the program how it was compiled
    `debug_level` is 15 unless an option sets it. Without the checks it is 0, and only then is `is_debug_mode` FALSE.

    @checks
    Scenario: The default level
      Then these expressions have these values:
        | expression    | value |
        | debug_level   | 15    |
        | is_debug_mode | TRUE  |

    @checks
    Scenario: A level given to the compiler
      Given the compiler options "-debug 3"
      Then these expressions have these values:
        | expression  | value |
        | debug_level | 3     |

    Scenario: No level without the checks
      Given the compiler options "-no_debug"
      Then these expressions have these values:
        | expression    | value |
        | debug_level   | 0     |
        | is_debug_mode | FALSE |

  @object-15 @library-OBJECT
  Rule: `compiler_optimization` tells whether the program was built with `-boost`, and `is_ansi` is TRUE

    @checks
    Scenario: An ordinary build
      Then these expressions have these values:
        | expression            | value |
        | compiler_optimization | FALSE |
        | is_ansi               | TRUE  |

    Scenario: An optimised build
      Given the compiler options "-boost"
      Then these expressions have these values:
        | expression            | value |
        | compiler_optimization | TRUE  |

  @object-16 @library-OBJECT @manual-4.1
  Rule: `die_with_code` ends the program at once with that exit code
    What was printed is kept. `exit_success_code` is 0, and `exit_failure_code` is 1.

    Scenario: Ending with a code of one's own
      When I evaluate:
        """lisaac
        "before".print;
        die_with_code 3;
        "after".print;
        """
      Then it exits with code 3
      And it prints "before"

    Scenario: Ending early with success, from inside a loop
      When I evaluate "1.to 5 do { i:INTEGER; i.print; (i = 2).if { die_with_code exit_success_code; }; }"
      Then it prints "12"

    Scenario: The code of failure
      When I evaluate "die_with_code exit_failure_code"
      Then it exits with code 1

  @object-17 @library-OBJECT @manual-4.1
  Rule: The `crash` slots end the program with a failure
    They are `crash`, `crash_with_message`, `crash_on … with_message` and `not_yet_implemented`. A message is shown in
    the report.

    Scenario Outline: Failing with <slot>
      When I evaluate:
        """lisaac
        "before".println;
        <slot>;
        "after".println;
        """
      Then it fails with a crash failure
      And it prints "before"
      And the output should not contain "after"

      Examples:
        | slot                |
        | crash               |
        | not_yet_implemented |

    Scenario: Failing with a message
      When I evaluate 'crash_with_message "Out of coffee."'
      Then it fails with a crash failure
      And the output should contain "Out of coffee."

    Scenario: Failing at a place noted earlier
      When I evaluate 'crash_on top_runtime_stack with_message "Out of tea."'
      Then it fails with a crash failure
      And the output should contain "Out of tea."

  @object-18 @library-OBJECT @manual-3.13 @checks
  Rule: `print_runtime_stack` shows the calls in progress, and the program goes on

    Scenario Outline: Showing the calls with <statement>
      Given the prototype OVEN:
        """lisaac
        - bake <- ( <statement>; "baked".println; );
        """
      When I evaluate "OVEN.bake"
      Then it should pass
      And the output should contain "main.li"
      And the output should contain "baked"

      Examples:
        | statement                                |
        | print_runtime_stack                      |
        | print_runtime_stack_on top_runtime_stack |

    @extension
    Scenario: Where both streams go to one place, the calls follow what was printed
      When I evaluate 'COMMAND_LINE.upper.times { "before".println; print_runtime_stack; }'
      And I run ./main show 2>&1 | head -n 1
      Then it prints "before"

  @object-19 @library-OBJECT @extension
  Rule: `sedb_breakpoint` does nothing in a program that is not built for the debugger

    Scenario: A breakpoint in an ordinary build
      When I evaluate:
        """lisaac
        1.print;
        sedb_breakpoint;
        2.print;
        """
      Then it prints "12"

  @object-build-1 @library-OBJECT
  Rule: `compiler_inlining_level` is the level that `-i` gave, and `compiler_built_on` the date and time of the build
    The date and time are written as a DATE and a TIME print, with a space between: `Fr 25/12/2009 09:05:30,00`.

    Scenario: A level
      Given the compiler options "-i 7"
      When I evaluate "compiler_inlining_level.print"
      Then it prints "7"

    Scenario: The year of the build is not after the present one
      When I evaluate "(compiler_built_on.substring 10 to 13.to_integer.in_range 2009 to (SYSTEM.get_current_date.year)).print"
      Then it prints "TRUE"

  @object-build-2 @library-OBJECT @extension
  Rule: SOURCE_DATE_EPOCH gives the moment of the build, as seconds since 1970 in universal time

    Scenario: Christmas 2009
      Given the environment variable SOURCE_DATE_EPOCH is "1261731930"
      And the environment variable TZ is "JST-9"
      Then these expressions have these values:
        | expression        | value                     |
        | compiler_built_on | Fr 25/12/2009 09:05:30,00 |
        | compile_date      | Fr 25/12/2009             |
        | compile_time      | 09:05:30,00               |

    Scenario: A value that is no number
      Given the environment variable SOURCE_DATE_EPOCH is "yesterday"
      And a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <- compiler_built_on.print;
        """
      When I compile hello.li
      Then it should fail
      And the standard error contains "SOURCE_DATE_EPOCH is a whole number of seconds"
