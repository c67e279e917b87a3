Feature: Reading a string
  ABSTRACT_STRING has the slots that read. Its descendants are STRING_CONSTANT, the type of literals, and STRING,
  which can change.

  @string-read-1 @manual-4.7 @library-ABSTRACT_STRING
  Rule: The characters of a string have the indexes from 1 to `count`
    An index must be one of those, and `first` and `last` must have a character to answer. `@` is `item`, and
    `item_code` the code of that character.

    Scenario: Bounds and items
      Then these expressions have these values:
        | expression          | value |
        | "abc".count         | 3     |
        | "abc".lower         | 1     |
        | "abc".upper         | 3     |
        | "abc".capacity      | 3     |
        | "abc".item 1        | a     |
        | "abc" @ 3           | c     |
        | "abc".item_code 2   | 98    |
        | "abc".first         | a     |
        | "abc".last          | c     |
        | "abc".valid_index 0 | FALSE |
        | "abc".valid_index 3 | TRUE  |
        | "abc".valid_index 4 | FALSE |
        | "abc".is_empty      | FALSE |

    Scenario: The empty string
      Then these expressions have these values:
        | expression       | value |
        | "".count         | 0     |
        | "".upper         | 0     |
        | "".is_empty      | TRUE  |
        | "".valid_index 1 | FALSE |

    @checks
    Scenario Outline: An index out of bounds: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call              |
        | "abc".item 0      |
        | "abc".item 4      |
        | "abc" @ 4         |
        | "abc".item_code 4 |
        | "".last           |
        | "".first          |

  @string-read-2 @library-ABSTRACT_STRING
  Rule: A null character is a character like any other

    Scenario: Counting and comparing past a null character
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_filled ('\0', 2);
        text.add_last 'z';
        """
      Then these expressions have these values:
        | expression        | value |
        | text.count        | 3     |
        | text.index_of 'z' | 3     |
        | text ~= ""        | FALSE |

  @string-read-3 @library-ABSTRACT_STRING
  Rule: `get_new_iterator` walks the characters

    Scenario: Walking a string
      When I evaluate '"abc".get_new_iterator.iterate_v { c:CHARACTER; c.to_upper.print; };'
      Then it prints "ABC"

  @string-read-4 @library-ABSTRACT_STRING
  Rule: `print` writes the characters, and `println` a line feed after them
    `fast_print` is another name for `print`, and `printline` for `println`.

    Scenario: The ways to print
      When I evaluate '"a".print; "b".println; "c".printline; "".println; "d".print;'
      Then it prints:
        """
        ab
        c

        d
        """

    Scenario: fast_print is print
      When I evaluate '"quick".fast_print'
      Then it prints "quick"

  @string-read-5 @manual-4.7 @library-ABSTRACT_STRING
  Rule: `==`, `~=` and `same_string` compare characters, whatever the prototypes
    The counts must agree, and case matters. `==` also takes any other object, and is then FALSE, while `=` asks whether
    two strings are one object.

    Scenario: Equal and different texts
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "abc";
        """
      Then these expressions have these values:
        | expression                              | value |
        | text == "abc"                           | TRUE  |
        | "abc" == text                           | TRUE  |
        | text = text.twin                        | FALSE |
        | text ~= "abd"                           | FALSE |
        | text ~= "ab"                            | FALSE |
        | text ~= "ABC"                           | FALSE |
        | text.same_string "abc"                  | TRUE  |
        | "" ~= STRING.create 9                   | TRUE  |
        | text.hash_code = "abc".hash_code        | TRUE  |
        | "a long text that wraps".hash_code >= 0 | TRUE  |

    Scenario: A string is not equal to another kind of object
      Then these expressions have these values:
        | expression      | value |
        | "abc" == OBJECT | FALSE |

  @string-read-10 @library-ABSTRACT_STRING
  Rule: `hash_code` is never negative, and is the same for strings that have the same characters

    @extension
    Scenario: Hash codes depend on each character and on their order
      Then these expressions have these values:
        | expression                      | value |
        | "ab".hash_code = "ba".hash_code | FALSE |
        | "ab".hash_code = "ac".hash_code | FALSE |
        | "ab".hash_code = "cb".hash_code | FALSE |

    Scenario: Equal strings have one hash code, whatever was cut from their ends
      Given the slots:
        """lisaac
        - cut:STRING <- ( + text:STRING; text := "abc".to_string; text.remove_last 1; text );
        """
      Then these expressions have these values:
        | expression                     | value |
        | cut.hash_code = "ab".hash_code | TRUE  |

  @string-read-6 @manual-4.7 @library-ABSTRACT_STRING
  Rule: `same_as` compares the characters of two strings of one count, and ignores the case of letters

    Scenario: Texts that differ in case, or in more
      Then these expressions have these values:
        | expression              | value |
        | "Hello".same_as "hELLO" | TRUE  |
        | "Hello".same_as "Hella" | FALSE |
        | "Hello".same_as "Hell"  | FALSE |

    Scenario: Texts that differ in their first letter
      Then these expressions have these values:
        | expression              | value |
        | "Hello".same_as "Jello" | FALSE |

  @string-read-7 @library-ABSTRACT_STRING
  Rule: Strings are ordered by their first different character, and a prefix comes first
    Characters are compared by their codes [character-2], so capitals come before small letters. `~<` and `~>` are other
    names for `<` and `>`, and `compare` answers -1, 0 or 1. `first_difference_index` is the first index at which the
    two differ or one has ended, which for equal strings is `count + 1`.

    Scenario: Comparing constants
      Then these expressions have these values:
        | expression                         | value |
        | "abc" < "abd"                      | TRUE  |
        | "ab" < "abc"                       | TRUE  |
        | "abc" < "abc"                      | FALSE |
        | "Z" < "a"                          | TRUE  |
        | "" < "a"                           | TRUE  |
        | "b" > "abc"                        | TRUE  |
        | "abc" >= "b"                       | FALSE |
        | "abc" ~< "b"                       | TRUE  |
        | "abc" ~> "b"                       | FALSE |
        | "abc".first_difference_index "abx" | 3     |
        | "ab".first_difference_index "abc"  | 3     |
        | "ab".first_difference_index "ab"   | 3     |
        | "ab" ~> "ab"                       | FALSE |

    Scenario: compare answers -1, 0 or 1
      Then these expressions have these values:
        | expression          | value |
        | "abc".compare "abz" | -1    |
        | "abc".compare "abc" | 0     |
        | "abc".compare "ab"  | 1     |

    Scenario: Comparing a constant with a STRING
      Then these expressions have these values:
        | expression               | value |
        | "abc" <= "abc"           | TRUE  |
        | "abc" < "abd".to_string  | TRUE  |
        | "abd".to_string <= "abc" | FALSE |

    Scenario: Equal strings are neither before nor after each other
      Then these expressions have these values:
        | expression       | value |
        | "pear" < "pear"  | FALSE |
        | "pear" > "pear"  | FALSE |
        | "pear" <= "pear" | TRUE  |
        | "pear" >= "pear" | TRUE  |

  @string-read-8 @library-ABSTRACT_STRING
  Rule: `!<` is `<` on the two strings read from their ends

    Scenario: Comparing endings
      Then these expressions have these values:
        | expression   | value |
        | "za" !< "ab" | TRUE  |
        | "ab" !< "za" | FALSE |
        | "b" !< "ab"  | TRUE  |
        | "ab" !< "ab" | FALSE |
        | "ab" !< "b"  | FALSE |

  @string-read-9 @library-ABSTRACT_STRING
  Rule: Every `when` that matches runs its block, but only the first `case` that does
    Both compare characters, as `~=` does. `case_if` takes a block for its test, and `case_else` runs if no case of the
    chain has.

    Scenario: A chain of when
      When I evaluate:
        """lisaac
        "b".when "a" then { "1".print; }.when "b" then { "2".print; }.when "a" or "b" then { "3".print; };
        """
      Then it prints "23"

    Scenario: A chain of case
      Given the slots:
        """lisaac
        - classify word:ABSTRACT_STRING <-
        word
        .case "if" then { "keyword ".print; }
        .case_if {word.count = 2} then { "short ".print; }
        .case_else { "other ".print; };
        """
      When I evaluate 'classify "if"; classify "of"; classify "word";'
      Then it prints "keyword short other "

    Scenario: A when with two values matches the first, or neither
      When I evaluate:
        """lisaac
        "a".when "a" or "b" then { "first".print; }.when "b" or "c" then { "neither".print; };
        """
      Then it prints "first"
