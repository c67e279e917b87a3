Feature: The interface of a prototype
  `lisc short` prints what a client needs to know of a prototype: its comment, and each slot's signature, comment and
  contract, with those that it inherits. It prints no body.

  Background:
    Given a file "account.li":
      """lisaac
      // A licence, which is no part of the interface.
      Section Header
        + name := ACCOUNT;
        - comment := "Money that someone has.";
        // It is never overdrawn.
      Section Public
        + balance:INTEGER; // What is left.

        - withdraw amount:INTEGER <-
        // Take `amount' out.
        [ -? {amount > 0}; ]
        ( balance := balance - amount; )
        [ +? {balance = Old balance - amount}; ];
      Section BANK
        - audit;
      Section Private
        + pin:INTEGER;

      [ ? {balance >= 0}; ];
      """

  @short-1 @extension
  Rule: The interface has the header's comment, the public signatures with their comments and contracts, and the invariant

    Scenario: A prototype that is named
      When I run lisc short ACCOUNT
      Then it should pass with:
        """
        prototype interface ACCOUNT
          // Money that someone has.
          //
          // It is never overdrawn.
        Section Public
          + balance:INTEGER
            // What is left.
          - withdraw amount:INTEGER
            // Take `amount' out.
            require
              -? {amount > 0}
            ensure
              +? {balance = Old balance - amount}
        invariant
          ? {balance >= 0}
        end of ACCOUNT
        """

    Scenario: A file in another folder
      When I run mkdir bank && mv account.li bank && lisc short bank/account.li
      Then the output should contain "prototype interface ACCOUNT"

    Scenario: A name in small letters, in a folder that -add_path gives
      When I run mkdir bank && mv account.li bank && lisc short account -add_path bank -verbose
      Then the output should contain "prototype interface ACCOUNT"
      And the standard error contains "read bank/account.li"

    Scenario: A prototype of the library
      When I run lisc short 'ARRAY(V)'
      Then it should pass
      And the output should contain "- item i:INTEGER :V"

    Scenario: A project gives its paths, but runs no command
      Given a file "make.lip":
        """
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( run "touch ran"; path "bank"; );
        """
      When I run mkdir bank && mv account.li bank && lisc short ACCOUNT
      Then it should pass
      And "ran" should not exist

    Scenario: The header says what kind of prototype it is, and what it converts to
      Given a file "meter.li":
        """lisaac
        Section Header
          + name := Expanded METER;
          - export := INTEGER;
        Section Insert
          - parent:OBJECT := OBJECT;
        Section Public
          + to_integer:INTEGER;
        """
      When I run lisc short METER -short
      Then it should pass with:
        """
        expanded prototype interface METER
          insert OBJECT
          export INTEGER
        Section Public
          + to_integer:INTEGER
        end of METER
        """

    Scenario: A deferred slot
      Given the prototype SHAPE:
        """lisaac
        - area:INTEGER <- deferred;
        """
      When I run lisc short SHAPE
      Then the output should contain "deferred prototype interface SHAPE"
      And the output should contain "- area:INTEGER <- deferred"

  @short-2 @extension
  Rule: A comment describes the slot that it stands in or touches, and one between empty comment lines is a heading

    Scenario: The places of comments
      Given a file "notes.li":
        """lisaac
        Section Header
          + name := NOTES;
        Section Public
          - first <- 1.print;
          // Below a slot of one line.
          - second <-
          /* Before the
           * body. */
          ( // Inside the body.
            2.print;
          );
          // Above a slot.
          - third;

          // Beside nothing.

          //
          // The rest.
          //

          - fourth;
          //- fifth <- 5.print;
        """
      When I run lisc short NOTES
      Then it should pass with:
        """
        prototype interface NOTES
        Section Public
          - first
            // Below a slot of one line.
          - second
            // Before the
            // body.
          - third
            // Above a slot.
          // The rest:
          - fourth
        end of NOTES
        """

  @short-3 @extension
  Rule: Inherited slots, comments and contracts are included, and -short leaves the inherited slots out

    Background:
      Given a file "savings.li":
        """lisaac
        Section Header
          + name := SAVINGS;
        Section Inherit
          + parent:Expanded ACCOUNT;
        Section Public
          - withdraw amount:INTEGER <-
          [ ... -? {amount <= 100}; ]
          ( parent.withdraw amount; );
        """

    Scenario: A redefinition
      When I run lisc short SAVINGS
      Then it should pass with:
        """
        prototype interface SAVINGS
          inherit Expanded ACCOUNT
        Section Public
          - withdraw amount:INTEGER
            // Take `amount' out.
            require
              -? {amount > 0}
              -? {amount <= 100}
            ensure
              +? {balance = Old balance - amount}
        Section Public  // from ACCOUNT
          + balance:INTEGER
            // What is left.
        invariant
          ? {balance >= 0}
        end of SAVINGS
        """

    Scenario: Only the prototype's own slots
      When I run lisc short SAVINGS -short
      Then the output should contain "- withdraw"
      And the output should not contain "+ balance"

    Scenario: A generic parent's parameter is replaced by its argument
      Given the prototype BOX(E):
        """lisaac
        - put item:E :BOX(E) <- Self;
        """
      And the prototype PURSE, a child of BOX(ACCOUNT):
        """lisaac
        - open;
        """
      When I run lisc short PURSE
      Then the output should contain "- put item:ACCOUNT :BOX(ACCOUNT)"

    Scenario: -sort lists own and inherited slots together, by name
      When I run lisc short SAVINGS -sort
      Then the output should contain:
        """
          + balance:INTEGER  // from ACCOUNT
            // What is left.
          - withdraw amount:INTEGER
        """

  @short-4 @extension
  Rule: -client shows what one prototype may use, and -all_clients shows everything

    Scenario: A descendant of the prototype that a section names
      Given the prototype BANK:
        """lisaac
        - open;
        """
      And the prototype BRANCH, a child of BANK:
        """lisaac
        - close;
        """
      When I run lisc short ACCOUNT -client BRANCH
      Then the output should contain:
        """
        Section BANK
          - audit
        """
      And the output should not contain "pin"

    Scenario: A prototype as its own client does not see its private slots
      When I run lisc short ACCOUNT -client ACCOUNT
      Then the output should contain "- withdraw"
      And the output should not contain "pin"
      And the output should not contain "audit"

    Scenario: All clients
      When I run lisc short ACCOUNT -all_clients
      Then the output should contain:
        """
        Section BANK
          - audit
        Section Private
          + pin:INTEGER
        """

  @short-5 @extension
  Rule: A format changes the look, and a comment stays text in every one

    Background:
      Given a file "tag.li":
        """lisaac
        Section Header
          + name := TAG;
        Section Public
          - is_set:BOOLEAN; // <b> & 5% \end{x}
        """

    Scenario Outline: The format <format>
      When I run lisc short TAG <format>
      Then it should pass
      And the output should contain '<signature>'
      And the output should contain '<comment>'

      Examples:
        | format    | signature                                | comment                                                       |
        | -plain    | - is_set:BOOLEAN                         | // <b> & 5% \\end{x}                                          |
        | -tex1     | ~~-{} is\\_set:BOOLEAN\\par              | \\textless{}b\\textgreater{} \\& 5\\% \\textbackslash{}end\\{ |
        | -tex2     | \\texttt{is\\_set}:\\texttt{BOOLEAN}     | // \\textit{\\textless{}b                                     |
        | -tex3     | \\textit{is\\_set}:\\textit{BOOLEAN}     | // \\textless{}b                                              |
        | -html1    | <b>Section</b> <b>Public</b>             | <i>&lt;b&gt; &amp; 5% \\end{x}</i>                            |
        | -html2    | <span class="identifier">is_set</span>   | <span class="comment">&lt;b&gt; &amp;                         |
        | -html_css | <span class="prototype">BOOLEAN</span>   | <span class="comment">&lt;b&gt; &amp;                         |

    Scenario: A character that LaTeX cannot set is given by its code
      Given the prototype SUN:
        """lisaac
        - rise; // Été 日
        """
      When I run lisc short SUN -short -tex1
      Then the output should contain "Été \textless{}U+65E5\textgreater{}"

    Scenario: -pretty adds blank lines
      When I run lisc short TAG -pretty
      Then it should pass with:
        """
        prototype interface TAG

        Section Public

          - is_set:BOOLEAN
            // <b> & 5% \end{x}

        end of TAG
        """

    Scenario: -html2 holds its style sheet, and -html_css names one
      When I run lisc short TAG -html2 > own.html && lisc short TAG -html_css > linked.html
      Then the file "own.html" should contain ".keyword {"
      And the file "linked.html" should contain 'href="seshort.css"'

  @short-6 @extension
  Rule: A folder of hook files is a format, and each file replaces one piece of the default text

    Background:
      Given a file "formats/mine/hook000":
        """
        TOP
        """
      And a file "formats/mine/hook012":
        """
        KIND
        """
      And a file "formats/mine/hook019":
        """
        NO COMMENT
        """
      And a file "empty.li":
        """lisaac
        Section Header
          + name := EMPTY;
        """

    Scenario: A folder given by -format
      When I run lisc short EMPTY -format formats/mine
      Then it should pass with:
        """
        TOP
        KIND
        EMPTY
        NO COMMENT
        end of EMPTY
        """

    Scenario: The hooks of the header's comment
      When I run mkdir f && for n in 013 014 015 016 017 018 019; do printf "<$n>" > f/hook$n; done && lisc short ACCOUNT -format f
      Then the output should contain "<013>ACCOUNT<014><015><016> Money that someone has.<017><016><017><016> It is never overdrawn.<017><018>Section"

    Scenario: Each format in the configuration's folder is an option
      Given a file "lisc.conf":
        """
        [General]
        short: formats
        """
      When I run LISC_CONFIG=lisc.conf lisc short EMPTY -mine
      Then the output should contain "NO COMMENT"

    Scenario: A format may start from a built-in one, and keeps its escaping
      Given a file "formats/mine/base":
        """
        html1
        """
      When I run lisc short ACCOUNT -format formats/mine
      Then the output should contain "TOP"
      And the output should contain "{amount &gt; 0}"

    Scenario: A hook that does not exist
      When I run touch formats/mine/hook123 && lisc short EMPTY -format formats/mine
      Then it exits with code 1
      And the standard error contains "hook123: there is no such hook"

    Scenario: A hook that is a folder
      When I run mkdir formats/mine/hook999 && lisc short EMPTY -format formats/mine
      Then it exits with code 1
      And the standard error contains "cannot read formats/mine/hook999"

  @short-7 @extension
  Rule: Faults are reported, and what can be read is still printed

    Scenario: An error in a body
      Given the prototype DOG:
        """lisaac
        - speak <- 1.bark;
        """
      When I run lisc short DOG -short
      Then it exits with code 1
      And the standard error contains "dog.li:6:14: error[UNKNOWN_SLOT]"
      And the output should contain "end of DOG"

    Scenario: A neighbour that cannot be read does not stop the interface
      Given the prototype DOG:
        """lisaac
        - speak <- 1.bark;
        """
      When I run ln -s nowhere gone.li && lisc short DOG -short
      Then the output should contain "end of DOG"

    Scenario: A parent that is missing
      Given the prototype BUTTON, a child of WIDGET:
        """lisaac
        - press;
        """
      When I run lisc short BUTTON
      Then it exits with code 1
      And the standard error contains "there is no prototype WIDGET"
      And the output should contain "- press"

    Scenario: A missing prototype is named once, however often it is used
      Given the prototype PANEL:
        """lisaac
        + left:WIDGET;
        + right:WIDGET;
        """
      When I run lisc short PANEL 2>&1 | grep -c UNKNOWN_PROTOTYPE
      Then it prints "1"

    Scenario: A file that does not parse has no interface
      Given the prototype DOG:
        """lisaac
        - speak <- ( 1 . ; );
        """
      When I run lisc short DOG
      Then it exits with code 1
      And the standard error contains "error[UNEXPECTED_TOKEN]"
      And it prints ""

    Scenario: A warning is no failure, and -no_warning hides it
      Given the prototype THIEF:
        """lisaac
        - peek <- ACCOUNT.pin.print;
        """
      When I run lisc short THIEF 2> loud.txt && lisc short THIEF -no_warning 2> quiet.txt
      Then it should pass
      And the file "loud.txt" should contain "warning[SLOT_NOT_VISIBLE]"
      And the file "quiet.txt" should not contain "warning"

    Scenario Outline: Wrong usage: lisc short <arguments>
      When I run lisc short <arguments>
      Then it exits with code 2
      And the standard error contains "<message>"

      Examples:
        | arguments                         | message                    |
        | ACOUNT                            | did you mean `ACCOUNT`?    |
        | ACCOUNT -client NOBODY            | no prototype NOBODY        |
        | ACCOUNT -client BANK -all_clients | cannot be used with        |
        | ACCOUNT -tex1 -html1              | not tex1 and html1         |
        | ACCOUNT -format prety             | did you mean `pretty`?     |
        | ./                                | is a folder                |

    Scenario: Help and the version
      When I run lisc short -help && lisc short -version | grep -c '^lisc [0-9]'
      Then it should pass
      And the output should contain "--all_clients"
