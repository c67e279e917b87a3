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

  @layout-4 @manual-3.2.1
  Rule: Comment marks inside a string are ordinary text

    Scenario: Slashes and stars between quotes
      Then these expressions have these values:
        | expression    | value       |
        | "a // b"      | a // b      |
        | "a /* b */ c" | a /* b */ c |

  @layout-5 @manual-3.2.1
  Rule: A character that belongs to no token is an error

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
  Rule: A line may be of any length

    Scenario: A line of more than 255 columns
      Given a file "write.sh":
        """
        printf 'Section Header + name := WIDE; Section Public - main <- %300s "wide".println;\n' "" > wide.li
        """
      When I run sh write.sh
      And I build and run WIDE
      Then it prints "wide"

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
