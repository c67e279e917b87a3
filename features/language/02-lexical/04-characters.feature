Feature: Characters and strings
  A character stands between single quotes and a string between double quotes. An **escape** starts with a backslash,
  and is a way to write a character that cannot stand for itself. `code` answers a character's number, and `count` a string's
  length.

  @quoted-1 @manual-3.2.1
  Rule: A character literal holds exactly one character

    Scenario: A letter, a space and a double quote
      Then these expressions have these values:
        | expression | value |
        | 'a'        | a     |
        | ' '.code   | 32    |
        | '"'.code   | 34    |

    Scenario: Two characters between single quotes
      When I evaluate "'ab'.println"
      Then it is rejected with the lexical error BAD_CHARACTER_LITERAL at "'ab'"

    Scenario: Nothing between single quotes
      When I evaluate "''.println"
      Then it is rejected with the lexical error BAD_CHARACTER_LITERAL at "''"

    Scenario: A character that is never closed
      When I evaluate "'a.print"
      Then it is rejected with the lexical error BAD_CHARACTER_LITERAL at "'a"
      But it is accepted with "'a'" in place of "'a"

    Scenario: A character literal that the end of its line cuts
      When I evaluate:
        """lisaac
        + letter:CHARACTER;
        letter := 'a
        ;
        letter.print;
        """
      Then it is rejected with the lexical error BAD_CHARACTER_LITERAL at "letter := 'a"
      But it is accepted with "'a'" in place of "'a"

  @quoted-2 @manual-3.2.1
  Rule: A backslash and a letter stand for a control character
    These are `\a` (code 7), `\b` (8), `\t` (9), `\n` (10), `\v` (11), `\f` (12) and `\r` (13). `\0` is the character of
    code zero. Any other letter is an error.

    Scenario: The seven letters
      Then these expressions have these values:
        | expression | value |
        | '\\a'.code | 7     |
        | '\\b'.code | 8     |
        | '\\t'.code | 9     |
        | '\\n'.code | 10    |
        | '\\v'.code | 11    |
        | '\\f'.code | 12    |
        | '\\r'.code | 13    |

    Scenario: The character of code zero
      Then these expressions have these values:
        | expression | value |
        | '\\0'.code | 0     |

    Scenario: A line break inside a string
      When I evaluate '"one\ntwo".println'
      Then it prints:
        """
        one
        two
        """

    Scenario: An escape counts as one character
      Then these expressions have these values:
        | expression    | value |
        | "a\\tb".count | 3     |

    Scenario: A letter that is no escape
      When I evaluate '"\q".println'
      Then it is rejected with the lexical error BAD_ESCAPE at "\q"

  @quoted-3 @manual-3.2.1
  Rule: A backslash before a quote, a question mark or a backslash stands for that character

    Scenario: Escaped punctuation in characters
      When I evaluate:
        """lisaac
        '\''.print;
        '\"'.print;
        '\?'.print;
        '\\'.print;
        """
      Then it prints:
        """
        '"?\
        """

    Scenario: Escaped punctuation in a string
      When I evaluate:
        """lisaac
        "say \"hi\" \\ bye".println
        """
      Then it prints:
        """
        say "hi" \ bye
        """

    Scenario: A single quote needs no escape in a string
      Then these expressions have these values:
        | expression | value |
        | "it's"     | it's  |

  @quoted-4 @manual-3.2.1
  Rule: An integer between two backslashes stands for the character of that code

    Scenario: A code in each base
      Then these expressions have these values:
        | expression     | value |
        | '\\65\\'       | A     |
        | '\\65d\\'      | A     |
        | '\\4Ah\\'      | J     |
        | '\\101o\\'     | A     |
        | '\\1000010b\\' | B     |

    Scenario: A code inside a string is one character
      Then these expressions have these values:
        | expression       | value |
        | "a\\66\\c".count | 3     |
        | "a\\66\\c"       | aBc   |

    Scenario: A digit after a code is a character of its own
      Then these expressions have these values:
        | expression      | value |
        | "\\9\\1".item 2 | 1     |

    Scenario: A code above 255
      When I evaluate:
        """lisaac
        '\256\'.println
        """
      Then it is rejected with the lexical error BAD_ESCAPE at "256"

    Scenario: A code without its second backslash
      When I evaluate '"\65 z".print'
      Then it is rejected with the lexical error BAD_ESCAPE at "65"
      But it is accepted with "65\ z" in place of "65 z"

    Scenario: The greatest code
      Then these expressions have these values:
        | expression              | value |
        | '\\255\\'.to_uinteger_8 | 255   |

    @extension
    Scenario: The code zero, closed before an ordinary letter
      Then these expressions have these values:
        | expression     | value |
        | "\\0\\x".count | 2     |
        | "\\0\\x".last  | x     |

    Scenario: The code zero before another escape needs no second backslash of its own
      When I evaluate:
        """lisaac
        "\0\n".last.code.print;
        """
      Then it prints "10"

  @quoted-5 @manual-3.2.1
  Rule: A string is cut by a backslash at the end of a line, and goes on after the next backslash

    Scenario: A string on two lines
      When I evaluate:
        """lisaac
        "one, \
            \two".println;
        """
      Then it prints "one, two"

    Scenario: A string that is never closed
      When I evaluate:
        """lisaac
        "no end.println;
        """
      Then it is rejected with the lexical error UNTERMINATED at "no end"

    Scenario: A cut string that goes on without a backslash
      When I evaluate '"one\ two".print'
      Then it is rejected with the lexical error BAD_ESCAPE at "two"
      But it is accepted with " \two" in place of " two"

    Scenario: A file that ends inside a string
      Given a file "note.li":
        """lisaac
        Section Header
          + name := NOTE;
        Section Public
          - main <- "no end
        """
      When I run text=$(cat note.li); printf %s "$text" > note.li
      And I compile note.li
      Then it is rejected with the lexical error UNTERMINATED at "no end"
      But it is accepted with 'no end".print;' in place of "no end"

    Scenario: A string that is closed only on the next line
      When I evaluate:
        """lisaac
        "one
        // two".print;
        """
      Then it is rejected with the lexical error UNTERMINATED at "one"
      But it is accepted with '"one".print;' in place of '"one'

  @quoted-6 @manual-4.7 @reference
  Rule: A string has one character for each byte or escape between its quotes, and no end mark
    So `""` has none, and a character of code zero counts like any other. `%`, `??` and other text that means something
    to C mean nothing here. The type is STRING_CONSTANT, whose first index is 1, and which cannot be changed.

    Scenario: The empty string
      Then these expressions have these values:
        | expression | value |
        | "".count   | 0     |

    Scenario: Text that means something to C
      Then these expressions have these values:
        | expression | value    |
        | "100%d %s" | 100%d %s |
        | "what??!"  | what??!  |
        | "*/ @x"    | */ @x    |

    Scenario: A zero character does not end a string
      Then these expressions have these values:
        | expression    | value |
        | "a\\0z".count | 3     |

  @quoted-7 @reference
  Rule: A string holds the bytes of the source file, whatever their encoding
    A character is one byte, so a letter that the file spells with two bytes counts twice. The exception is a file in
    UTF-16, whose strings hold UTF-8.

    Scenario: An accent saved as UTF-8
      Then these expressions have these values:
        | expression | value |
        | "é".count  | 2     |
        | "café"     | café  |

    Scenario: An accent saved as Latin-1
      Given a file "typed.txt":
        """lisaac
        Section Header
          + name := ACCENT;
        Section Public
          - main <- ( "é".count.println; "é".first.to_uinteger_8.println; );
        """
      When I run iconv -f UTF-8 -t ISO-8859-1 typed.txt > accent.li
      And I compile accent.li
      And I run ./accent
      Then it prints:
        """
        1
        233
        """

    @extension
    Scenario: An accent saved as UTF-16
      Given a file "typed.txt":
        """lisaac
        Section Header
          + name := ACCENT;
        Section Public
          - main <- ( "é".count.print; "é".println; );
        """
      When I run iconv -f UTF-8 -t UTF-16 typed.txt > accent.li
      And I compile accent.li
      And I run ./accent
      Then it prints "2é"

    Scenario: A letter of two bytes is no character literal
      When I evaluate "'é'.println"
      Then it is rejected with the lexical error BAD_CHARACTER_LITERAL at "'é'"
