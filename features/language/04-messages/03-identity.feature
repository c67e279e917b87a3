Feature: Identity and equality
  Two values are **identical** if they are the same object, which `=` and `!=` ask. These are the only operators that
  are not slots. `==` and
  `!==` are ordinary slots, with which a prototype says when two objects count as equal.

  @identity-1 @manual-3.7.2 @manual-5.1.3
  Rule: `=` is true of an object and itself alone, and `!=` is its opposite
    Any two values can be compared, whatever their types, and no message is sent. Two string constants with the same
    text are one object, but a STRING is never identical to a constant. Two values of an Expanded prototype are
    identical while all their `+` data slots are [expanded-8].

    Unspecified: whether a POINTER is identical to the object or the native array whose address it holds.

    Background:
      Given the prototype POINT:
        """lisaac
        + x:INTEGER;
        """

    Scenario: Two names for one object
      Given the statements:
        """lisaac
        + point, alias:POINT;
        point := POINT.clone;
        alias := point;
        """
      Then these expressions have these values:
        | expression     | value |
        | point = alias  | TRUE  |
        | point != alias | FALSE |

    Scenario: A clone is another object, even with the same contents
      Then these expressions have these values:
        | expression                 | value |
        | POINT.clone = POINT        | FALSE |
        | POINT.clone != POINT.clone | TRUE  |

    Scenario: A prototype's name always means the same object
      Then these expressions have these values:
        | expression    | value |
        | POINT = POINT | TRUE  |

    Scenario: The prototype that is built is the receiver of main
      Then these expressions have these values:
        | expression  | value |
        | Self = MAIN | TRUE  |

    Scenario: Two string constants with the same text are one object
      Then these expressions have these values:
        | expression      | value |
        | "same" = "same" | TRUE  |

    Scenario: NULL is only itself, on either side
      Given the statements:
        """lisaac
        + point:POINT;
        """
      Then these expressions have these values:
        | expression     | value |
        | point = NULL   | TRUE  |
        | NULL = point   | TRUE  |
        | point != POINT | TRUE  |

    Scenario Outline: An operand of `=` that is <what>
      When I evaluate "(<comparison>).print"
      Then it is rejected with the semantic error VALUE_COUNT at ".print"
      But it is accepted with "1 = 1" in place of "<comparison>"

      Examples:
        | what                     | comparison |
        | no value, on the left    | () = 1     |
        | no value, on the right   | 1 = ()     |
        | two values, on the right | 1 = (1, 2) |
        | no value, on both sides | () = () |

    Scenario: An object that is named is not NULL, on either side
      Then these expressions have these values:
        | expression   | value |
        | NULL = Self  | FALSE |
        | NULL != MAIN | TRUE  |

    @extension
    Scenario: A native array is neither a number nor an object
      Given the statements:
        """lisaac
        + items:NATIVE_ARRAY(INTEGER);
        + one:INTEGER;
        items := NATIVE_ARRAY(INTEGER).create 1;
        """
      Then these expressions have these values:
        | expression | value |
        | items = one | FALSE |
        | Self = items | FALSE |

    @extension
    Scenario: An Expanded variable is not another object that has the same data
      Given the prototype CELL:
        """lisaac
        + content:INTEGER;
        """
      When I evaluate "+ own:Expanded CELL; + other:CELL; other := CELL.clone; (own = other).print; (other = own).print"
      Then it prints "FALSEFALSE"

  @identity-2 @manual-4.2 @reference
  Rule: Numbers, characters and booleans are identical when their values are the same
    Integers of different sizes are compared by value. A character counts as its code, from -128 to 127, TRUE as 1 and
    FALSE as 0. If one side is a constant and both have at least 32 bits, the constant first takes the type of the other
    side [sized-2]. An INTEGER is compared with a real as a real.

    Scenario: Comparing simple values
      Then these expressions have these values:
        | expression     | value |
        | 1 + 1 = 2      | TRUE  |
        | 'a' != 'b'     | TRUE  |
        | (1 < 2) = TRUE | TRUE  |

    Scenario: A number is never a text
      Then these expressions have these values:
        | expression | value |
        | 1 = "1"    | FALSE |

    Scenario: A character is identical to its code
      Given the statements:
        """lisaac
        + letter:CHARACTER;
        + code:INTEGER;
        letter := 'a';
        code := 97;
        """
      Then these expressions have these values:
        | expression    | value |
        | letter = 97   | TRUE  |
        | code = letter | TRUE  |
        | letter = 98   | FALSE |

    Scenario: The character read at the end of the input is identical to -1
      Given the standard input ""
      Then these expressions have these values:
        | expression             | value |
        | IO.read_character = -1 | TRUE  |

    Scenario: A boolean is identical to 1 or 0
      Then these expressions have these values:
        | expression | value |
        | TRUE = 1   | TRUE  |
        | FALSE = 1  | FALSE |

    Scenario: A byte is not identical to a constant that only has the same bits
      Given the statements:
        """lisaac
        + byte:UINTEGER_8;
        byte := 255;
        """
      Then these expressions have these values:
        | expression | value |
        | byte = -1  | FALSE |

    Scenario: An INTEGER is compared with a real as a real
      When I evaluate:
        """lisaac
        + half, two:REAL_32;
        + whole:INTEGER;
        (half, two, whole) := (2.5, 2.0, 2);
        (half = whole).print;
        (two = whole).print;
        """
      Then it prints "FALSETRUE"

    Scenario: A constant on the left takes the type of a 32-bit value on the right
      Given the statements:
        """lisaac
        + word:UINTEGER_32;
        word := 0FFFFFFFFh;
        """
      Then these expressions have these values:
        | expression  | value |
        | -1 = word   | TRUE  |
        | (-1) = word | TRUE  |
        | word = (-1) | TRUE  |

    Scenario: Two constants of different types
      Then these expressions have these values:
        | expression             | value |
        | 705032704 = 5000000000 | FALSE |
        | 5000000000 = 705032704 | FALSE |
        | 1 = 1.0                | TRUE  |
        | 1.5 = 1                | FALSE |

    Scenario: A signed and an unsigned variable are compared by value
      Given the statements:
        """lisaac
        + signed:INTEGER;
        + word:UINTEGER_32;
        signed := -1;
        word := 0FFFFFFFFh;
        """
      Then these expressions have these values:
        | expression    | value |
        | signed = word | FALSE |
        | word = signed | FALSE |

    @extension
    Scenario: A real is never a character
      Given the statements:
        """lisaac
        + real:REAL_64;
        real := 97;
        """
      Then these expressions have these values:
        | expression | value |
        | real = 'a' | FALSE |
        | 'a' = real | FALSE |

    Scenario: A real constant is rounded like the REAL_32 that it is compared with
      Given the statements:
        """lisaac
        + real:REAL_32;
        real := 0.1;
        """
      Then these expressions have these values:
        | expression   | value |
        | 0.1 = real   | TRUE  |
        | real = (0.1) | TRUE  |

    Scenario: A constant on the left is not cut down to the size of a byte
      When I evaluate "+ byte:UINTEGER_8; byte := 255; (-1 = byte).print"
      Then it prints "FALSE"

    Scenario: An INTEGER on the left of a real is compared as a real too
      When I evaluate "+ two:REAL_32; + whole:INTEGER; (two, whole) := (2.0, 2); (whole = two).print"
      Then it prints "TRUE"

    @extension
    Scenario: A constant on the left that does not fit the variable on the right
      When I evaluate "+ count:INTEGER; (5000000000 = count).print"
      Then it is rejected with the semantic error CONSTANT_RANGE at "5000000000"

    @extension
    Scenario: A value of a C type of one's own is not the integer that has its bits
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded WORD;
          - type := `int`;
        Section Public
          - of number:INTEGER :WORD <- `13`;
        """
      And the statements:
        """lisaac
        + number:INTEGER;
        number := 5;
        """
      Then these expressions have these values:
        | expression         | value |
        | WORD.of 5 = number | FALSE |
        | number = WORD.of 5 | FALSE |

  @identity-3 @manual-3.7.2
  Rule: `=` and `!=` group to the right, with priority 50

    Scenario: A comparison binds before identity
      Then these expressions have these values:
        | expression   | value |
        | TRUE = 1 < 2 | TRUE  |

    Scenario: A chain of identities
      Then these expressions have these values:
        | expression   | value |
        | TRUE = 3 = 3 | TRUE  |

    Scenario: An addition binds before `!=`
      Then these expressions have these values:
        | expression | value |
        | 3 != 1 + 2 | FALSE |

    Scenario: Priority 50 lies between 49 and 51
      Given the slots:
        """lisaac
        - Self:SELF '<<' Left 51 other:MAIN :MAIN <- ( "tight ".print; Self );
        - Self:SELF '>>' Left 50 other:BOOLEAN :BOOLEAN <- ( "same ".print; other );
        - Self:SELF '<>' Left 49 other:BOOLEAN :BOOLEAN <- ( "loose ".print; other );
        - Self:SELF '><' Left 50 other:MAIN :MAIN <- ( "equal ".print; Self );
        """
      When I evaluate:
        """lisaac
        (Self = Self << Self).print;
        (Self <> Self = Self).print;
        (Self >< Self = Self).print;
        (Self = Self >< Self).print;
        """
      Then it prints "tight TRUEloose TRUEequal TRUEequal TRUE"

  @identity-4 @manual-3.7.2
  Rule: `=` cannot be declared as a slot

    Scenario: Declaring the identity operator
      Given the prototype POINT:
        """lisaac
        - Self:SELF '=' other:POINT :BOOLEAN <- TRUE;
        """
      When I evaluate "(POINT = POINT).println"
      Then it is rejected with the syntax error UNEXPECTED_TOKEN at "'='"

  @identity-5 @manual-5.1.3 @manual-4.1
  Rule: `==` compares contents, as each prototype defines it

    Scenario: Two strings with the same characters
      Given the statements:
        """lisaac
        + one, two:STRING;
        one := STRING.create_from_string "ab";
        two := STRING.create_from_string "ab";
        """
      Then these expressions have these values:
        | expression | value |
        | one == two | TRUE  |
        | one = two  | FALSE |

    Scenario: A prototype's own equality
      Given the prototype:
        """lisaac
        Section Header
          + name := COIN;
        Section Public
          + worth:INTEGER := 5;
          - Self:SELF '==' Right 60 amount:INTEGER :BOOLEAN <- worth = amount;
        """
      Then these expressions have these values:
        | expression | value |
        | COIN == 5  | TRUE  |
        | COIN == 6  | FALSE |

  @identity-6 @extension
  Rule: Each evaluation of a block's text makes one block, which is identical to itself and to no other

    Scenario: A block is itself under every name
      Given the statements:
        """lisaac
        + one, two:{};
        one := { "a".print; };
        two := one;
        """
      Then these expressions have these values:
        | expression | value |
        | one = two  | TRUE  |

    Scenario: Two evaluations of one text that uses a variable
      Given the slots:
        """lisaac
        - giving number:INTEGER :{INTEGER} <- { number };
        """
      Then these expressions have these values:
        | expression              | value |
        | (giving 1) = (giving 1) | FALSE |

    Scenario: A block that is written as an argument, and then stored
      Given the slots:
        """lisaac
        - handler:{};
        - install action:{} :BOOLEAN <- ( handler := action; handler = action );
        """
      Then these expressions have these values:
        | expression             | value |
        | install { "a".print; } | TRUE  |

    Scenario: Two evaluations of one text that uses no variable
      Given the slots:
        """lisaac
        - giving:{INTEGER} <- { 1 };
        """
      Then these expressions have these values:
        | expression      | value |
        | giving = giving | FALSE |

    Scenario: Two texts make two blocks, and neither is NULL
      Given the slots:
        """lisaac
        - is_own action:{} :BOOLEAN <- action = action;
        """
      Then these expressions have these values:
        | expression          | value |
        | { 1 } = { 1 }       | FALSE |
        | { 1 } = NULL        | FALSE |
        | NULL = { 1 }        | FALSE |
        | is_own { 1.print; } | TRUE  |

  @identity-7 @reference
  Rule: Two lists of as many values are identical if each value is identical to its fellow
    Both lists are evaluated whole before any value is compared. Lists of different lengths cannot be compared.

    Scenario: Comparing two pairs
      Then these expressions have these values:
        | expression                     | value      |
        | (1, 'a') = (1, 'a')            | TRUE       |
        | (1, 'a') = (1, 'b')            | FALSE      |
        | (1, 'a') != (2, 'a')           | TRUE       |
        | (1, 'a') != (1, 'a')           | FALSE      |
        | (1, 2) = (3, "last ".print; 2) | last FALSE |

    Scenario: The left list is evaluated first
      When I evaluate '((1, "left ".print; 2) = (1, "right ".print; 2)).print'
      Then it prints "left right TRUE"

  @identity-8 @reference @quirk
  Rule: Compared with a reference, the constant 0 is NULL

    Scenario: A reference before and after it is assigned
      Given the statements:
        """lisaac
        + object:OBJECT;
        """
      Then these expressions have these values:
        | expression                   | value |
        | object = 0                   | TRUE  |
        | object := OBJECT; object = 0 | FALSE |

    @extension
    Scenario: The constant on the left
      When I evaluate "+ object:OBJECT; (0 = object).print"
      Then it prints "TRUE"

    @extension
    Scenario: No other zero is NULL
      Then these expressions have these values:
        | expression | value |
        | '\\0\\' = NULL | FALSE |
        | NULL = FALSE | FALSE |

    @extension
    Scenario: The null POINTER is NULL, on either side
      Given the statements:
        """lisaac
        + place:POINTER;
        """
      Then these expressions have these values:
        | expression | value |
        | NULL = place | TRUE |
        | place = NULL | TRUE |

    @extension
    Scenario: Parentheses make no difference, and no other constant is NULL
      Given the statements:
        """lisaac
        + object:OBJECT;
        """
      Then these expressions have these values:
        | expression | value |
        | object = (0) | TRUE |
        | object = 1 | FALSE |
