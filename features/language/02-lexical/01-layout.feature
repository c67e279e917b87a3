Feature: Spaces and comments
  A source is read as a series of **tokens**: names, numbers, characters, strings, operators and punctuation. What stands
  between the tokens has no meaning.

  @layout-1 @reference
  Rule: Spaces and line breaks only separate tokens

    Scenario: A statement spread over several lines
      When I evaluate:
        """lisaac
        (1
           +
         2)
        .
        println
        """
      Then it prints "3"

    Scenario: A whole prototype on one line
      Given a file "tiny.li":
        """lisaac
        Section Header+name:=TINY;Section Public-main<-(1+2).println;
        """
      When I build and run TINY
      Then it prints "3"

  @layout-2 @reference
  Rule: A comment runs from `//` to the end of the line
    The marks `//` and `/*` start a comment wherever a token could start, and also in the middle of a run of operator
    characters.

    Scenario: The rest of the line is ignored
      When I evaluate:
        """lisaac
        "kept".println; // "dropped".println;
        "next".println;
        """
      Then it prints:
        """
        kept
        next
        """

    Scenario: Quotes in a line comment open nothing
      When I evaluate:
        """lisaac
        // it's an "open quote
        "after".println;
        """
      Then it prints "after"

    Scenario: A line comment opens no long comment
      When I evaluate:
        """lisaac
        // not the start of /* anything
        "after".println;
        """
      Then it prints "after"

    Scenario: A comment may come before the header
      Given the prototype:
        """lisaac
        // Says hello.
        Section Header
          + name := HELLO;
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it prints "hello"

    @extension
    Scenario: A comment straight after an operator
      When I evaluate:
        """lisaac
        (5 -// less
        2).print
        """
      Then it prints "3"

  @layout-3 @reference
  Rule: A comment between `/*` and `*/` may span lines and hold other such comments

    Scenario: A comment inside an expression
      Then these expressions have these values:
        | expression        | value |
        | 1 /* + 100 */ + 2 | 3     |

    Scenario: A comment of several lines
      When I evaluate:
        """lisaac
        /* "one".println;
           "two".println; */
        "three".println;
        """
      Then it prints "three"

    Scenario: Comments nest
      When I evaluate:
        """lisaac
        /* outer /* inner */ "still a comment".println; */
        "after".println;
        """
      Then it prints "after"

    Scenario: A comment that is never closed
      When I evaluate:
        """lisaac
        "before".println;
        /* no end
        """
      Then it is rejected with the lexical error UNTERMINATED at "/* no end"
      But it is accepted with "/* an end */ 1" in place of "/* no end"

    Scenario: Two comments in one file
      When I evaluate "/* one */ 1.print; /* two */ 2.print"
      Then it prints "12"

  @layout-4 @manual-3.2.1
  Rule: Comment marks inside a string are ordinary text

    Scenario: Slashes and stars between quotes
      Then these expressions have these values:
        | expression    | value       |
        | "a // b"      | a // b      |
        | "a /* b */ c" | a /* b */ c |

  @layout-5 @manual-3.2.1
  Rule: A character that belongs to no token is an error, unless the file is well formed without it [layout-9]

    Scenario: A section sign in the code
      When I evaluate "(1 § 2).println"
      Then it is rejected with the lexical error BAD_CHARACTER at "§"

    Scenario: Any character may stand in a comment
      When I evaluate:
        """lisaac
        // § déjà vu
        "read".println;
        """
      Then it prints "read"

  @layout-6 @extension
  Rule: A line may be of any length, and a file of any number of lines

    Scenario: A line of more than 255 columns
      Given a file "write.sh":
        """
        printf 'Section Header + name := WIDE; Section Public - main <- %300s "wide".println;\n' "" > wide.li
        """
      When I run sh write.sh
      And I build and run WIDE
      Then it prints "wide"

    Scenario: A file of more than 32,767 lines
      Given a file "write.sh":
        """
        { yes '' | head -n 33000; echo 'Section Header + name := TALL; Section Public - main <- "tall".println;'; } > tall.li
        """
      When I run sh write.sh
      And I build and run TALL
      Then it prints "tall"

  @layout-7 @reference
  Rule: Tabs and CRLF line ends separate tokens like any other space

    Scenario: A file saved with tabs and carriage returns
      Given a file "write.sh":
        """
        printf 'Section Header\r\n\t+ name := DOS; // note\r\nSection Public\r\n\t- main <- 1.println;\r\n' > dos.li
        """
      When I run sh write.sh
      And I build and run DOS
      Then it prints "1"

  @layout-8 @reference
  Rule: A no-break space, or another character that cannot be seen, separates tokens, with a warning

    Scenario Outline: Between tokens: <what>
      Given a file "write.sh":
        """
        printf 'Section Header + name := HELLO; Section Public - main <-<bytes>"hello".print;\n' > hello.li
        """
      When I run sh write.sh
      And I build and run HELLO
      Then it is accepted with the warning ODD_SPACE
      And it prints "hello"

      Examples:
        | what                        | bytes        |
        | a no-break space in UTF-8   | \302\240     |
        | a no-break space in Latin-1 | \240         |
        | a space of no width         | \342\200\213 |
        | the end-of-file mark of DOS | \032         |

  @layout-9 @reference
  Rule: In a file that is otherwise well formed, a character outside ASCII is taken for a space, with a warning
    Curly quotes and dashes are not, since a straight quote or a minus was meant.

    Scenario: An arrow between two statements
      When I evaluate "1.print; → 2.print"
      Then it is accepted with the warning STRAY_CHARACTER at "→"
      And it prints "12"

    @extension
    Scenario Outline: <what> is not taken for a space
      When I evaluate "(<sign>3).print"
      Then it is rejected with the lexical error BAD_CHARACTER at "<sign>"
      But it is accepted with "-" in place of "<sign>"

      Examples:
        | what | sign |
        | A dash | – |
        | A curly quote | “ |

  @layout-10 @reference
  Rule: In a file that is otherwise well formed, words that run together are read apart, with a warning
    A small name ends at a capital, a decimal number at a small letter, and a reserved word at its last letter.

    Scenario Outline: <words>
      Given the slots:
        """lisaac
        - show object:OBJECT <- 3.print;
        - add a:INTEGER and b:INTEGER <- (a + b).print;
        """
      When I evaluate "<code>"
      Then it is accepted with the warning MISSING_SPACE at "<code>"
      And it prints "3"

      Examples:
        | words                                           | code       |
        | A keyword and its argument                      | showSelf   |
        | A number and a keyword that starts like a digit | add 1and 2 |

    Scenario: A side and its priority
      Given the slots:
        """lisaac
        - Self:SELF '+' Left90 n:INTEGER :INTEGER <- n + 1;
        """
      When I evaluate "(Self + 1 - 5).print"
      Then it is accepted with the warning MISSING_SPACE at "Left90"
      And it prints "-3"
