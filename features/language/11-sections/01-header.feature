Feature: The header
  The **header** is the `Section Header` with which every file starts, and which starts with the prototype's name.
  Its other slots describe
  the prototype; they are not slots of the object.

  @header-1 @manual-3.3.1 @reference
  Rule: The header comes first, and its first slot is `name`

    Scenario: A file with no header
      Given a file "hello.li":
        """lisaac
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it is rejected with the syntax error BAD_HEADER at "Section Public"
      But it is accepted with "Section Header + name := HELLO; Section Public" in place of "Section Public"

    Scenario: An empty file
      Given a file "hello.li":
        """lisaac
        // Nothing yet.
        """
      When I compile hello.li
      Then it is rejected with the syntax error BAD_HEADER
      But it is accepted with "Section Header + name := HELLO; Section Public - main <- ( );" in place of "// Nothing yet."

    Scenario: A header with no name
      Given a file "hello.li":
        """lisaac
        Section Header
          - comment := "No name.";
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it is rejected with the syntax error BAD_HEADER
      But it is accepted with "+ name := HELLO; - comment" in place of "- comment"

    Scenario: A name that is not first
      Given the prototype:
        """lisaac
        Section Header
          - comment := "Too early.";
          + name := HELLO;
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is rejected with the syntax error BAD_HEADER

    Scenario: A second header
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- "hello".println;
        Section Header
          - comment := "Again.";
        """
      When I build and run HELLO
      Then it is rejected with the syntax error BAD_SECTION at "Section Header"

    Scenario Outline: A header with <fault>
      Given a file "hello.li":
        """lisaac
        Section Header <slots>
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then it is rejected with the syntax error <code>
      But it is accepted with "Header + name := HELLO;" in place of "Header <slots>"

      Examples:
        | fault                   | slots            | code             |
        | no slot at all          | // none          | BAD_HEADER       |
        | a name in small letters | + name := hello; | UNEXPECTED_TOKEN |

    Scenario: A name with its folder
      Given a file "dog.li":
        """lisaac
        Section Header
          + name := PETS.DOG;
        Section Public
          - bark <- "woof".print;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_HEADER at "PETS.DOG"
      But it is accepted without "PETS."

    Scenario: A name slot without its sign
      Given a file "dog.li":
        """lisaac
        Section Header
          * name := DOG;
        Section Public
          - bark <- "woof".print;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_HEADER at "* name"
      But it is accepted with "+ name" in place of "* name"

    Scenario: Another word in place of `Section`
      Given a file "dog.li":
        """lisaac
          SECTION Header
          + name := DOG;
        Section Public
          - bark <- "woof".print;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_HEADER at "SECTION"
      But it is accepted with "Section" in place of "SECTION"

  @header-2 @manual-3.3.1
  Rule: The header may document the prototype, with no effect on the program

    Scenario: Every documenting slot
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          - version := 1;
          - date := "2010/01/31";
          - comment := "Greets.";
          - author := "The author";
          - bibliography := "The manual";
          - language := "English";
          - copyright := "Public domain";
          - bug_report := "None known";
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it prints "hello"

    Scenario: A header slot cannot be sent
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          - comment := "Greets.";
        Section Public
          - main <- comment.println;
        """
      When I build and run HELLO
      Then it is rejected with the semantic error UNKNOWN_SLOT at "comment.println"

    Scenario: The object may have a slot called name
      Given the prototype DOG:
        """lisaac
        + name:STRING_CONSTANT := "Rex";
        """
      Then these expressions have these values:
        | expression | value |
        | DOG.name   | Rex   |

    Scenario: A comment that is not a string
      Given the prototype:
        """lisaac
        Section Header
          + name := BOX;
          - comment := 3;
        Section Public
          - size:INTEGER <- 2;
        """
      When I evaluate:
        """lisaac
        BOX.size.print;
        """
      Then it is rejected with the syntax error BAD_HEADER at "comment"

    Scenario: A documenting slot may have the sign `+`
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          + comment := "Greets.";
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it prints "hello"

    @extension
    Scenario: A version that is given as a text, and again as a number
      Given a file "dog.li":
        """lisaac
        Section Header
          + name := DOG;
          - version := "one";
          - version := 2;
        Section Public
          - bark <- "woof".print;
        """
      When I evaluate "DOG.bark"
      Then it prints "woof"

  @header-3 @manual-3.3.1
  Rule: `category` is a level of protection: KERNEL uses only KERNEL, DRIVER also DRIVER, and APPLICATION anything
    A DOCILE prototype, as those of the library are, may be used by all.

    Background:
      Given the prototype:
        """lisaac
        Section Header
          + name := DISK;
          - category := DRIVER;
        Section Public
          - spin <- "spinning".println;
        """

    Scenario: An application uses a driver
      Given the prototype:
        """lisaac
        Section Header
          + name := GAME;
          - category := APPLICATION;
        Section Public
          - main <- DISK.spin;
        """
      When I build and run GAME
      Then it prints "spinning"

    Scenario: A kernel uses a driver
      Given the prototype:
        """lisaac
        Section Header
          + name := CORE;
          - category := KERNEL;
        Section Public
          - main <- DISK.spin;
        """
      When I build and run CORE
      Then it is rejected with the semantic error BAD_CATEGORY at "DISK"
      But it is accepted with "DRIVER" in place of "KERNEL"

    Scenario: A category that does not exist
      Given the prototype:
        """lisaac
        Section Header
          + name := BOX;
          - category := PLUGIN;
        Section Public
          - size:INTEGER <- 2;
        """
      When I evaluate:
        """lisaac
        BOX.size.print;
        """
      Then it is rejected with the syntax error BAD_HEADER at "PLUGIN"

    Scenario Outline: A <user> prototype may use a <used> one
      Given a file "board.li":
        """lisaac
        Section Header
          + name := BOARD;
          - category := <user>;
        Section Public
          - start:INTEGER <- CHIP.number;
        """
      And a file "chip.li":
        """lisaac
        Section Header
          + name := CHIP;
          - category := <used>;
        Section Public
          - number:INTEGER <- 7;
        """
      When I evaluate "BOARD.start.print"
      Then it prints "7"

      Examples:
        | user   | used   |
        | KERNEL | KERNEL |
        | KERNEL | DOCILE |
        | DOCILE | DRIVER |

    Scenario: A driver uses a prototype that names no category
      Given a file "board.li":
        """lisaac
        Section Header
          + name := BOARD;
          - category := DRIVER;
        Section Public
          - start:INTEGER <- CHIP.number;
        """
      And the prototype CHIP:
        """lisaac
        - number:INTEGER <- 7;
        """
      When I evaluate "BOARD.start.print"
      Then it is rejected with the semantic error BAD_CATEGORY at "CHIP.number"
      But it is accepted with "7" in place of "CHIP.number"

    @extension
    Scenario: A category that is a text
      Given the prototype:
        """lisaac
        Section Header
          + name := BOX;
          - category := "DRIVER";
        Section Public
          - size:INTEGER <- 2;
        """
      When I evaluate "BOX.size.print"
      Then it is rejected with the syntax error BAD_HEADER at "category"

  @header-4 @reference
  Rule: The header holds only its known slots
    `external`, `export`, `import`, `lip`, `version` and the documenting slots may be repeated. The others stand at most once.

    Scenario: An unknown header slot
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          - colour := "red";
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is rejected with the syntax error BAD_HEADER at "colour"

    Scenario: A second default
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          - default := NULL;
          - default := HELLO;
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is rejected with the syntax error BAD_HEADER at "default := HELLO"

    Scenario: Two pieces of project code both run
      Given a file "hello.li":
        """lisaac
        Section Header
          + name := HELLO;
          - lip <- ( "first ".print; );
          - lip <- ( "second".print; );
        Section Public
          - main <- "hello".println;
        """
      When I compile hello.li
      Then the output should contain "first second"

    Scenario: Two authors and two externals
      Given the prototype:
        """lisaac
        Section Header
          + name := HELLO;
          - author := "Ann";
          - author := "Bob";
          - external := `int one = 1;`;
          - external := `int two = 2;`;
        Section Public
          - main <- `one + two`:INTEGER.println;
        """
      When I build and run HELLO
      Then it prints "3"

    Scenario Outline: A header slot with <fault>
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded HELLO;
          <slots>
        Section Public
          - main <- "hello".println;
        """
      When I build and run HELLO
      Then it is rejected with the syntax error <code> at '<slots>'
      But it is accepted with "<mended>" in place of '<slots>'

      Examples:
        | fault                     | slots                              | mended                  | code             |
        | a string for its C code   | - external := "int n;";            | - external := `int n;`; | BAD_HEADER       |
        | a string for its C type   | - type := "int";                   | - type := `int`;        | BAD_HEADER       |
        | a second C type           | - type := `int`; - type := `long`; | - type := `int`;        | BAD_HEADER       |
        | a boolean for its version | - version := TRUE;                 | - version := 1;         | BAD_HEADER       |
        | no value for its default  | - default := ;                     | - default := HELLO;     | UNEXPECTED_TOKEN |

    Scenario: A slot with a type in the header
      Given a file "dog.li":
        """lisaac
        Section Header
          + name := DOG;
          - version:INTEGER := 2;
        Section Public
          - bark <- "woof".print;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_HEADER at "version"
      But it is accepted with "version :=" in place of "version:INTEGER :="

  @header-5 @manual-3.6.1 @manual-3.3.1
  Rule: `default` is the value of every slot and local of the type that is given no other
    It does not apply to the variables of a descendant's type. While the `default` itself is being evaluated, a variable
    of the type starts as if there were none.

    Background:
      Given the prototype:
        """lisaac
        Section Header
          + name := COLOUR;
          - default := COLOUR;
        Section Public
          - label:STRING_CONSTANT := "black";
        """

    Scenario: A local with a default
      When I evaluate:
        """lisaac
        + ink:COLOUR;
        ink.label.println;
        """
      Then it prints "black"

    Scenario: A slot with a default
      Given the slots:
        """lisaac
        + ink:COLOUR;
        """
      Then these expressions have these values:
        | expression | value |
        | ink.label  | black |

    Scenario: A default is not inherited
      Given the prototype SHADE, a child of COLOUR:
        """lisaac
        - depth:INTEGER := 1;
        """
      And the statements:
        """lisaac
        + ink:SHADE;
        """
      Then these expressions have these values:
        | expression | value |
        | ink = NULL | TRUE  |

    Scenario: A default that reads a variable of its own type
      Given the prototype:
        """lisaac
        Section Header
          + name := NODE;
          - default := ( + inner:NODE; (inner = NULL).print; NODE );
        """
      When I evaluate "+ node:NODE; (node = NODE).print"
      Then it prints "TRUETRUE"

    @extension
    Scenario: A default that a method computes, for each new variable
      Given a file "ticket.li":
        """lisaac
        Section Header
          + name := TICKET;
          - default := ( TICKET.next );
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Public
          - issued:INTEGER;
          + number:INTEGER;
          - next:TICKET <- ( issued := issued + 1; clone.stamp );
          - stamp:TICKET <- ( number := issued; Self );
        """
      And the slots:
        """lisaac
        - fresh <- ( + ticket:TICKET; ticket.number.print; );
        - kept <- ( - ticket:TICKET; ticket.number.print; );
        """
      When I evaluate "fresh; fresh; kept; kept; fresh"
      Then it prints "12334"

    @extension
    Scenario Outline: A variable of the type starts as NULL in <where>
      Given a file "ticket.li":
        """lisaac
        Section Header
          + name := TICKET;
          - default := <default>;
        Section Public
          - next:TICKET <- ( + inner:TICKET; (inner = NULL).print; TICKET );
        """
      When I evaluate "+ ticket:TICKET; (ticket = TICKET).print"
      Then it prints "TRUETRUE"

      Examples:
        | where | default                                          |
        | a method that the default calls | TICKET.next                                      |
        | the default itself | ( + inner:TICKET; (inner = NULL).print; TICKET ) |

    @extension
    Scenario: The default is not for an Expanded variable of an ordinary type
      Given a file "ticket.li":
        """lisaac
        Section Header
          + name := TICKET;
          - default := ( "default ".print; TICKET );
        Section Public
          + number:INTEGER := 4;
        """
      When I evaluate "+ ticket:Expanded TICKET; ticket.number.print"
      Then it prints "4"

    @extension
    Scenario: The default of an Expanded prototype is copied into each local and slot
      Given a file "point.li":
        """lisaac
        Section Header
          + name := Expanded POINT;
          - default := POINT.at 5;
        Section Public
          + x:INTEGER;
          - at n:INTEGER :POINT <- ( x := n; Self );
          - move <- ( x := x + 1; );
        """
      And the slots:
        """lisaac
        + corner:POINT;
        """
      When I evaluate "+ a, b:POINT; a.move; a.x.print; b.x.print; corner.x.print"
      Then it prints "655"

    @extension
    Scenario: Each item of a new native array of numbers is the default
      Given a file "volume.li":
        """lisaac
        Section Header
          + name := Expanded VOLUME;
          - type := `short`;
          - default := CONVERT(INTEGER, VOLUME).on 5;
        Section Public
          - level:INTEGER <- CONVERT(VOLUME, INTEGER).on Self;
        """
      Then these expressions have these values:
        | expression | value |
        | NATIVE_ARRAY(VOLUME).create 3.item 2.level | 5 |

    @extension
    Scenario: Each item of a new native array of objects is the default
      Given a file "ticket.li":
        """lisaac
        Section Header
          + name := TICKET;
          - default := TICKET;
        """
      Then these expressions have these values:
        | expression | value |
        | NATIVE_ARRAY(TICKET).create 3.item 2 = TICKET | TRUE |

    Scenario: A default of another type
      Given the prototype:
        """lisaac
        Section Header
          + name := SHAPE;
          - default := COLOUR;
        """
      When I evaluate "+ shape:SHAPE; (shape = NULL).print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "default := COLOUR"
      But it is accepted with "shape:COLOUR" in place of "shape:SHAPE"

    @extension
    Scenario: A slot that only the default assigns
      Given the prototype:
        """lisaac
        Section Header
          + name := TICKET;
          - default := ( issued := issued + 1; TICKET );
        Section Public
          - issued:INTEGER := 4;
        """
      When I evaluate "+ ticket:TICKET; ticket.issued.print"
      Then it prints "5"

    @extension
    Scenario: A default that is read from a slot is a copy of it
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded DIAL;
          - default := DIAL.usual;
        Section Public
          + level:INTEGER;
          - usual:DIAL := DIAL;
          - turn <- ( level := level + 1; );
        """
      When I evaluate "+ dial:DIAL; dial.turn; DIAL.usual.level.print"
      Then it prints "0"

    @extension
    Scenario Outline: A variable of the type starts as NULL in <where>, which the default reaches through a slot
      Given a file "ticket.li":
        """lisaac
        Section Header
          + name := TICKET;
          - default := <default>;
        Section Public
          - office:TICKET := TICKET;
          - next:TICKET <- ( + inner:TICKET; (inner = NULL).print; TICKET );
          - recipe:{TICKET} := { + inner:TICKET; (inner = NULL).print; TICKET };
        """
      When I evaluate "+ ticket:TICKET; (ticket = TICKET).print"
      Then it prints "TRUETRUE"

      Examples:
        | where | default |
        | a method | TICKET.office.next |
        | a stored block | TICKET.recipe.value |

  @header-6 @manual-3.3.1
  Rule: `type` names the C type of an Expanded prototype with no data slots
    Lisaac is compiled to C, and text between backquotes is C. The chapter on externals says more.

    Scenario: A number type of one's own
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded DIGIT;
          - type := `unsigned char`;
          - default := `7`:DIGIT;
        Section Public
          - next:DIGIT <- `(@Self + 1) % 10`:DIGIT;
          - to_integer:INTEGER <- `@Self`:INTEGER;
        """
      And the statements:
        """lisaac
        + digit:DIGIT;
        """
      Then these expressions have these values:
        | expression                      | value |
        | digit.to_integer                | 7     |
        | digit.next.next.next.to_integer | 0     |

    @extension
    Scenario: A prototype with a C type has no room for data of its own
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded BOX;
          - type := `int`;
        Section Public
          + size:INTEGER;
        """
      When I evaluate:
        """lisaac
        BOX.size.print;
        """
      Then it is rejected with the syntax error BAD_SECTION at "size:INTEGER"

    @extension
    Scenario: A C struct is kept in variables and arrays, and starts as zeros
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded PAIR;
          - external := `typedef struct { int left, right; } pair;`;
          - type := `pair`;
        Section Public
          - of n:INTEGER :PAIR <- `(pair){@n, 2 * @n}`:PAIR;
          - sum:INTEGER <- `@Self.left + @Self.right`:INTEGER;
        """
      And the statements:
        """lisaac
        + pair:PAIR;
        + pairs:NATIVE_ARRAY(PAIR);
        pairs := NATIVE_ARRAY(PAIR).create 2;
        """
      Then these expressions have these values:
        | expression                                   | value |
        | pair.sum                                     | 0     |
        | pairs.put (pair.of 5) to 1; pairs.item 1.sum | 15    |

    @extension
    Scenario: A C type changes nothing in a prototype that is not Expanded
      Given the prototype:
        """lisaac
        Section Header
          + name := BOX;
          - type := `int`;
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        Section Public
          + size:INTEGER := 3;
        """
      Then these expressions have these values:
        | expression | value |
        | BOX.clone.size | 3 |
        | BOX.clone = BOX | FALSE |

    Scenario: A prototype with a C type may have shared data, and `+` methods
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded DIGIT;
          - type := `int`;
          - default := `0`:DIGIT;
        Section Public
          - base:INTEGER := 10;
          + greatest:INTEGER <- base - 1;
        """
      When I evaluate "DIGIT.greatest.print"
      Then it prints "9"

    @extension
    Scenario: A value of a C type that the header defines is converted as C casts it
      Given the prototype:
        """lisaac
        Section Header
          + name := Expanded SECONDS;
          - external := `typedef short seconds;`;
          - type := `seconds`;
        """
      Then these expressions have these values:
        | expression | value |
        | CONVERT(SECONDS, INTEGER).on (CONVERT(INTEGER, SECONDS).on 65543) | 7 |

  @header-7 @manual-3.3.7
  Rule: After the header and the parents come any number of sections, in any order
    `Section Private` is one of the sections that limit who may use their slots, which the next page explains.

    Scenario: A section repeated, and an empty one
      Given the prototype DOG:
        """lisaac
        Section Public
          - bark <- growl;
        Section Private
          - growl <- wag;
        Section Private
        Section Public
          - wag <- "wag".println;
        """
      When I evaluate "DOG.bark"
      Then it prints "wag"

    Scenario: An unknown section
      Given the prototype DOG:
        """lisaac
        Section Protected
          - bark <- "woof".println;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_SECTION at "Protected"
