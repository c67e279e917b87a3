Feature: Who may use a slot
  The name of a section says who may send its slots. Existing programs break these rules, so a breach is a warning and
  the program is still built.

  @visible-1 @manual-3.3.7
  Rule: A slot in `Section Private` is for its own object, sent without a receiver
    A **warning** is a message of the compiler that does not stop the build.

    Background:
      Given the prototype SAFE:
        """lisaac
        Section Private
          + code:INTEGER := 1234;
        Section Public
          - opens_with guess:INTEGER :BOOLEAN <- guess = code;
          - peek_at other:SAFE <- other.code.println;
          - through_self <- Self.code.println;
          - in_block <- { code.println; }.value;
        """

    Scenario: The object uses its private slot, with no warning
      When I evaluate:
        """lisaac
        SAFE.opens_with 1234.print;
        SAFE.in_block;
        """
      Then it prints "TRUE1234"

    Scenario: Another prototype sends a private slot
      When I evaluate "SAFE.code.println"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "SAFE.code"
      And it prints "1234"

    Scenario: A clone sends another clone's private slot
      When I evaluate "SAFE.clone.peek_at SAFE"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "other.code"
      And it prints "1234"

    Scenario: A private slot sent to an explicit Self
      When I evaluate "SAFE.through_self"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "Self.code"
      And it prints "1234"

    Scenario: A child sends a private slot
      Given the prototype VAULT, a child of SAFE:
        """lisaac
        - reveal <- code.println;
        """
      When I evaluate "VAULT.reveal"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "reveal"
      And it prints "1234"

    Scenario: An inherited method still reaches its private slot
      Given the prototype VAULT, a child of SAFE:
        """lisaac
        - walls:INTEGER := 4;
        """
      Then these expressions have these values:
        | expression            | value |
        | VAULT.opens_with 1234 | TRUE  |

  @visible-2 @manual-3.3.7
  Rule: A slot in `Section SELF` is also for descendants

    Background:
      Given the prototype SAFE:
        """lisaac
        Section SELF
          + code:INTEGER := 1234;
        """

    Scenario: A child sends a SELF slot
      Given the prototype VAULT, a child of SAFE:
        """lisaac
        - reveal <- code.println;
        """
      When I evaluate "VAULT.reveal"
      Then it prints "1234"

    Scenario: Another prototype sends a SELF slot
      When I evaluate "SAFE.code.println"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "SAFE.code"
      And it prints "1234"

    Scenario: A child resends a SELF slot
      Given the prototype VAULT, a child of SAFE:
        """lisaac
        - reveal <- parent_safe.code.println;
        """
      When I evaluate "VAULT.reveal"
      Then it prints "1234"

    Scenario: A child sends a SELF slot to another object
      Given the prototype VAULT, a child of SAFE:
        """lisaac
        - reveal <- SAFE.code.println;
        """
      When I evaluate "VAULT.reveal"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "SAFE.code"
      And it prints "1234"

    Scenario: SELF among other clients
      Given the prototype LOCKER:
        """lisaac
        Section MAIN, SELF
          - code:INTEGER := 7;
        """
      And the prototype CHEST, a child of LOCKER:
        """lisaac
        - reveal <- code.print;
        """
      When I evaluate "CHEST.reveal; LOCKER.code.print"
      Then it prints "77"

  @visible-3 @manual-3.3.7
  Rule: A section named by a list of prototypes is for those, their descendants and the object itself

    Background:
      Given the prototype SAFE:
        """lisaac
        Section OWNER, LOCKSMITH
          + code:INTEGER := 1234;
        Section Public
          - check <- code.println;
        """
      And the prototype OWNER:
        """lisaac
        - open <- SAFE.code.println;
        """
      And the prototype LOCKSMITH:
        """lisaac
        - repair <- SAFE.code.println;
        """

    Scenario: Each listed prototype, and the object itself
      When I evaluate:
        """lisaac
        OWNER.open;
        LOCKSMITH.repair;
        SAFE.check;
        """
      Then it prints:
        """
        1234
        1234
        1234
        """

    Scenario: A descendant of a listed prototype
      Given the prototype HEIR, a child of OWNER:
        """lisaac
        - claim <- SAFE.code.println;
        """
      When I evaluate "HEIR.claim"
      Then it prints "1234"

    Scenario: A prototype that is not listed
      When I evaluate "SAFE.code.println"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "SAFE.code"
      And it prints "1234"

    Scenario Outline: <clients> is no list of prototypes
      Given the prototype DOG:
        """lisaac
        Section <clients>
          - growl <- "grr".println;
        """
      When I evaluate "DOG"
      Then it is rejected with the syntax error <code> at "Section <clients>"
      But it is accepted with "Section MAIN" in place of "Section <clients>"

      Examples:
        | clients  | code             |
        | {}       | BAD_SECTION      |
        | MAIN, {} | UNEXPECTED_TOKEN |
        | public   | BAD_SECTION      |

    @extension
    Scenario Outline: A client may be written with the prefix <prefix>
      Given the prototype VAULT:
        """lisaac
        Section <prefix> OWNER
          - code:INTEGER := 7;
        """
      And the prototype OWNER:
        """lisaac
        - open <- VAULT.code.print;
        """
      When I evaluate "OWNER.open"
      Then it prints "7"

      Examples:
        | prefix   |
        | Strict   |
        | Expanded |

    Scenario: A child of the object's own prototype is not listed
      Given the prototype VAULT, a child of SAFE:
        """lisaac
        - reveal <- code.println;
        """
      When I evaluate "VAULT.reveal"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "reveal"
      And it prints "1234"

    Scenario: The object's own prototype is not listed, when a receiver is written
      Given the prototype VAULT:
        """lisaac
        Section OWNER
          - code:INTEGER := 7;
        Section Public
          - peek <- Self.code.print;
        """
      When I evaluate "VAULT.peek"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "Self.code"
      And it prints "7"

  @visible-4 @manual-3.3.7
  Rule: A slot in `Section Directory` is for the prototypes in the same folder and below it
    The make.lip here only tells the compiler to look in the folder bank; the chapter on projects explains it.

    Background:
      Given a file "bank/safe.li":
        """lisaac
        Section Header
          + name := SAFE;
        Section Directory
          + code:INTEGER := 1234;
        """
      And a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "bank/*"; );
        """

    Scenario: A prototype in the same folder
      Given a file "bank/clerk.li":
        """lisaac
        Section Header
          + name := CLERK;
        Section Public
          - open <- SAFE.code.println;
        """
      When I evaluate "CLERK.open"
      Then it prints "1234"

    Scenario: A prototype in a folder below
      Given a file "bank/office/clerk.li":
        """lisaac
        Section Header
          + name := CLERK;
        Section Public
          - open <- SAFE.code.println;
        """
      When I evaluate "CLERK.open"
      Then it prints "1234"

    Scenario: A prototype in the folder above
      When I evaluate "SAFE.code.println"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "SAFE.code"
      And it prints "1234"

    Scenario: A prototype in a folder whose name only starts in the same way
      Given a file "banker/clerk.li":
        """lisaac
        Section Header
          + name := CLERK;
        Section Public
          - open <- SAFE.code.println;
        """
      And a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; path "bank/*"; path "banker/*"; );
        """
      When I evaluate "CLERK.open"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "SAFE.code"
      And it prints "1234"

    Scenario: A prototype below the main folder uses a slot of that folder
      Given the prototype TILL:
        """lisaac
        Section Directory
          - cash:INTEGER := 5;
        """
      And a file "bank/clerk.li":
        """lisaac
        Section Header
          + name := CLERK;
        Section Public
          - open <- TILL.cash.println;
        """
      When I evaluate "CLERK.open"
      Then it prints "5"

  @visible-5 @manual-3.3.2 @manual-3.3.7
  Rule: Parent slots are private

    Scenario: Another prototype reads a parent slot
      Given the prototype DOG:
        """lisaac
        - bark <- "woof".println;
        """
      When I evaluate "(DOG.parent_object = OBJECT).print"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "DOG.parent_object"
      And it prints "TRUE"

  @visible-6 @manual-3.3.7
  Rule: A redefinition stays in the kind of section of the slot that it redefines

    Scenario: A public slot redefined as private
      Given the prototype ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "silence";
        - speak <- sound.println;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        Section Private
          - sound:STRING_CONSTANT <- "woof";
        """
      When I evaluate "DOG.speak"
      Then it is accepted with the warning VISIBILITY_CHANGED at '"woof"'
      And it prints "woof"

    Scenario Outline: A slot of `Section <old>` redefined in `Section <new>`
      Given the prototype ANIMAL:
        """lisaac
        Section <old>
          - sound:INTEGER <- 1;
        Section Public
          - speak <- sound.print;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        Section <new>
          - sound:INTEGER <- 2;
        """
      When I evaluate "DOG.speak"
      Then it is accepted with the warning VISIBILITY_CHANGED at "<- 2"
      And it prints "2"

      Examples:
        | old       | new          |
        | Directory | Private      |
        | ANIMAL    | ANIMAL, MAIN |

    Scenario: The same clients in another order
      Given the prototype ANIMAL:
        """lisaac
        Section ANIMAL, MAIN
          - sound:INTEGER <- 1;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        Section MAIN, ANIMAL
          - sound:INTEGER <- 2;
        """
      When I evaluate "DOG.sound.print"
      Then it prints "2"

    @extension
    Scenario: `Section External` is as open as `Section Public`
      Given the prototype ROCK:
        """lisaac
        - weight_of_it:INTEGER <- 1;
        """
      And the prototype GRAIN, a child of ROCK:
        """lisaac
        Section External
          - weight_of_it:INTEGER <- 2;
        """
      When I evaluate "GRAIN.weight_of_it.print"
      Then it prints "2"

  @visible-library-1 @extension
  Rule: The standard library is one unit, whose files may use and redefine one another's slots whatever their sections
    A program has no such right, and in return need not know what the library hides: a slot of its own that has the name
    of one of the library's helpers is another slot, and a redefinition may name its arguments as it likes.

    Scenario: A program uses a helper that the library's collections use
      When I evaluate "(FAST_ARRAY(INTEGER).create 3.count -!! 1).println"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "-!!"
      And it prints "2"

    @extension
    Scenario: A private slot of a program has the name of a private one of the library
      Given the prototype QUEUE:
        """lisaac
        Section Inherit
          + parent_list:Expanded LINKED_LIST(INTEGER);
        Section Private
          + cursor_index:CHARACTER := 'q';
        Section Public
          - show <- ( add_last 4; add_last 5; item 2.print; cursor_index.print; );
        """
      When I evaluate "QUEUE.create.show"
      Then it prints "5q"
