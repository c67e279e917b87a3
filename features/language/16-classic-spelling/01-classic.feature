Feature: The classic spelling
  The **classic spelling** is an older one of a few constructs, which the manual and most published programs use.
  It means the same as the
  spelling of the other chapters, and the two may be mixed in one file.

  @classic-1 @manual-3.4.1 @manual-3.2.2
  Rule: Type arguments may stand in square brackets

    Scenario: A library type in square brackets
      When I evaluate:
        """lisaac
        + numbers:FAST_ARRAY[INTEGER];
        numbers := FAST_ARRAY[INTEGER].create 2;
        numbers.put 5 to 1;
        numbers.item 1.println;
        """
      Then it prints "5"

    Scenario: A generic prototype declared with square brackets
      Given the prototype PAIR[K, V]:
        """lisaac
        + key:K;
        + value:V;
        """
      Then these expressions have these values:
        | expression                   | value |
        | PAIR[INTEGER, BOOLEAN].value | FALSE |

    Scenario: Both spellings name one type
      Given the prototype BOX[E]:
        """lisaac
        + item:E;
        """
      Then these expressions have these values:
        | expression                            | value |
        | BOX[BOX(INTEGER)] = BOX(BOX[INTEGER]) | TRUE  |

    Scenario: Square brackets in a result type, before a contract
      Given the slots:
        """lisaac
        - make size:INTEGER :FAST_ARRAY[INTEGER] <-
        [ -? { size > 0 }; ]
        ( FAST_ARRAY[INTEGER].create size );
        """
      Then these expressions have these values:
        | expression   | value |
        | make 3.count | 3     |

    @checks
    Scenario Outline: A contract after a prototype's name is no list of type arguments: <clause>
      Given the slots:
        """lisaac
        - note <- "after".print;
        - owner:MAIN <- MAIN [ <clause>; ];
        - Self:SELF '!' <- note;
        """
      When I evaluate "owner"
      Then it prints "after"

      Examples:
        | clause    |
        | MAIN.note |
        | MAIN !    |
        | note |

    Scenario: A file that ends among its type arguments
      Given a file "shelf.li":
        """lisaac
        Section Header
          + name := SHELF;
        Section Public
          - main <- "shelf".print;
          + items:FAST_ARRAY[INTEGER
        """
      When I build and run SHELF
      Then it is rejected with the syntax error UNEXPECTED_TOKEN
      But it is accepted with "[INTEGER];" in place of "[INTEGER"

  @classic-2 @manual-3.11.2 @manual-3.11.3
  Rule: BLOCK is the type of any block, whose arguments and results follow from its use

    Scenario: A BLOCK with no argument
      Given the slots:
        """lisaac
        - twice action:BLOCK <- ( action.value; action.value; );
        """
      When I evaluate 'twice { "ho".print; }'
      Then it prints "hoho"

    Scenario: A BLOCK with an argument and a result
      Given the slots:
        """lisaac
        - apply step:BLOCK to start:INTEGER :INTEGER <- step.value start;
        """
      Then these expressions have these values:
        | expression                      | value |
        | apply { n:INTEGER; n * 3 } to 5 | 15    |

    Scenario: One method given blocks of two result types
      Given the slots:
        """lisaac
        - show source:BLOCK <- source.value.print;
        """
      When I evaluate:
        """lisaac
        show { 1 };
        show { "a" };
        """
      Then it prints "1a"

    Scenario: A BLOCK handed on to the library
      Given the slots:
        """lisaac
        - as_long_as test:BLOCK run body:BLOCK <- test.while_do body;
        """
      When I evaluate:
        """lisaac
        + i:INTEGER;
        as_long_as { i < 3 } run { i.print; i := i + 1; };
        """
      Then it prints "012"

    Scenario: A local of type BLOCK
      When I evaluate:
        """lisaac
        + later:BLOCK;
        later := { "world".print; };
        "hello ".print;
        later.value;
        """
      Then it prints "hello world"

    Scenario: A slot of type BLOCK
      Given the slots:
        """lisaac
        + action:BLOCK;
        """
      When I evaluate:
        """lisaac
        action := { (a, b:INTEGER); (a + b).println; };
        action.value (1, 2);
        """
      Then it prints "3"

    Scenario: A result of type BLOCK
      Given the slots:
        """lisaac
        - squarer:BLOCK <- { n:INTEGER; n * n };
        """
      Then these expressions have these values:
        | expression      | value |
        | squarer.value 5 | 25    |

    Scenario: A block may leave out an argument that it does not need
      When I evaluate '1.to 3 do { "ho".print; }'
      Then it prints "hohoho"

    @extension
    Scenario: A BLOCK that is given too few arguments
      Given the slots:
        """lisaac
        - run action:BLOCK <- ( action.value 1; );
        """
      When I evaluate:
        """lisaac
        run { (a, b:INTEGER); (a + b).print; };
        """
      Then it is rejected with the semantic error VALUE_COUNT

    @extension @checks
    Scenario: A stored BLOCK that is given too few arguments fails when it is evaluated
      Given the slots:
        """lisaac
        - action:BLOCK;
        """
      When I evaluate:
        """lisaac
        action := { (a, b:INTEGER); (a + b).print; };
        action.value 1;
        """
      Then it fails with a type failure at "action.value 1"

    Scenario: A BLOCK may leave out the argument that it is given
      Given the slots:
        """lisaac
        - count_with action:BLOCK <- ( action.value 1; action.value 2; );
        """
      When I evaluate 'count_with { "ho".print; }'
      Then it prints "hoho"

    @extension
    Scenario: BLOCK and a block type redefine each other
      Given the prototype STONE:
        """lisaac
        - first action:BLOCK <- ( action.value; );
        - second action:{} <- ( action.value; );
        """
      And the prototype PEBBLE, a child of STONE:
        """lisaac
        - first action:{} <- ( action.value; action.value; );
        - second action:BLOCK <- ( action.value; action.value; );
        """
      When I evaluate "PEBBLE.first { 1.print; }; PEBBLE.second { 2.print; }"
      Then it prints "1122"

    @extension
    Scenario: A BLOCK that is given an argument of another type
      Given the slots:
        """lisaac
        - apply action:BLOCK <- ( action.value "text"; );
        """
      When I evaluate "apply { n:INTEGER; n.print; }"
      Then it is rejected with the semantic error TYPE_MISMATCH

    @extension
    Scenario Outline: A stored BLOCK that is given <what> fails when it is evaluated
      Given the slots:
        """lisaac
        - action:BLOCK;
        """
      When I evaluate "action := { (a, b:INTEGER); a.print; }; action.value <arguments>"
      Then it fails with a type failure

      Examples:
        | what                        | arguments |
        | an argument of another type | (1, 'b')  |
        | too many arguments          | (1, 2, 3) |

    @extension
    Scenario: A stored BLOCK that gives another result than the earlier one fails when it is evaluated
      Given the slots:
        """lisaac
        - action:BLOCK;
        - show <- action.value.print;
        """
      When I evaluate "action := { 1 }; show; action := { 1.5 }; show"
      Then it fails with a type failure

    @extension
    Scenario: A number is no BLOCK
      When I evaluate "+ action:BLOCK; action := 3"
      Then it is rejected with the semantic error TYPE_MISMATCH at "action := 3"

    @extension
    Scenario Outline: A BLOCK's result is found through <way>
      Given the slots:
        """lisaac
        - kept:BLOCK;
        - first:BLOCK := { 7 };
        - same action:BLOCK :BLOCK <- ( + local:BLOCK; local := action; local );
        """
      When I evaluate "+ a, b:BLOCK; + all:FAST_ARRAY(BLOCK); <statements>.value.print"
      Then it prints "7"

      Examples:
        | way                         | statements                                                       |
        | a slot's first value        | first                                                            |
        | a chain of assignments      | a := kept := { 7 }; a                                            |
        | a method that hands it back | a := { 7 }; same a                                               |
        | an array                    | all := FAST_ARRAY(BLOCK).create 1; all.put { 7 } to 0; all.first |
        | a block's argument          | b := { 7 }; { given:BLOCK; a := given; }.value b; a              |
        | a block's result            | b := { 7 }; a := { b }.value; a                                  |

    @extension
    Scenario Outline: BLOCK and <type> do not redefine each other, with BLOCK in the <side>
      Given the prototype STONE:
        """lisaac
        - act thing:<old> <- ( );
        """
      And the prototype PEBBLE, a child of STONE:
        """lisaac
        - act thing:<new> <- ( );
        """
      When I evaluate "PEBBLE.act NULL"
      Then it is rejected with the semantic error BAD_REDEFINITION at "- act"

      Examples:
        | side | type | old | new |
        | parent | OBJECT | BLOCK | OBJECT |
        | child | OBJECT | OBJECT | BLOCK |

    @extension
    Scenario: A stored BLOCK is given NULL for an object
      Given the slots:
        """lisaac
        - action:BLOCK;
        - nobody:OBJECT;
        """
      When I evaluate "action := { thing:MAIN; (thing = NULL).print; }; action.value nobody"
      Then it prints "TRUE"

    @extension
    Scenario: A stored BLOCK that gives no result where one is used fails when it is evaluated
      Given the slots:
        """lisaac
        - action:BLOCK;
        - give:BLOCK <- action;
        """
      When I evaluate "+ typed:{INTEGER}; action := { 1.print; }; typed := give; typed.value.print"
      Then it fails with a type failure

    @extension
    Scenario: A BLOCK whose result is not used may hold blocks with one and with none
      Given the slots:
        """lisaac
        - action:BLOCK;
        - run <- ( action.value; );
        """
      When I evaluate "action := { 1.print; 7 }; run; action := { 2.print; }; run; action := { 3.print; 'a' }; run"
      Then it prints "123"

    @extension
    Scenario: A BLOCK that leaves its argument out is handed on as a block that takes one
      Given the slots:
        """lisaac
        - count_with action:BLOCK <- 1.to 2 do action;
        """
      When I evaluate 'count_with { "ho".print; }'
      Then it prints "hoho"

    @extension
    Scenario Outline: A stored BLOCK that takes <wanted> fails when it is given <given>
      Given the slots:
        """lisaac
        - action:BLOCK;
        - nobody:OBJECT;
        """
      When I evaluate "action := { thing:<type>; 1.print; }; action.value <argument>"
      Then it fails with a type failure

      Examples:
        | wanted    | type    | given    | argument |
        | a number  | INTEGER | NULL     | nobody   |
        | an object | MAIN    | a number | 1        |

    @extension
    Scenario: A stored BLOCK is given a block whose result is of a narrower type
      Given the slots:
        """lisaac
        - action:BLOCK;
        """
      When I evaluate "action := { source:{OBJECT}; (source.value = MAIN).print; }; action.value { MAIN }"
      Then it prints "TRUE"

    @extension
    Scenario Outline: A BLOCK's result is that of <source>
      Given the slots:
        """lisaac
        - kept:BLOCK;
        - keep (n:INTEGER, action:BLOCK) <- ( kept := action; );
        - (Self:SELF, action:BLOCK).hold <- ( kept := action; );
        """
      When I evaluate "+ seven, word:BLOCK; seven := { 7 }; word := { 'a' }; <statement>; kept.value.print"
      Then it prints "7"

      Examples:
        | source                                     | statement             |
        | the second of a list of arguments          | keep (1, seven)       |
        | the second value of a list as the receiver | (Self, seven).hold    |
        | a list's value, and not of its statements  | kept := (word; seven) |

    Scenario: A send that is bound at run time is given BLOCKs of two result types
      Given the prototype CRIER:
        """lisaac
        - cry what:BLOCK <- what.value.print;
        """
      And the slots:
        """lisaac
        - crier:CRIER := CRIER.clone;
        """
      When I evaluate "crier.cry { 1 }; crier.cry { 'a' }"
      Then it prints "1a"

    @extension
    Scenario: A BLOCK that a method hands back is given a descendant of its argument's type
      Given the slots:
        """lisaac
        - same action:BLOCK :BLOCK <- action;
        """
      When I evaluate 'same { text:ABSTRACT_STRING; text.print; }.value "a"; same { "b".print; }.value 1'
      Then it prints "ab"

  @classic-3 @manual-3.7.2 @manual-3.7.3
  Rule: An operator may be declared without Self

    Scenario: A binary operator with no Self
      Given the prototype PURSE:
        """lisaac
        - '+' Left 105 more:INTEGER :INTEGER <- 10 + more;
        """
      Then these expressions have these values:
        | expression    | value |
        | PURSE + 1 * 2 | 22    |

    Scenario: A binary operator with no Self and no priority
      Given the prototype LOG:
        """lisaac
        - '<<' number:INTEGER <- number.println;
        """
      When I evaluate "LOG << 1 + 2"
      Then it prints "3"

    Scenario: An operator with no Self and no argument is a prefix
      Given the prototype PURSE:
        """lisaac
        - '-' :INTEGER <- 10;
        """
      Then these expressions have these values:
        | expression | value |
        | - PURSE    | 10    |

    Scenario: One spelling redefines the other
      Given the prototype PURSE:
        """lisaac
        - Self:SELF '+' Left 80 more:INTEGER :INTEGER <- more;
        """
      And the prototype SAFE, a child of PURSE:
        """lisaac
        - '+' Left 80 more:INTEGER :INTEGER <- more * 2;
        """
      And the statements:
        """lisaac
        + purse:PURSE;
        purse := SAFE;
        """
      Then these expressions have these values:
        | expression | value |
        | purse + 4  | 8     |

    Scenario: The side in small letters
      Given the slots:
        """lisaac
        - '-' right 80 other:MAIN :MAIN <- ( "-".print; Self );
        - '+' left 70 other:MAIN :MAIN <- ( "+".print; Self );
        """
      When I evaluate "Self + Self - Self"
      Then it prints "-+"

    Scenario: An argument that is called `right`
      Given the slots:
        """lisaac
        - '+' right:INTEGER :INTEGER <- right + 1;
        """
      Then these expressions have these values:
        | expression | value |
        | Self + 2   | 3     |

  @classic-4 @manual-3.12.1 @manual-3.12.2
  Rule: Conversions may follow the name, after `->` and `<-`

    Scenario: Exports after the name
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE -> INTEGER, CHARACTER;
        Section Public
          - to_integer:INTEGER <- 250;
          - to_character:CHARACTER <- '$';
        """
      When I evaluate:
        """lisaac
        + cents:INTEGER;
        + sign:CHARACTER;
        cents := PRICE;
        sign := PRICE;
        sign.print;
        cents.print;
        """
      Then it prints "$250"

    Scenario: An import after the name
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE <- INTEGER;
        Section Public
          - cents:INTEGER;
          - from_integer euros:INTEGER :PRICE <- ( cents := euros * 100; Self );
        """
      When I evaluate:
        """lisaac
        + price:PRICE;
        price := 3;
        price.cents.println;
        """
      Then it prints "300"

  @classic-5 @manual-3.15.2
  Rule: The dynamic types of an external may stand in parentheses

    Scenario: A boolean external in parentheses
      Then these expressions have these values:
        | expression                   | value |
        | `1 < 2`:BOOLEAN(TRUE, FALSE) | TRUE  |

    @extension
    Scenario: After a generic type
      When I evaluate:
        """lisaac
        + items:FAST_ARRAY(INTEGER);
        items := FAST_ARRAY(INTEGER).create 3;
        `@items`:FAST_ARRAY(INTEGER)(FAST_ARRAY(INTEGER)).count.print;
        """
      Then it prints "3"

  @classic-6 @manual-3.13.3
  Rule: A semicolon may follow the invariant

    @checks
    Scenario: An invariant with a semicolon
      Given the prototype TANK:
        """lisaac
        + level:INTEGER;
        - leak <- ( level := level - 1; );
        [ ? { level >= 0 }; ];
        """
      When I evaluate "TANK.leak"
      Then it fails with an invariant failure at "level >= 0"

  @classic-7 @manual-3.9
  Rule: `main` may be declared with `:=`

    Scenario: A main slot with :=
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main := ( "hello".println; );
        """
      When I build and run HELLO
      Then it prints "hello"

    Scenario: Such a main runs after the slots that it reads have their values
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main := ( size.println; );
          - size:INTEGER := 6 * 7;
        """
      When I build and run HELLO
      Then it prints "42"

  @classic-8 @manual-3.13.4
  Rule: The types of several results need no parentheses

    Scenario: Two result types with only a comma
      Given the slots:
        """lisaac
        - pair:INTEGER, INTEGER <- ( 1, 2 );
        """
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        (a, b) := pair;
        a.print;
        b.print;
        """
      Then it prints "12"

  @classic-9 @manual-3.10.2
  Rule: The extra values of a list receiver may be declared before the slot's name

    Scenario: A list receiver in the classic form
      Given the prototype SCALE:
        """lisaac
        - (offset:INTEGER) apply number:INTEGER :INTEGER <- 10 * number + offset;
        """
      Then these expressions have these values:
        | expression         | value |
        | (SCALE, 3).apply 2 | 23    |

    @extension
    Scenario: The extra values of a prefix operator's receiver
      Given the prototype SCALE:
        """lisaac
        - (offset:INTEGER) '-' :INTEGER <- 10 - offset;
        """
      When I evaluate "(- (SCALE, 3)).print"
      Then it prints "7"

  @classic-10 @manual-3.11.2 @extension
  Rule: A block that ends by evaluating a BLOCK has that BLOCK's results

    Scenario: Composing stored blocks
      Given the slots:
        """lisaac
        - compose outer:BLOCK with inner:BLOCK :BLOCK <- { n:INTEGER; outer.value (inner.value n) };
        """
      When I evaluate:
        """lisaac
        + step:BLOCK;
        step := compose { n:INTEGER; n + 1 } with { n:INTEGER; n * 2 };
        step := compose step with step;
        step.value 5.print;
        """
      Then it prints "23"

    Scenario: A stored block that stores an older one
      Given the slots:
        """lisaac
        - kept:BLOCK;
        - keep action:BLOCK <- ( kept := action; kept := { kept := action; }; );
        """
      When I evaluate:
        """lisaac
        + count:INTEGER;
        keep { count := count + 1; };
        kept.value;
        kept.value;
        count.print;
        """
      Then it prints "1"

    Scenario: A BLOCK's result as an operand, an argument and the value of an assignment
      Given the slots:
        """lisaac
        - action:BLOCK;
        """
      And the statements:
        """lisaac
        + n:INTEGER;
        + thing:MAIN;
        action := { 7 };
        """
      Then these expressions have these values:
        | expression                                | value |
        | action.value = 7                          | TRUE  |
        | 1 + action.value                          | 8     |
        | n := action.value; n                      | 7     |
        | { k:INTEGER; k + 1 }.value (action.value) | 8     |

    @extension
    Scenario: A block that ends with a BLOCK's two results is given where two are wanted
      Given the slots:
        """lisaac
        - action:BLOCK;
        - show_both source:{BOOLEAN, BOOLEAN} <- (source.value = (TRUE, TRUE)).print;
        """
      When I evaluate "action := { TRUE, TRUE }; show_both { action.value }"
      Then it prints "TRUE"

  @classic-11 @manual-3.11.2 @manual-4.2
  Rule: The block of a loop may declare its counter with any integer type

    Scenario Outline: <loop>
      Given the statements:
        """lisaac
        + small:UINTEGER_8;
        + wide:UINTEGER_32;
        (small, wide) := (1, 1);
        """
      When I evaluate "<loop>"
      Then it prints "<output>"

      Examples:
        | loop                                             | output               |
        | 1.to 2 do { k:UINTEGER_32; k.print; }            | 12                   |
        | 2.downto 1 do { k:INTEGER_64; (k << 32).print; } | 85899345924294967296 |
        | small.to 5 by 2 do { k:INTEGER; (k - 2).print; } | -113                 |
        | wide.to 2 do { k:UINTEGER_8; k.print; }          | 12                   |

    Scenario: A counter that is no integer
      When I evaluate "1.to 2 do { k:STRING; k.print; }"
      Then it is rejected with the semantic error TYPE_MISMATCH
      But it is accepted with "k:INTEGER" in place of "k:STRING"

    Scenario Outline: <what> is no counter of another size
      When I evaluate "<loop> { n:<type>; n.print; }"
      Then it is rejected with the semantic error TYPE_MISMATCH at "n:<type>"
      But it is accepted with "n:<right>" in place of "n:<type>"

      Examples:
        | what | loop | type | right |
        | A real | 1.to 2 do | REAL_64 | INTEGER |
        | A character's code | FAST_ARRAY(CHARACTER).create 1.foreach | INTEGER_8 | CHARACTER |
        | A block | 1.to 2 do | {} | INTEGER |

    @extension
    Scenario: A block with a counter of another size may end with an assignment
      When I evaluate "+ last:UINTEGER_8; 1.to 3 do { n:UINTEGER_8; last := n }; last.print"
      Then it prints "3"

    @extension
    Scenario: A counter of another size beside an argument that is no integer
      When I evaluate '"ab".enumerate { (letter:CHARACTER, place:UINTEGER_8); letter.print; place.print; }'
      Then it prints "a1b2"

    @extension
    Scenario: A counter of another size beside an argument that is declared as an ancestor
      When I evaluate "FAST_ARRAY(MAIN).create 2.enumerate { (thing:OBJECT, place:UINTEGER_8); place.print; }"
      Then it prints "01"

  @classic-12 @extension
  Rule: STD_FILE is another name for FILE

    Scenario: Either name holds what the other does
      When I evaluate:
        """lisaac
        + old:STD_FILE;
        + new:FILE;
        old := FILE_SYSTEM.make_file "note.txt";
        new := old;
        new.is_empty.print;
        """
      Then it prints "TRUE"

    Scenario: A program's own STD_FILE comes first
      Given the prototype STD_FILE:
        """lisaac
        - title <- "mine".print;
        """
      When I evaluate "STD_FILE.title"
      Then it prints "mine"
