Feature: Which values fit which types
  Every expression has a static type, known before the program runs. A type **conforms** to another if its values can
  stand for the other's as they are: a plain type conforms to itself and to the types of the ancestors that it inherits.

  Background:
    Given the prototype FRUIT:
      """lisaac
      + weight:INTEGER;
      - kind:STRING_CONSTANT <- "fruit";
      """
    And the prototype APPLE, a child of FRUIT:
      """lisaac
      - kind:STRING_CONSTANT <- "apple";
      - peel <- "peeled".println;
      """
    And the prototype ORANGE, a child of FRUIT:
      """lisaac
      - kind:STRING_CONSTANT <- "orange";
      """

  @conform-1 @manual-3.9.1 @manual-3.6.2
  Rule: A value fits the type of any of its ancestors, and no other
    A value must fit wherever it is assigned, passed or answered. It fits if its static type conforms, as this table
    says. If not, a constant may take the type that is asked for [sized-2], or else one conversion may apply
    [conversion-1]. Otherwise the program is rejected.

    DOG inherits ANIMAL in the table. The name DOG, and Self in a method that DOG receives, have the type `Strict DOG`. So has
    the clone of either, while the clone of a plain variable has that variable's type [selftype-1].

    | a value of type | to ANIMAL         | to DOG                      | to `Strict DOG`   | to `Expanded DOG` |
    | ANIMAL          | yes               | no                          | no                | no                |
    | DOG             | yes               | yes                         | no [conform-5]    | no [embed-2]      |
    | `Strict DOG`    | yes               | yes                         | yes               | a copy [embed-2]  |
    | `Expanded DOG`  | a reference to it | a reference to it [embed-3] | a reference to it | a copy            |
    | NULL            | yes               | yes                         | yes               | no [conform-2]    |

    - A prototype that is `Expanded` in its header, such as a number, conforms only to itself, and not to OBJECT
      [expanded-5].
    - A prototype does not conform to a parent that it inserts [insert-2].
    - A concurrent object does not fit an ordinary type, nor the reverse [concurrent-scope-1].
    - `BOX(DOG)` does not conform to `BOX(ANIMAL)` [generic-2].
    - A block conforms to a block type if each of the type's arguments conforms to the block's, and each of the block's
      results to the type's [braces-5]. NULL conforms to every block type, and no block to OBJECT.

    Scenario: A descendant as the first value of a slot, and as a result
      Given the slots:
        """lisaac
        + stock:FRUIT := APPLE;
        - pick:FRUIT <- ORANGE;
        """
      Then these expressions have these values:
        | expression | value  |
        | stock.kind | apple  |
        | pick.kind  | orange |

    Scenario: Each of several parents is a type of the child
      Given the prototype FLOWER:
        """lisaac
        - colour:STRING_CONSTANT <- "white";
        """
      And the prototype BLOSSOM:
        """lisaac
        Section Inherit
          - parent_fruit:FRUIT := FRUIT;
          - parent_flower:FLOWER := FLOWER;
        Section Public
          - colour:STRING_CONSTANT <- "pink";
        """
      And the statements:
        """lisaac
        + fruit:FRUIT;
        + flower:FLOWER;
        fruit := BLOSSOM;
        flower := BLOSSOM;
        """
      Then these expressions have these values:
        | expression    | value |
        | fruit.kind    | fruit |
        | flower.colour | pink  |

    Scenario: A parent does not fit its child's type
      When I evaluate:
        """lisaac
        + apple:APPLE;
        apple := FRUIT;
        apple.peel;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "apple := FRUIT"

    Scenario: A sibling does not fit
      When I evaluate:
        """lisaac
        + apple:APPLE;
        apple := ORANGE;
        apple.peel;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "apple := ORANGE"

    Scenario: The static type decides, whatever the value is
      When I evaluate:
        """lisaac
        + fruit:FRUIT;
        + apple:APPLE;
        fruit := APPLE;
        apple := fruit;
        apple.peel;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "apple := fruit"

    Scenario: Having the same slots does not make a type conform
      Given the prototype TOMATO:
        """lisaac
        + weight:INTEGER;
        - kind:STRING_CONSTANT <- "tomato";
        """
      When I evaluate:
        """lisaac
        + fruit:FRUIT;
        fruit := TOMATO;
        fruit.kind.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "fruit := TOMATO"

    Scenario Outline: <value> fits <target>
      Given the slots:
        """lisaac
        + plain:APPLE := APPLE;
        + embedded:Expanded APPLE;
        + target:<target>;
        """
      When I evaluate "target := <value>; target.kind.print"
      Then it prints "apple"

      Examples:
        | value | target       |
        | plain | FRUIT        |
        | APPLE | Strict APPLE |

      @extension
      Examples:
        | value    | target       |
        | embedded | FRUIT        |
        | embedded | Strict APPLE |

    Scenario: The clone of a plain variable does not fit an Expanded type
      Given the slots:
        """lisaac
        + plain:APPLE := APPLE;
        + embedded:Expanded APPLE;
        """
      When I evaluate "embedded := plain.clone; embedded.kind.print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "plain.clone"
      But it is accepted with "APPLE.clone" in place of "plain.clone"

    Scenario: A block is no OBJECT
      When I evaluate:
        """lisaac
        + thing:OBJECT;
        thing := { 1.print; };
        (thing = NULL).print;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "thing :="
      But it is accepted with "FRUIT" in place of "{ 1.print; }"

    Scenario: A native array is no OBJECT
      When I evaluate:
        """lisaac
        + thing:OBJECT;
        thing := NATIVE_ARRAY(INTEGER).create 1;
        (thing = NULL).print;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "thing :="
      But it is accepted with "FAST_ARRAY" in place of "NATIVE_ARRAY"

  @conform-2 @manual-4.12 @manual-3.9.1
  Rule: NULL fits every type of object, but no number, character or boolean

    Scenario: NULL as an argument
      Given the slots:
        """lisaac
        - is_missing fruit:FRUIT :BOOLEAN <- fruit = NULL;
        """
      Then these expressions have these values:
        | expression       | value |
        | is_missing NULL  | TRUE  |
        | is_missing APPLE | FALSE |

    Scenario: NULL for an integer
      When I evaluate:
        """lisaac
        + count:INTEGER;
        count := NULL;
        count.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "count := NULL"

    @extension
    Scenario: An assignment of NULL is carried out, and its value fits another type
      When I evaluate:
        """lisaac
        + apple:APPLE;
        + orange:ORANGE;
        apple := APPLE;
        orange := ORANGE;
        orange := apple := NULL;
        (apple = NULL).print;
        (orange = NULL).print;
        """
      Then it prints "TRUETRUE"

    Scenario: NULL fits a Strict type
      When I evaluate "+ exact:Strict APPLE; exact := NULL; (exact = NULL).print"
      Then it prints "TRUE"

    Scenario: NULL fits a POINTER
      When I evaluate "+ place:POINTER; place := to_pointer; place := NULL; place.is_null.print"
      Then it prints "TRUE"

  @conform-3 @manual-3.9.3 @manual-5.1.1 @reference
  Rule: `?=` assigns a value whose dynamic type conforms, and otherwise NULL
    The test is made each time, on the dynamic type and the parents that its prototype declares. The two static types
    need not be related, and no conversion is tried. The target is always assigned, so a failed attempt loses its old
    value.

    Background:
      Given the statements:
        """lisaac
        + fruit:FRUIT;
        + apple:APPLE;
        """

    Scenario: The value is of the type asked for
      When I evaluate:
        """lisaac
        fruit := APPLE.clone;
        apple ?= fruit;
        apple.peel;
        """
      Then it prints "peeled"

    Scenario: The target gets the very object
      Then these expressions have these values:
        | expression                                          | value |
        | fruit := APPLE.clone; apple ?= fruit; fruit = apple | TRUE  |

    Scenario: A value of another type replaces the target's with NULL
      Then these expressions have these values:
        | expression                                                    | value |
        | apple := APPLE; fruit := ORANGE; apple ?= fruit; apple = NULL | TRUE  |

    Scenario: An ancestor is not enough
      Then these expressions have these values:
        | expression                                   | value |
        | fruit := FRUIT; apple ?= fruit; apple = NULL | TRUE  |

    Scenario: A descendant of the type is enough
      Given the prototype RUSSET, a child of APPLE:
        """lisaac
        - kind:STRING_CONSTANT <- "russet";
        """
      Then these expressions have these values:
        | expression                                  | value  |
        | fruit := RUSSET; apple ?= fruit; apple.kind | russet |

    Scenario: NULL stays NULL
      Then these expressions have these values:
        | expression                                   | value |
        | apple := APPLE; apple ?= fruit; apple = NULL | TRUE  |

    Scenario: The test is made each time
      Given the slots:
        """lisaac
        - is_apple fruit:FRUIT :BOOLEAN <- ( + apple:APPLE; apple ?= fruit; apple != NULL );
        """
      Then these expressions have these values:
        | expression      | value |
        | is_apple APPLE  | TRUE  |
        | is_apple ORANGE | FALSE |

    Scenario: The target may be a slot
      Given the slots:
        """lisaac
        + favourite:APPLE;
        """
      Then these expressions have these values:
        | expression                                         | value |
        | fruit := APPLE; favourite ?= fruit; favourite.kind | apple |

    Scenario: A prototype that only inserts the type does not conform
      Given the prototype CANDLE:
        """lisaac
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Insert
          - scent:APPLE := APPLE;
        """
      When I evaluate:
        """lisaac
        + thing:OBJECT;
        thing := CANDLE;
        apple ?= thing;
        (apple = NULL).print;
        """
      Then it prints "TRUE"

    @extension
    Scenario: An Expanded variable cannot take the NULL that an attempt may give
      Given the prototype DOG:
        """lisaac
        - speak <- "woof".print;
        """
      When I evaluate:
        """lisaac
        + thing:OBJECT;
        + dog:Expanded DOG;
        thing := DOG;
        dog ?= thing;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "dog ?= thing"

    @extension
    Scenario: An attempt on a number gives NULL
      When I evaluate:
        """lisaac
        + text:STRING;
        text := "kept".to_string;
        text ?= 3;
        (text = NULL).print;
        """
      Then it prints "TRUE"

    Scenario: An attempt that cannot fail is an ordinary assignment
      When I evaluate '+ text:ABSTRACT_STRING; text ?= "sure"; text.print'
      Then it prints "sure"

    @extension
    Scenario: Each of a list of names is attempted on its own
      Given the statements:
        """lisaac
        + any:ABSTRACT_STRING;
        + text:STRING;
        + constant:STRING_CONSTANT;
        any := "fixed";
        (text, constant) ?= (any, any);
        """
      Then these expressions have these values:
        | expression  | value |
        | text = NULL | TRUE  |
        | constant    | fixed |

    Scenario: Each value of a list is tested for its own target
      When I evaluate:
        """lisaac
        + orange:ORANGE;
        fruit := APPLE;
        (apple, orange) ?= (fruit, fruit);
        (apple = APPLE).print;
        (orange = NULL).print;
        """
      Then it prints "TRUETRUE"

    Scenario: Two values for one target
      When I evaluate "apple ?= (fruit, fruit); (apple = NULL).print"
      Then it is rejected with the semantic error VALUE_COUNT at "apple ?="
      But it is accepted with "?= fruit" in place of "?= (fruit, fruit)"

    Scenario: NULL itself as the value
      Then these expressions have these values:
        | expression                                  | value |
        | apple := APPLE; apple ?= NULL; apple = NULL | TRUE  |

    @extension
    Scenario: A number as the target gets its default
      When I evaluate "+ count:INTEGER; count := 5; fruit := APPLE; count ?= fruit; count.print"
      Then it prints "0"

    @extension
    Scenario: An attempt on a block gives NULL, and still evaluates its value
      When I evaluate 'apple := APPLE; apple ?= ( "value ".print; { 1 } ); (apple = NULL).print'
      Then it prints "value TRUE"

    Scenario: The value is a prototype's name or a new clone
      Then these expressions have these values:
        | expression                         | value |
        | apple ?= ORANGE; apple = NULL      | TRUE  |
        | apple ?= FRUIT.clone; apple = NULL | TRUE  |

    @extension
    Scenario: An attempt between a native array and an object gives NULL
      Given the statements:
        """lisaac
        + items:NATIVE_ARRAY(INTEGER);
        items := NATIVE_ARRAY(INTEGER).create 1;
        apple := APPLE;
        """
      Then these expressions have these values:
        | expression | value |
        | apple ?= items; apple = NULL | TRUE |
        | fruit := APPLE; items ?= fruit; items = NULL | TRUE |

    @extension
    Scenario: A value that is sure to conform is assigned, even a number or a block
      Given the statements:
        """lisaac
        + count:INTEGER;
        + action:{INTEGER};
        """
      Then these expressions have these values:
        | expression | value |
        | count ?= 5; count | 5 |
        | action ?= { 7 }; action.value | 7 |

    @extension
    Scenario: An attempt that must fail gives an Expanded target its default, and any other NULL
      Given the prototype Expanded DIE:
        """lisaac
        + faces:INTEGER := 6;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := COLOUR;
          - default := COLOUR;
        """
      When I evaluate "+ die:DIE; + ink:COLOUR; die ?= 3; ink ?= 3; die.faces.print; (ink = NULL).print"
      Then it prints "6TRUE"

  @conform-4 @manual-3.9
  Rule: A slot may be declared with `?=`

    Scenario: A first value that conforms, and one that does not
      Given the slots:
        """lisaac
        - one:FRUIT := APPLE;
        - other:FRUIT := ORANGE;
        - found:APPLE ?= one;
        - missed:APPLE ?= other;
        """
      Then these expressions have these values:
        | expression    | value |
        | found = APPLE | TRUE  |
        | missed = NULL | TRUE  |

    Scenario: New code for such a slot is no attempt
      Given the slots:
        """lisaac
        - found:APPLE ?= APPLE;
        """
      When I evaluate "found <- ORANGE; (found = NULL).print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "found <- ORANGE"
      But it is accepted with "<- APPLE" in place of "<- ORANGE"

  @conform-5 @manual-3.5.2 @manual-3.9.1
  Rule: A `Strict` type admits its prototype and that prototype's clones, but no descendant
    A **Strict** type is one that holds objects of exactly one dynamic type, or NULL. What counts is the static type of
    the value, so a plain variable does not fit, whatever it holds [conform-1]. `?=` can test it [conform-6].

    Scenario: A clone of the prototype itself
      When I evaluate:
        """lisaac
        + exact:Strict FRUIT;
        exact := FRUIT.clone;
        exact.kind.println;
        """
      Then it prints "fruit"

    Scenario: A descendant for a Strict type
      When I evaluate:
        """lisaac
        + exact:Strict FRUIT;
        exact := APPLE;
        exact.kind.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "exact := APPLE"

    Scenario: A plain variable might hold a descendant
      When I evaluate:
        """lisaac
        + exact:Strict FRUIT;
        + any:FRUIT;
        any := FRUIT;
        exact := any;
        exact.kind.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "exact := any"

    Scenario: A Strict value fits the plain type and its ancestors
      When I evaluate:
        """lisaac
        + exact:Strict APPLE;
        + any:FRUIT;
        exact := APPLE;
        any := exact;
        any.kind.println;
        """
      Then it prints "apple"

    Scenario: Strict in the header applies wherever the type is named
      Given the prototype Strict SEED:
        """lisaac
        - kind:STRING_CONSTANT <- "seed";
        """
      And the prototype PIP, a child of SEED:
        """lisaac
        - kind:STRING_CONSTANT <- "pip";
        """
      When I evaluate:
        """lisaac
        + seed:SEED;
        seed := PIP;
        seed.kind.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "seed := PIP"

    Scenario: A type is not both Expanded and Strict
      Given the slots:
        """lisaac
        + thing:Expanded Strict OBJECT;
        """
      When I evaluate:
        """lisaac
        1.print;
        """
      Then it is rejected with the semantic error BAD_TYPE at "Expanded Strict"
      But it is accepted without "Expanded"

    Scenario: A type is not both Strict and Expanded
      Given the slots:
        """lisaac
        + thing:Strict Expanded OBJECT;
        """
      When I evaluate "1.print"
      Then it is rejected with the semantic error BAD_TYPE at "Strict Expanded"
      But it is accepted without "Expanded"

    @extension
    Scenario: Strict changes nothing for a number
      When I evaluate "+ count:Strict INTEGER; count := 3; (count + 1).print"
      Then it prints "4"

    Scenario: An item of a collection of the plain type might be a descendant
      When I evaluate "+ exact:Strict FRUIT; exact := FAST_ARRAY(FRUIT).create 1.first"
      Then it is rejected with the semantic error TYPE_MISMATCH at "exact :="
      But it is accepted without "Strict"

  @conform-6 @manual-3.9.3
  Rule: `?=` into a Strict target asks for the exact type

    Background:
      Given the statements:
        """lisaac
        + exact:Strict FRUIT;
        + any:FRUIT;
        """

    Scenario: The exact type is kept
      Then these expressions have these values:
        | expression                                     | value |
        | any := FRUIT.clone; exact ?= any; exact = NULL | FALSE |

    Scenario: A descendant gives NULL
      Then these expressions have these values:
        | expression                               | value |
        | any := APPLE; exact ?= any; exact = NULL | TRUE  |
