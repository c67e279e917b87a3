Feature: A short tour
  This page shows just enough of the language to read the examples of the next chapters, which give the exact rules.

  From here on most scenarios leave the scaffolding out. "I evaluate" runs its text as the `main` slot of a prototype
  called MAIN, and "the slots" adds slots to MAIN. "The prototype DOG" supplies DOG's header. Both also have the slots
  of OBJECT, the library's most basic prototype. The **library** is the prototypes that come with the compiler. A table of
 
  expressions prints each in turn, after "the statements" if there are any.

  @tour-1 @manual-3.7.2
  Rule: Everything is an object, and all work is done by sending messages
    A **message** asks an object to run or read one of its slots, by the slot's name. The **receiver** is the object
    that a message is sent to. A message may carry arguments, and may answer a result. Operators such as `+` are
    messages too, and parentheses group.

    An argument follows the message's name with no punctuation: `3.max 8` sends `max` to 3, with the argument 8.

    Scenario: Numbers and texts answer messages
      Then these expressions have these values:
        | expression        | value |
        | "lisaac".count    | 6     |
        | 3.max 8           | 8     |
        | 2 + 3             | 5     |
        | (2 + 3).factorial | 120   |

  @tour-2 @manual-3.10.3 @manual-3.4
  Rule: A local is a variable, declared with its type before the statements that use it
    A type is the name of a prototype: INTEGER for whole numbers, CHARACTER, BOOLEAN for TRUE and FALSE, and
    STRING_CONSTANT for a text between quotes. `:=` assigns.
    A local's declaration is a `+`, its name, a colon and its type.

    A boolean's `print` writes TRUE or FALSE, but its `println` writes 1 or 0 [boolean-8].

    Scenario: Declaring, assigning and reading a local
      When I evaluate:
        """lisaac
        + age:INTEGER;
        age := 41;
        (age + 1).println;
        """
      Then it prints "42"

  @tour-3 @manual-3.7 @manual-3.9
  Rule: A slot holds data, or code that runs each time the slot's name is sent
    A slot with code is a method. Its result type follows its arguments, and its result is its last expression.
    `:=` gives a data slot its first value, and `<-` gives a method its code. A name with no receiver before it is
    sent to the object whose method is running.

    Scenario: A data slot and a method
      Given the slots:
        """lisaac
        + side:INTEGER := 3;
        - volume_for height:INTEGER :INTEGER <- side * side * height;
        """
      Then these expressions have these values:
        | expression   | value |
        | side         | 3     |
        | volume_for 2 | 18    |

  @tour-4 @manual-3.3.1 @manual-5.1.2
  Rule: New objects are made by cloning existing ones
    The message `clone` answers a copy of its receiver. The copy has the type of the prototype that it comes from.

    Scenario: A clone has a life of its own
      Given the prototype COUNTER:
        """lisaac
        + count:INTEGER;
        - step <- ( count := count + 1; );
        """
      And the statements:
        """lisaac
        + counter:COUNTER;
        counter := COUNTER.clone;
        counter.step;
        """
      Then these expressions have these values:
        | expression    | value |
        | counter.count | 1     |
        | COUNTER.count | 0     |

  @tour-5 @manual-3.11 @manual-5.2.2
  Rule: Statements between braces are a block: an object that runs them only when asked
    The language has no conditional and no loop. It has messages that take blocks.
    A message may have several words, each with an argument: `if … else …` and `to … do …` are one message each. A
    block that takes an argument declares it first, as in `{ i:INTEGER; … }`. The message `value` runs a block, and
    the type of a block with no argument and no result is written `{}`.

    Scenario: Choosing between two blocks
      When I evaluate '(1 < 2).if { "less".println; } else { "not less".println; }'
      Then it prints "less"

    Scenario: Repeating a block with an argument
      When I evaluate "1.to 3 do { i:INTEGER; i.print; }"
      Then it prints "123"

  @tour-6 @manual-4.12 @manual-5.1.3
  Rule: NULL stands for no object, and `=` asks whether two objects are the same one

    Scenario: A local that has been given no object
      Given the statements:
        """lisaac
        + nothing:OBJECT;
        """
      Then these expressions have these values:
        | expression     | value |
        | nothing = NULL | TRUE  |
        | OBJECT = NULL  | FALSE |

  @tour-7 @reference
  Rule: A string is a sequence of characters, and an array a sequence of any objects
    A STRING can be changed, unlike a STRING_CONSTANT; the type ABSTRACT_STRING stands for both. `ARRAY(INTEGER)` is
    an array of integers.
    `create` answers a new array, `lower` its first index, and `item` what it holds at an index, where `put … to …`
    stores.

    Scenario: Strings count from 1, a FAST_ARRAY from 0, and an ARRAY from where it is told
      Given the statements:
        """lisaac
        + fast:FAST_ARRAY(INTEGER);
        + array:ARRAY(INTEGER);
        fast := FAST_ARRAY(INTEGER).create 3;
        array := ARRAY(INTEGER).create 5 to 7;
        """
      Then these expressions have these values:
        | expression                     | value |
        | "abc".item 1                   | a     |
        | fast.lower                     | 0     |
        | array.lower                    | 5     |
        | array.put 9 to 6; array.item 6 | 9     |
