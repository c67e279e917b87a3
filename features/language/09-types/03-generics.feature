Feature: Generic prototypes
  A **generic** prototype has type parameters after its name. A **type parameter** is a single capital letter that
  stands for a type. `BOX(INTEGER)`
  and `BOX(CHARACTER)` are two prototypes made from the one file box.li.

  Background:
    Given the prototype BOX(E):
      """lisaac
      + item:E;
      - uses:INTEGER;
      - put new:E <- ( item := new; uses := uses + 1; );
      - of new:E :SELF <- ( + box:SELF; box := clone; box.put new; box );
      """

  @generic-1 @manual-3.4.1
  Rule: A type parameter stands for the type argument wherever it is written
    As an expression, it is the prototype that it stands for, or NULL if it stands for a block type.

    Scenario: One generic prototype with two arguments
      Then these expressions have these values:
        | expression                               | value |
        | BOX(INTEGER).of 20.item + 1              | 21    |
        | BOX(STRING_CONSTANT).of "abc".item.count | 3     |

    Scenario: A slot of the parameter's type has that type's default
      Then these expressions have these values:
        | expression              | value |
        | BOX(INTEGER).item       | 0     |
        | BOX(BOOLEAN).item       | FALSE |
        | BOX(STRING).item = NULL | TRUE  |

    Scenario: A descendant of the type argument
      Given the prototype ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "silence";
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        """
      Then these expressions have these values:
        | expression                    | value |
        | BOX(ANIMAL).of DOG.item.sound | woof  |

    Scenario: A value of another type than the argument
      When I evaluate 'BOX(INTEGER).put "text"'
      Then it is rejected with the semantic error TYPE_MISMATCH at 'put "text"'

    Scenario: Two parameters
      Given the prototype PAIR(K, V):
        """lisaac
        - show key:K with value:V <- ( key.print; '='.print; value.print; );
        """
      When I evaluate "PAIR(CHARACTER, INTEGER).show 'x' with 3"
      Then it prints "x=3"

    Scenario: A generic type as a type argument
      Then these expressions have these values:
        | expression                                         | value |
        | BOX(BOX(INTEGER)).of (BOX(INTEGER).of 7).item.item | 7     |

    Scenario: The parameter as the argument of another generic type
      Given the prototype WRAPPER(T):
        """lisaac
        - wrap thing:T :BOX(T) <- BOX(T).of thing;
        """
      Then these expressions have these values:
        | expression                       | value |
        | WRAPPER(CHARACTER).wrap 'w'.item | w     |

    Scenario: The parameter in a block type
      Given the prototype MAPPER(A, B):
        """lisaac
        - apply step:{A; B} to start:A :B <- step.value start;
        """
      Then these expressions have these values:
        | expression                                                            | value |
        | MAPPER(CHARACTER, INTEGER).apply { c:CHARACTER; c.to_integer } to 'A' | 65    |

    Scenario: The parameter as an expression is the prototype that it stands for
      Given the prototype FACTORY(E):
        """lisaac
        - make:E <- E.clone;
        """
      And the prototype ROBOT:
        """lisaac
        + serial:INTEGER := 7;
        """
      Then these expressions have these values:
        | expression                 | value |
        | FACTORY(ROBOT).make.serial | 7     |

    Scenario: A generic prototype that names itself with its parameters swapped
      Given the prototype PAIR(A, B):
        """lisaac
        + first:A;
        - swapped:PAIR(B, A) <- PAIR(B, A);
        """
      Then these expressions have these values:
        | expression                                   | value |
        | PAIR(BOOLEAN, INTEGER).swapped.first         | 0     |
        | PAIR(BOOLEAN, INTEGER).swapped.swapped.first | FALSE |

    @extension
    Scenario: Two type parameters with one name
      Given the prototype:
        """lisaac
        Section Header
          + name := PAIR(E, E);
        Section Public
          - size:INTEGER <- 2;
        """
      When I evaluate:
        """lisaac
        PAIR(INTEGER, INTEGER).size.print;
        """
      Then it is rejected with the syntax error BAD_HEADER at "PAIR(E, E)"

    Scenario Outline: A header with <fault>
      Given a file "box.li":
        """lisaac
        Section Header
          + name := BOX(<parameters>);
        Section Public
          + item:E;
        """
      When I evaluate "BOX(INTEGER).item.print"
      Then it is rejected with the syntax error <code> at "name := BOX"
      But it is accepted with "BOX(E)" in place of "BOX(<parameters>)"

      Examples:
        | fault                             | parameters   | code             |
        | no type parameter in its brackets |              | UNEXPECTED_TOKEN |
        | a comma after its last parameter  | E,           | UNEXPECTED_TOKEN |
        | a parameter that is a value       | size:INTEGER | UNEXPECTED_TOKEN |
        | a parameter in small letters | e | UNEXPECTED_TOKEN |

    @extension
    Scenario: A parameter of several letters
      Given the prototype BOX(ITEM):
        """lisaac
        + item:ITEM;
        """
      When I evaluate "BOX(INTEGER).item.print"
      Then it prints "0"

    Scenario: A type parameter is a bare name
      Given a file "box.li":
        """lisaac
        Section Header
          + name := BOX(ARRAY(E));
        Section Public
          - size:INTEGER := 3;
        """
      When I evaluate "BOX(INTEGER).size.print"
      Then it is rejected with the syntax error BAD_HEADER at "BOX(ARRAY(E))"
      But it is accepted with "BOX(E)" in place of "BOX(ARRAY(E))"

    @extension
    Scenario: A block type as an expression is NULL
      Given the prototype BOX(E):
        """lisaac
        - is_empty:BOOLEAN <- E = NULL;
        """
      Then these expressions have these values:
        | expression              | value |
        | BOX({INTEGER}).is_empty | TRUE  |

    Scenario: A type parameter is no block type
      Given a file "crate.li":
        """lisaac
        Section Header
          + name := CRATE({});
        Section Public
          - size:INTEGER := 3;
        """
      When I evaluate "CRATE(INTEGER).size.print"
      Then it is rejected with the syntax error BAD_HEADER at "CRATE({})"
      But it is accepted with "CRATE(E)" in place of "CRATE({})"

    @extension
    Scenario: A number type as an expression is its zero, and a native array's type is NULL
      Then these expressions have these values:
        | expression                   | value  |
        | INTEGER + 2                  | 2      |
        | REAL_64 + 1.5                | 1.5000 |
        | NATIVE_ARRAY(INTEGER) = NULL | TRUE   |

  @generic-2 @manual-3.4.1
  Rule: Each list of type arguments makes a prototype of its own
    Each has its own `-` slots, static locals and first values, and neither conforms to the other.

    Scenario: Shared slots are not shared between two of them
      Given the statements:
        """lisaac
        BOX(INTEGER).put 1;
        BOX(INTEGER).put 2;
        BOX(CHARACTER).put 'a';
        """
      Then these expressions have these values:
        | expression          | value |
        | BOX(INTEGER).uses   | 2     |
        | BOX(CHARACTER).uses | 1     |

    Scenario: One does not fit the type of another
      When I evaluate:
        """lisaac
        + box:BOX(INTEGER);
        box := BOX(CHARACTER);
        box.item.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "box := BOX(CHARACTER)"

    Scenario: A generic type may be Strict
      Given the prototype CRATE:
        """lisaac
        Section Inherit
          - parent_box:BOX(INTEGER) := BOX(INTEGER);
        """
      When I evaluate "+ box:Strict BOX(INTEGER); box := CRATE; box.item.print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "box := CRATE"
      But it is accepted with "box := BOX(INTEGER)" in place of "box := CRATE"

    Scenario: Not even when the arguments conform
      When I evaluate:
        """lisaac
        + box:BOX(ABSTRACT_STRING);
        box := BOX(STRING);
        (box.item = NULL).println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "box := BOX(STRING)"

    Scenario: ?= tells them apart
      Given the statements:
        """lisaac
        + thing:OBJECT;
        + numbers:BOX(INTEGER);
        """
      Then these expressions have these values:
        | expression                                                | value |
        | thing := BOX(INTEGER); numbers ?= thing; numbers = NULL   | FALSE |
        | thing := BOX(CHARACTER); numbers ?= thing; numbers = NULL | TRUE  |

    @extension
    Scenario: A prefix makes another type argument
      Given the prototype SHELF(E):
        """lisaac
        - box:OBJECT <- BOX(E);
        """
      Then these expressions have these values:
        | expression | value |
        | BOX(Strict MAIN) = BOX(MAIN) | FALSE |
        | BOX(Strict MAIN) = BOX(Expanded MAIN) | FALSE |
        | BOX(Strict MAIN) = BOX(Strict SELF) | TRUE |
        | BOX(Strict MAIN) = SHELF(Strict MAIN).box | TRUE |

    @extension
    Scenario: Block types differ by their arguments and by their results
      Then these expressions have these values:
        | expression | value |
        | BOX({INTEGER;}) = BOX({CHARACTER;}) | FALSE |
        | BOX({INTEGER}) = BOX({CHARACTER}) | FALSE |

  @generic-3 @manual-3.4.1
  Rule: A generic prototype is named with exactly as many type arguments as it has parameters

    Scenario Outline: The type <type>
      When I evaluate:
        """lisaac
        + wrong:<type>;
        (wrong = NULL).println;
        """
      Then it is rejected with the semantic error BAD_TYPE at "wrong:<type>"
      But it is accepted with "wrong:BOX(STRING)" in place of "wrong:<type>"

      Examples:
        | type                  |
        | BOX                   |
        | BOX(INTEGER, INTEGER) |
        | STRING(INTEGER)       |

    Scenario: Type arguments for a prototype that is not generic
      Given the prototype DOG:
        """lisaac
        - speak <- "woof".print;
        """
      When I evaluate:
        """lisaac
        DOG(INTEGER).speak;
        """
      Then it is rejected with the semantic error BAD_TYPE at "DOG(INTEGER)"
      But it is accepted with "DOG" in place of "DOG(INTEGER)"

    Scenario Outline: Type arguments for <type>
      Given the prototype BOX(E):
        """lisaac
        - act <- ( + thing:<type>(INTEGER); 1.print; );
        """
      When I evaluate "BOX(INTEGER).act"
      Then it is rejected with the semantic error BAD_TYPE at "thing"
      But it is accepted with "thing:<type>;" in place of "thing:<type>(INTEGER);"

      Examples:
        | type |
        | SELF |
        | E    |
        | BLOCK |

    Scenario: Type arguments for NULL
      When I evaluate "(NULL(INTEGER) = NULL).print"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "NULL(INTEGER)"
      But it is accepted without "(INTEGER)"

  @generic-4 @manual-3.4.1
  Rule: Type parameters may be separated by keywords instead of commas

    Scenario: A keyword between two parameters
      Given the prototype MAP(K to V):
        """lisaac
        - show key:K with value:V <- ( key.print; value.print; );
        """
      When I evaluate "MAP(CHARACTER to INTEGER).show 'x' with 3"
      Then it prints "x3"

  @generic-5 @reference
  Rule: A parameter has no declared bound: each use is checked with its actual argument

    Background:
      Given the prototype DOUBLER(N):
        """lisaac
        - twice number:N :N <- number + number;
        - label <- "doubler".println;
        """

    Scenario: The argument has the slot that is sent
      Then these expressions have these values:
        | expression               | value |
        | DOUBLER(INTEGER).twice 4 | 8     |

    Scenario: The argument lacks the slot that is sent
      When I evaluate "DOUBLER(OBJECT).twice OBJECT"
      Then it is rejected with the semantic error UNKNOWN_SLOT

    Scenario: The argument lacks a slot that only an unused method sends
      When I evaluate "DOUBLER(OBJECT).label"
      Then it prints "doubler"

  @generic-6 @reference
  Rule: Generic prototypes inherit and are inherited

    Scenario: A plain child of a generic parent
      Given the prototype SCORE:
        """lisaac
        Section Inherit
          + parent_box:Expanded BOX(INTEGER);
        Section Public
          - doubled:INTEGER <- item * 2;
        """
      Then these expressions have these values:
        | expression          | value |
        | SCORE.of 21.doubled | 42    |

    Scenario: A generic child passes its parameter on
      Given the prototype LOUD_BOX(E):
        """lisaac
        Section Inherit
          + parent_box:Expanded BOX(E);
        Section Public
          - put new:E <- ( "put ".print; parent_box.put new; );
        """
      When I evaluate:
        """lisaac
        + box:BOX(CHARACTER);
        box := LOUD_BOX(CHARACTER).clone;
        box.put 'a';
        box.item.println;
        """
      Then it prints "put a"

    @extension
    Scenario: A generic child may call its parameter by another letter
      Given the prototype LOUD_BOX(T):
        """lisaac
        Section Inherit
          + parent_box:Expanded BOX(T);
        Section Public
          - put new:T <- ( "put ".print; parent_box.put new; );
        """
      When I evaluate:
        """lisaac
        + box:BOX(CHARACTER);
        box := LOUD_BOX(CHARACTER).clone;
        box.put 'a';
        box.item.println;
        """
      Then it prints "put a"

    Scenario: The parameter itself as the parent
      Given the prototype BELL:
        """lisaac
        - ring <- "ding".print;
        """
      And the prototype TWICE(E):
        """lisaac
        Section Inherit
          - inner:E := E;
        Section Public
          - ring <- ( inner.ring; inner.ring; );
        """
      When I evaluate "TWICE(BELL).ring"
      Then it prints "dingding"

  @generic-7 @reference
  Rule: A single capital in a method's arguments is a parameter of that method, set at each send
    The first argument that names the parameter gives it the argument's static type, less any `Strict`. The other
    arguments must then fit that type. Blocks are looked at first, since they declare their types. So a slot of the
    library that is declared with `other:E`, in a prototype that has no parameter E, takes an argument of any type.
    A send whose arguments leave a parameter without a type is rejected.

    Scenario: One method for two types
      Given the slots:
        """lisaac
        - show_twice thing:T <- ( thing.print; thing.print; );
        """
      When I evaluate:
        """lisaac
        show_twice 1;
        show_twice "ab";
        """
      Then it prints "11abab"

    Scenario: The result has the type of the argument
      Given the slots:
        """lisaac
        - same thing:T :T <- thing;
        """
      Then these expressions have these values:
        | expression       | value |
        | same 20 + 1      | 21    |
        | same "abc".count | 3     |

    @extension
    Scenario: The parameter is found in the generic parent of a plain argument
      Given the prototype SOURCE(E):
        """lisaac
        - next:E <- deferred;
        """
      And the prototype DICE:
        """lisaac
        Section Inherit
          - parent_source:SOURCE(INTEGER) := SOURCE(INTEGER);
        Section Public
          - next:INTEGER <- 4;
        """
      And the slots:
        """lisaac
        - draw source:SOURCE(T) :T <- source.next;
        """
      When I evaluate "(draw DICE + 1).println"
      Then it prints "5"

    Scenario: The first argument sets the parameter, and the second must fit it
      Given the slots:
        """lisaac
        - first_of a:T or b:T :T <- a;
        """
      When I evaluate '(first_of 1 or "two").print'
      Then it is rejected with the semantic error TYPE_MISMATCH at "first_of 1"
      But it is accepted with "2" in place of '"two"'

    Scenario: A capital that stands only in the result is no parameter
      Given the slots:
        """lisaac
        - none size:INTEGER :ARRAY(E) <- NULL;
        """
      When I evaluate "(none 1 = NULL).print"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "ARRAY(E)"
      But it is accepted with "size:E" in place of "size:INTEGER"

    Scenario: A parameter that is not the first of its list
      Given the slots:
        """lisaac
        - second (skipped:INTEGER, item:E) :E <- item;
        """
      Then these expressions have these values:
        | expression      | value |
        | second (1, 'b') | b     |

    @extension
    Scenario: NULL sets the parameter to OBJECT
      Given the slots:
        """lisaac
        - either a:T or b:T :T <- ( + result:T; result := a; (a = NULL).if { result := b; }; result );
        """
      Then these expressions have these values:
        | expression                 | value |
        | either NULL or MAIN = MAIN | TRUE  |

    @extension
    Scenario: A prototype with a name of one letter is no parameter
      Given the prototype T:
        """lisaac
        - size:INTEGER := 3;
        """
      And the slots:
        """lisaac
        - show thing:T <- 1.print;
        """
      When I evaluate "show 5"
      Then it is rejected with the semantic error TYPE_MISMATCH at "show 5"
      But it is accepted with "show T" in place of "show 5"

    @extension
    Scenario: A block sets the parameter before a constant does
      Given the slots:
        """lisaac
        - give start:T to action:{T;} <- action.value start;
        """
      When I evaluate "give 200 to { byte:UINTEGER_8; (byte + 100).print; }"
      Then it prints "44"

    @extension
    Scenario: The parameter is found in a block's result
      Given the slots:
        """lisaac
        - result_of action:{T} :T <- action.value;
        """
      Then these expressions have these values:
        | expression                 | value |
        | result_of { 'a' }.to_upper | A     |
        | result_of { 2 } + 1        | 3     |

    @extension
    Scenario Outline: A method that is chosen at run time, with two types for <parameter>
      Given the prototype ECHO:
        """lisaac
        - say thing:<parameter> <- thing.print;
        """
      And the prototype TWICE, a child of ECHO:
        """lisaac
        - say thing:<parameter> <- ( thing.print; thing.print; );
        """
      When I evaluate:
        """lisaac
        + echo:ECHO;
        echo := ECHO;
        1.to 2 do { turn:INTEGER; echo.say "a"; echo.say 1; echo := TWICE; };
        """
      Then it prints "a1aa11"

      Examples:
        | parameter |
        | T         |
        | T1        |

    @extension
    Scenario: Of two generic parents that could set the parameter, the first does
      Given the prototype CRATE:
        """lisaac
        Section Inherit
          - numbers:BOX(INTEGER) := BOX(INTEGER);
          - truths:BOX(BOOLEAN) := BOX(BOOLEAN);
        """
      And the slots:
        """lisaac
        - blank_of box:BOX(T) :T <- ( + blank:T; blank );
        """
      When I evaluate "blank_of CRATE.print"
      Then it prints "0"

    Scenario: A name of two letters is no parameter
      Given the slots:
        """lisaac
        - show thing:TT <- 1.print;
        """
      When I evaluate "show 5"
      Then it is rejected with the project error UNKNOWN_PROTOTYPE at "thing:TT"
      But it is accepted with "thing:T <-" in place of "thing:TT <-"

    @extension
    Scenario: An argument that is not the generic type in which the parameter stands
      Given the slots:
        """lisaac
        - show thing:BOX(T) <- 1.print;
        """
      When I evaluate "show 5"
      Then it is rejected with the semantic error TYPE_MISMATCH at "show 5"
      But it is accepted with "show (BOX(INTEGER))" in place of "show 5"

    @extension
    Scenario Outline: NULL does not set a parameter that stands inside <kind>
      Given the slots:
        """lisaac
        - show thing:<type> <- 1.print;
        """
      When I evaluate "show NULL"
      Then it is rejected with the semantic error TYPE_MISMATCH at "show NULL"

      Examples:
        | kind | type |
        | a generic type | BOX(T) |
        | a block type | {T} |

    @extension
    Scenario Outline: A send that is bound at run time sets the parameter anew, in <where>
      Given the prototype CRIER:
        """lisaac
        - cry what:<type> <- what.<item>.print;
        """
      And the prototype BOX_OF(E):
        """lisaac
        - content:E;
        - with new:E :BOX_OF(E) <- ( content := new; Self );
        """
      And the slots:
        """lisaac
        - crier:CRIER := CRIER.clone;
        """
      When I evaluate "crier.cry <first>; crier.cry <second>"
      Then it prints "1a"

      Examples:
        | where | type | item | first | second |
        | a block type | {E} | value | { 1 } | { 'a' } |
        | a type argument | BOX_OF(E) | content | (BOX_OF(INTEGER).with 1) | (BOX_OF(CHARACTER).with 'a') |

  @sized-7 @manual-5.4.1 @manual-5.4.2
  Rule: The library's collections are generic prototypes

    Scenario: An array, a list and a dictionary
      Given the statements:
        """lisaac
        + array:FAST_ARRAY(INTEGER);
        + list:LINKED_LIST(CHARACTER);
        + ages:HASHED_DICTIONARY(INTEGER, STRING_CONSTANT);
        array := FAST_ARRAY(INTEGER).create 2;
        list := LINKED_LIST(CHARACTER).create;
        ages := HASHED_DICTIONARY(INTEGER, STRING_CONSTANT).create;
        """
      Then these expressions have these values:
        | expression                          | value |
        | array.put 5 to 0; array.item 0      | 5     |
        | list.add_last 'a'; list.first       | a     |
        | ages.put 30 to "Ann"; ages.at "Ann" | 30    |

  @generic-8 @reference
  Rule: A capital with digits after it is a method's parameter too

    Scenario: T1 and T2
      Given the slots:
        """lisaac
        - show a:T1 and b:T2 <- ( a.print; b.print; );
        """
      When I evaluate:
        """lisaac
        show 1 and "a";
        """
      Then it prints "1a"

    @extension
    Scenario: A method that is chosen at run time, for two types of object
      Given the prototype ECHO:
        """lisaac
        - say thing:T1 <- T1.name.print;
        """
      And the prototype TWICE, a child of ECHO:
        """lisaac
        - say thing:T1 <- ( T1.name.print; T1.name.print; );
        """
      And the prototype BELL:
        """lisaac
        - name:CHARACTER <- 'b';
        """
      And the prototype HORN:
        """lisaac
        - name:CHARACTER <- 'h';
        """
      When I evaluate:
        """lisaac
        + echo:ECHO;
        + bell:BELL;
        + horn:HORN;
        (echo, bell, horn) := (ECHO, BELL, HORN);
        1.to 2 do { turn:INTEGER; echo.say bell; echo.say horn; echo := TWICE; };
        """
      Then it prints "bhbbhh"

  @generic-9 @reference @manual-3.9.1
  Rule: `Strict E` admits a descendant of E, with a warning

    Scenario: An argument
      Given the slots:
        """lisaac
        - same thing:Strict E :E <- thing;
        """
      When I evaluate:
        """lisaac
        + text:ABSTRACT_STRING;
        text := "kept";
        same text.print;
        """
      Then it is accepted with the warning NOT_STRICT
      And it prints "kept"

    Scenario: A slot
      Given the prototype ANIMAL:
        """lisaac
        - speak <- "hello".print;
        """
      And the prototype CAT, a child of ANIMAL:
        """lisaac
        - purr <- "prrr".print;
        """
      And the prototype BOX(E):
        """lisaac
        + item:Strict E;
        - put thing:E <- ( item := thing; );
        """
      When I evaluate "BOX(ANIMAL).put CAT; BOX(ANIMAL).item.speak"
      Then it is accepted with the warning NOT_STRICT
      And it prints "hello"

    @extension
    Scenario: A value that is exactly an E gets no warning, and stays Strict
      Given the prototype ANIMAL:
        """lisaac
        - speak <- "hello".print;
        """
      And the prototype CAT, a child of ANIMAL:
        """lisaac
        - purr <- "prrr".print;
        """
      And the prototype BOX(E):
        """lisaac
        + item:Strict E;
        - put thing:Strict E <- ( item := thing; );
        """
      When I evaluate:
        """lisaac
        + exact:Strict ANIMAL;
        BOX(ANIMAL).put ANIMAL;
        exact := BOX(ANIMAL).item;
        exact.speak;
        """
      Then it prints "hello"
      And the output should not contain "NOT_STRICT"

    @extension
    Scenario: `?=` into it asks for exactly E
      Given the prototype PET:
        """lisaac
        - kind:INTEGER <- 1;
        """
      And the prototype PUPPY, a child of PET:
        """lisaac
        - kind:INTEGER <- 2;
        """
      And the prototype SIEVE(E):
        """lisaac
        - passes thing:E :BOOLEAN <- ( + exact:Strict E; exact ?= thing; exact != NULL );
        """
      Then these expressions have these values:
        | expression              | value |
        | SIEVE(PET).passes PET   | TRUE  |
        | SIEVE(PET).passes PUPPY | FALSE |

    Scenario: A `Strict E` fits no unrelated type
      Given the prototype CASE(E):
        """lisaac
        + item:Strict E;
        """
      When I evaluate "+ text:STRING; text := CASE(MAIN).item"
      Then it is rejected with the semantic error TYPE_MISMATCH at "text :="
      But it is accepted with "text:MAIN" in place of "text:STRING"
