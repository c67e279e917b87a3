Feature: Resending a message
  A slot that redefines an inherited one can still reach the version that it hides. A **resend** is a message to a
  parent slot: lookup starts at that parent, but the receiver does not change.

  Background:
    Given the prototype ANIMAL:
      """lisaac
      - sound:STRING_CONSTANT <- "silence";
      - speak <- sound.println;
      - weight extra:INTEGER :INTEGER <- 10 + extra;
      """

  @resend-1 @manual-3.3.2
  Rule: A message to a parent slot runs the parent's version

    Scenario: Extending an inherited method
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - weight extra:INTEGER :INTEGER <- parent_animal.weight extra * 2;
        """
      Then these expressions have these values:
        | expression   | value |
        | DOG.weight 1 | 22    |

    Scenario: Resending another message than the one being answered
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - hush <- parent_animal.sound.println;
        """
      When I evaluate "DOG.hush"
      Then it prints "silence"

    Scenario: A chain of resends
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - weight extra:INTEGER :INTEGER <- parent_animal.weight extra * 2;
        """
      And the prototype PUPPY, a child of DOG:
        """lisaac
        - weight extra:INTEGER :INTEGER <- parent_dog.weight extra - 1;
        """
      Then these expressions have these values:
        | expression     | value |
        | PUPPY.weight 1 | 21    |

    Scenario: The parent has the slot only by inheritance
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - tail:INTEGER := 1;
        """
      And the prototype PUPPY, a child of DOG:
        """lisaac
        - weight extra:INTEGER :INTEGER <- parent_dog.weight extra - 1;
        """
      Then these expressions have these values:
        | expression     | value |
        | PUPPY.weight 1 | 10    |

    Scenario: Choosing between two parents
      Given the prototype ROBOT:
        """lisaac
        - sound:STRING_CONSTANT <- "beep";
        """
      And the prototype CYBORG:
        """lisaac
        Section Inherit
          - parent_animal:ANIMAL := ANIMAL;
          - parent_robot:ROBOT := ROBOT;
        Section Public
          - sound:STRING_CONSTANT <- parent_robot.sound;
        """
      When I evaluate "CYBORG.speak"
      Then it prints "beep"

    Scenario: A resend of a slot that the parent lacks
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - fetch <- parent_animal.fetch;
        """
      When I evaluate "DOG.fetch"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "parent_animal.fetch"

    Scenario: An operator that is resent, as the count of a shift
      Given the prototype DIAL:
        """lisaac
        - Self:SELF '+' Left 80 step:INTEGER :INTEGER <- step + 1;
        """
      And the prototype WIDE_DIAL, a child of DIAL:
        """lisaac
        - mask:INTEGER_64 <- 1 << (parent_dial + 3);
        """
      When I evaluate "WIDE_DIAL.mask.print"
      Then it prints "16"

  @resend-2 @manual-3.3.2 @manual-3.10
  Rule: A resend keeps Self as the original receiver
    The receiver of a resend is written `parent`, `Self.parent` or `(parent)`, where `parent` is the name of the slot.
    So a message that the parent's method sends to Self is looked up from the child again, and so is a slot that it
    assigns [data-8]. A bare name is such a message: it may reach the child's first parent, even in a method of the
    second.

    Unspecified: whether a parent slot's name in two pairs of parentheses, or more, still makes a resend.

    Scenario Outline: A resend written <resend>
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - speak <- <resend>;
        """
      When I evaluate "DOG.speak"
      Then it prints "woof"

      Examples:
        | resend                   |
        | parent_animal.speak      |
        | Self.parent_animal.speak |
        | (parent_animal).speak    |

    Scenario: Self is the descendant that received the message
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - speak <- parent_animal.speak;
        """
      And the prototype PUPPY, a child of DOG:
        """lisaac
        - sound:STRING_CONSTANT <- "yip";
        """
      When I evaluate "PUPPY.speak"
      Then it prints "yip"

    Scenario: Self is the clone that received the message
      Given the prototype PARROT, a child of ANIMAL:
        """lisaac
        + sound:STRING_CONSTANT;
        - learn word:STRING_CONSTANT :PARROT <- ( sound := word; Self );
        - speak <- parent_animal.speak;
        """
      When I evaluate 'PARROT.clone.learn "hello".speak'
      Then it prints "hello"

    Scenario: A bare name in the second parent's method reaches the first parent
      Given the prototype ROBOT:
        """lisaac
        - sound:STRING_CONSTANT <- "beep";
        """
      And the prototype CYBORG:
        """lisaac
        Section Inherit
          - parent_robot:ROBOT := ROBOT;
          - parent_animal:ANIMAL := ANIMAL;
        Section Public
          - speak <- parent_animal.speak;
        """
      When I evaluate "CYBORG.speak"
      Then it prints "beep"

    Scenario: A resend from inside a block
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - speak <- 1.to 2 do { i:INTEGER; parent_animal.speak; };
        """
      When I evaluate "DOG.speak"
      Then it prints:
        """
        woof
        woof
        """

    Scenario: A resend of an operator
      Given the prototype PURSE:
        """lisaac
        - coins:INTEGER <- 1;
        - Self:SELF '+' Left 80 more:INTEGER :INTEGER <- coins + more;
        """
      And the prototype SAFE, a child of PURSE:
        """lisaac
        - coins:INTEGER <- 100;
        - Self:SELF '+' Left 80 more:INTEGER :INTEGER <- (parent_purse + more) * 2;
        """
      Then these expressions have these values:
        | expression | value |
        | SAFE + 1   | 202   |

    Scenario: A resent method assigns the slot that the child redefines
      Given the prototype SUM:
        """lisaac
        + total:INTEGER;
        - fill <- ( total := 9; );
        """
      And the prototype TALLY, a child of SUM:
        """lisaac
        + total:INTEGER;
        - fill <- parent_sum.fill;
        """
      When I evaluate "TALLY.fill; TALLY.total.print; SUM.total.print"
      Then it prints "90"

  @resend-3 @reference
  Rule: A parent that is reached in any other way is an ordinary receiver
    Only a parent slot that the method's own prototype declares makes a resend. One that it inherits does not.

    Scenario: The parent in a local
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - speak <- ( + other:ANIMAL; other := parent_animal; other.speak; );
        """
      When I evaluate "DOG.speak"
      Then it prints "silence"

    Scenario: The parent by its prototype's name
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - speak <- ANIMAL.speak;
        """
      When I evaluate "DOG.speak"
      Then it prints "silence"

    Scenario: The parent as an argument
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - hear other:ANIMAL <- other.speak;
        - speak <- hear parent_animal;
        """
      When I evaluate "DOG.speak"
      Then it prints "silence"

    Scenario: The grandparent, through an inherited parent slot
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        """
      And the prototype PUPPY, a child of DOG:
        """lisaac
        - speak <- parent_animal.speak;
        """
      When I evaluate "PUPPY.speak"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "parent_animal.speak"
      And it prints "silence"

    @extension
    Scenario: The parent of another object of the same prototype
      The reference compiler takes this for a resend, and prints "woof".

      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - sound:STRING_CONSTANT <- "woof";
        - mimic other:DOG <- other.parent_animal.speak;
        """
      When I evaluate "DOG.mimic DOG"
      Then it is accepted with the warning SLOT_NOT_VISIBLE at "other.parent_animal"
      And it prints "silence"
