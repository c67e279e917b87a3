Feature: Automatic conversions
  A header may list types that its prototype converts to (`export`) or from (`import`). A **conversion** is a message
  that the compiler sends where a value does not conform, but a header lists the other type. Its name is `to_` or
  `from_`, and the other type's name in small letters.

  @conversion-1 @manual-3.12.1
  Rule: A value of an exporting prototype is sent `to_…` where the exported type is asked for
    For a value of static type S, where T is asked for by an assignment with `:=`, an argument, a result or a first
    value:

    1. If S conforms to T, nothing is converted [conform-1].
    2. A constant takes the type T if it can [sized-2].
    3. If the header of S exports exactly T, the value is sent `to_t`.
    4. Otherwise, if the header of T imports exactly S, the prototype T is sent `from_s` with the value [conversion-2].
    5. Otherwise the program is rejected. No second conversion is tried, and no ancestor's list [conversion-3].

    A receiver is never converted, and neither is the value of a `?=`.

    Background:
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - export := INTEGER, STRING_CONSTANT;
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Public
          - to_integer:INTEGER <- 250;
          - to_string_constant:STRING_CONSTANT <- "2.50";
          - to_character:CHARACTER <- '$';
        """

    Scenario: Exporting in an assignment
      Given the statements:
        """lisaac
        + cents:INTEGER;
        + label:STRING_CONSTANT;
        """
      Then these expressions have these values:
        | expression            | value |
        | cents := PRICE; cents | 250   |
        | label := PRICE; label | 2.50  |

    Scenario: Exporting an argument
      Then these expressions have these values:
        | expression | value |
        | 1 + PRICE  | 251   |

    Scenario: Exporting a result
      Given the slots:
        """lisaac
        - cost:INTEGER <- PRICE;
        """
      Then these expressions have these values:
        | expression | value |
        | cost       | 250   |

    Scenario: A to_ slot that the header does not list
      When I evaluate:
        """lisaac
        + sign:CHARACTER;
        sign := PRICE;
        sign.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "sign := PRICE"

    Scenario: A receiver is never converted
      When I evaluate "PRICE.factorial.println"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "factorial"

    Scenario: The slot that converts to a generic type spells out its arguments
      Given the prototype PAIR(A, B):
        """lisaac
        + right:B;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - export := PAIR(CHARACTER, INTEGER);
        Section Public
          - to_pair_of_character_and_integer:PAIR(CHARACTER, INTEGER) <- PAIR(CHARACTER, INTEGER);
        """
      When I evaluate "+ pair:PAIR(CHARACTER, INTEGER); pair := PRICE; pair.right.print"
      Then it prints "0"

    Scenario: An exported generic type stands for those type arguments alone
      Given a file "row.li":
        """lisaac
        Section Header
          + name := ROW;
          - export := ARRAY(INTEGER);
        Section Public
          - to_array_of_integer:ARRAY(INTEGER) <- ARRAY(INTEGER).create 1 to 3;
        """
      When I evaluate "+ items:ARRAY(CHARACTER); items := ROW; items.count.print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "items := ROW"
      But it is accepted with "items:ARRAY(INTEGER)" in place of "items:ARRAY(CHARACTER)"

    @extension
    Scenario: The exported type is a block's
      Given a file "order.li":
        """lisaac
        Section Header
          + name := ORDER;
          - export := {INTEGER};
        Section Public
          - to_block:{INTEGER} <- { 7 };
        """
      When I evaluate "+ action:{INTEGER}; action := ORDER; action.value.print"
      Then it prints "7"

    Scenario: An exported type does not stand for its descendant
      Given the prototype LEAF:
        """lisaac
        - size:INTEGER := 1;
        """
      And the prototype PAGE, a child of LEAF:
        """lisaac
        - number:INTEGER := 2;
        """
      And a file "tree.li":
        """lisaac
        Section Header
          + name := TREE;
          - export := LEAF;
        Section Public
          - to_leaf:LEAF <- PAGE;
        """
      When I evaluate "+ part:PAGE; part := TREE; part.size.print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "part := TREE"
      But it is accepted with "part:LEAF" in place of "part:PAGE"

    Scenario: A string constant converts to a new STRING, as in the classic library
      When I evaluate:
        """lisaac
        + text:STRING;
        text := "abc";
        text.add_last 'd';
        text.println;
        "abc".println;
        """
      Then it prints:
        """
        abcd
        abc
        """

    Scenario: The first of several values is not exported for them all
      When I evaluate "+ cents:INTEGER; cents := (PRICE, 1)"
      Then it is rejected with the semantic error VALUE_COUNT at "(PRICE, 1)"
      But it is accepted with "PRICE" in place of "(PRICE, 1)"

    @extension
    Scenario Outline: An exported type parameter stands for its argument alone, and not for <what>
      Given the prototype LEAF:
        """lisaac
        - size:INTEGER <- 1;
        """
      And the prototype PAGE, a child of LEAF:
        """lisaac
        - size:INTEGER <- 2;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := WRAPPER(E);
          - export := E;
        Section Public
          - to_e:E <- E;
        """
      When I evaluate "+ part:<wanted>; part := WRAPPER(<given>)"
      Then it is rejected with the semantic error TYPE_MISMATCH at "part :="

      Examples:
        | what | given | wanted |
        | an ancestor | PAGE | LEAF |
        | a descendant | LEAF | PAGE |

  @conversion-2 @manual-3.12.2
  Rule: An importing prototype is sent `from_…` with a value of the imported type

    Background:
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - import := INTEGER;
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Public
          + cents:INTEGER;
          - set amount:INTEGER :SELF <- ( cents := amount; Self );
          - from_integer euros:INTEGER :SELF <- clone.set (euros * 100);
        """

    Scenario: Importing in an assignment
      When I evaluate:
        """lisaac
        + price:PRICE;
        price := 3;
        price.cents.println;
        """
      Then it prints "300"

    Scenario: Importing an argument
      Given the slots:
        """lisaac
        - show price:PRICE <- price.cents.println;
        """
      When I evaluate "show (1 + 1)"
      Then it prints "200"

    Scenario: Importing the first value of a slot
      Given the slots:
        """lisaac
        - fee:PRICE := 5;
        """
      Then these expressions have these values:
        | expression | value |
        | fee.cents  | 500   |

    Scenario: Importing does not export
      When I evaluate:
        """lisaac
        + cents:INTEGER;
        cents := PRICE;
        cents.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "cents := PRICE"

    Scenario: A from_ slot may name its prototype instead of SELF
      Given the prototype:
        """lisaac
        Section Header
          + name := WEIGHT;
          - import := INTEGER;
        Section Public
          - grams:INTEGER;
          - from_integer kilos:INTEGER :WEIGHT <- ( grams := kilos * 1000; Self );
        """
      When I evaluate:
        """lisaac
        + weight:WEIGHT;
        weight := 2;
        weight.grams.println;
        """
      Then it prints "2000"

    Scenario: One value is not imported for two targets
      When I evaluate "+ price:PRICE; + count:INTEGER; (price, count) := 3"
      Then it is rejected with the semantic error VALUE_COUNT at ":= 3"
      But it is accepted with ":= (3, 4)" in place of ":= 3"

  @conversion-3 @manual-3.12.2
  Rule: Conversions are neither chained nor inherited

    Background:
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - export := INTEGER;
        Section Public
          - to_integer:INTEGER <- 250;
        """

    Scenario: Two conversions in a row
      Given the prototype:
        """lisaac
        Section Header
          + name := TICKET;
          - export := PRICE;
        Section Public
          - to_price:PRICE <- PRICE;
        """
      When I evaluate:
        """lisaac
        + cents:INTEGER;
        cents := TICKET;
        cents.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "cents := TICKET"

    Scenario: A child of an exporting prototype
      Given the prototype BARGAIN, a child of PRICE:
        """lisaac
        - discount:INTEGER := 10;
        """
      When I evaluate:
        """lisaac
        + cents:INTEGER;
        cents := BARGAIN;
        cents.println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "cents := BARGAIN"

  @conversion-4 @manual-3.12.1
  Rule: The converting message is bound like any other

    Scenario: A descendant in a variable of the exporting type
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - export := INTEGER;
        Section Public
          - to_integer:INTEGER <- 250;
        """
      And the prototype BARGAIN, a child of PRICE:
        """lisaac
        - to_integer:INTEGER <- 99;
        """
      When I evaluate:
        """lisaac
        + price:PRICE;
        + cents:INTEGER;
        price := BARGAIN;
        cents := price;
        cents.println;
        """
      Then it prints "99"

  @conversion-5 @manual-3.12.1 @manual-3.12.2
  Rule: A listed conversion needs its slot

    Scenario: An export with no to_ slot
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - export := INTEGER;
        Section Public
          - cents:INTEGER <- 250;
        """
      When I evaluate:
        """lisaac
        + cents:INTEGER;
        cents := PRICE;
        cents.println;
        """
      Then it is rejected with the semantic error BAD_CONVERSION

    Scenario: An import with no from_ slot
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - import := INTEGER;
        Section Public
          - cents:INTEGER <- 250;
        """
      When I evaluate:
        """lisaac
        + price:PRICE;
        price := 3;
        price.cents.println;
        """
      Then it is rejected with the semantic error BAD_CONVERSION

    Scenario Outline: A converting slot with <fault>
      Given the prototype:
        """lisaac
        Section Header
          + name := PRICE;
          - export := INTEGER;
          - import := INTEGER;
        Section Public
          <slot>
        """
      When I evaluate "+ cents:INTEGER; + price:PRICE; price := PRICE; <use>"
      Then it is rejected with the semantic error BAD_CONVERSION
      But it is accepted with "<mended>" in place of "<slot>"

      Examples:
        | fault                | use            | slot                                     | mended                                  |
        | an argument too many | cents := price | - to_integer n:INTEGER :INTEGER <- 1;    | - to_integer:INTEGER <- 1;              |
        | another result       | cents := price | - to_integer:{INTEGER; INTEGER} <- NULL; | - to_integer:INTEGER <- 1;              |
        | an argument too few  | price := cents | - from_integer:SELF <- Self;             | - from_integer n:INTEGER :SELF <- Self; |

    Scenario Outline: An export whose slot has <fault>
      Given a file "price.li":
        """lisaac
        Section Header
          + name := PRICE;
          - export := INTEGER;
        Section Public
          - <slot>;
        """
      When I evaluate "+ cents:INTEGER; cents := PRICE; cents.print"
      Then it is rejected with the semantic error BAD_CONVERSION
      But it is accepted with "to_integer:INTEGER <- 1" in place of "<slot>"

      Examples:
        | fault          | slot                               |
        | another result | to_integer:CHARACTER <- 'a'        |
        | an argument    | to_integer n:INTEGER :INTEGER <- n |

    Scenario Outline: An import whose slot has <fault>
      Given a file "price.li":
        """lisaac
        Section Header
          + name := PRICE;
          - import := INTEGER;
        Section Public
          - <slot>;
        """
      When I evaluate "+ price:PRICE; price := 3; (price = NULL).print"
      Then it is rejected with the semantic error BAD_CONVERSION
      But it is accepted with "from_integer n:INTEGER :SELF <- Self" in place of "<slot>"

      Examples:
        | fault            | slot                                   |
        | another result   | from_integer n:INTEGER :INTEGER <- n   |
        | another argument | from_integer c:CHARACTER :SELF <- Self |

    @extension
    Scenario: A converting slot may answer a descendant, and take an ancestor
      Given the prototype LEAF:
        """lisaac
        - size:INTEGER <- 1;
        """
      And the prototype PAGE, a child of LEAF:
        """lisaac
        - size:INTEGER <- 2;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := BOOK;
          - export := LEAF;
          - import := PAGE;
        Section Public
          - to_leaf:PAGE <- PAGE;
          - from_page first:LEAF :SELF <- ( first.size.print; Self );
        """
      When I evaluate "+ book:BOOK; + leaf:LEAF; book := PAGE; leaf := book; leaf.size.print"
      Then it prints "22"

  @conversion-6 @reference
  Rule: A value that both sides can convert is exported

    Scenario: An export and an import that both apply
      Given the prototype:
        """lisaac
        Section Header
          + name := INCH;
          - export := METRE;
        Section Public
          - to_metre:METRE <- ( "exported".println; METRE );
        """
      And the prototype:
        """lisaac
        Section Header
          + name := METRE;
          - import := INCH;
        Section Public
          - from_inch length:INCH :SELF <- ( "imported".println; Self );
        """
      When I evaluate:
        """lisaac
        + length:METRE;
        length := INCH;
        """
      Then it prints "exported"

  @conversion-7 @manual-3.12.3
  Rule: A prototype may import a list of values

    Scenario: A number and a text become one object
      Given the prototype:
        """lisaac
        Section Header
          + name := ITEM;
          - import := (INTEGER, STRING_CONSTANT);
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Public
          + count:INTEGER;
          - set new:INTEGER :ITEM <- ( count := new; Self );
          - from_integer_string_constant (n:INTEGER, text:STRING_CONSTANT) :ITEM <- clone.set (n + text.count);
        """
      When I evaluate:
        """lisaac
        + item:ITEM;
        item := (10, "abc");
        item.count.println;
        """
      Then it prints "13"
