Feature: The type SELF
  **SELF** in a declaration means the type of the receiver. It lets an inherited method answer, or take, an object of
  the child's type. `clone` is declared this way.

  Background:
    Given the prototype SHAPE:
      """lisaac
      + size:INTEGER;
      - kind:STRING_CONSTANT <- "shape";
      - grown:SELF <- ( size := size + 1; Self );
      - create:SELF <- ( + new:SELF; new := clone; new );
      - is_larger other:SELF :BOOLEAN <- size > other.size;
      """
    And the prototype CIRCLE:
      """lisaac
      Section Inherit
        + parent_shape:Expanded SHAPE;
      Section Public
        - kind:STRING_CONSTANT <- "circle";
        - roll <- "rolling".println;
      """

  @selftype-1 @manual-3.4.3
  Rule: A result of type SELF has the type of the receiver
    That is the static type of the receiver where the message is written. So `clone`, sent to a variable of type ANIMAL
    that holds DOG, has the static type ANIMAL and the dynamic type DOG.

    Scenario: An inherited method answers the child's type
      When I evaluate "CIRCLE.grown.roll"
      Then it prints "rolling"

    Scenario: An inherited constructor makes an object of the child's type
      When I evaluate:
        """lisaac
        + circle:CIRCLE;
        circle := CIRCLE.create;
        circle.kind.println;
        """
      Then it prints "circle"

    Scenario: The object has the dynamic type of the receiver
      When I evaluate:
        """lisaac
        + shape:SHAPE;
        shape := CIRCLE;
        shape.create.kind.println;
        """
      Then it prints "circle"

    Scenario: The result has only the static type of the receiver
      When I evaluate:
        """lisaac
        + shape:SHAPE;
        shape := CIRCLE;
        shape.grown.roll;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "shape.grown.roll"

    Scenario: A resend answers the child's type
      Given the prototype WHEEL:
        """lisaac
        Section Inherit
          + parent_shape:Expanded SHAPE;
        Section Public
          - create:SELF <- parent_shape.create.grown;
          - spin <- size.println;
        """
      When I evaluate "WHEEL.create.spin"
      Then it prints "1"

    Scenario: `Expanded` before SELF makes no copy
      Given the slots:
        """lisaac
        - same:Expanded SELF <- Self;
        """
      Then these expressions have these values:
        | expression  | value |
        | same = Self | TRUE  |

  @selftype-2 @manual-3.4.3 @manual-3.9.1
  Rule: Only a value of the receiver's own type fits SELF
    A method is checked for each prototype that receives it. So a method of ANIMAL that answers ANIMAL as its SELF is
    accepted until a child is sent it. An argument of type SELF may also be of the prototype that declares the slot. If
    it then lacks a slot that is sent to it, the program fails [failure-7].

    Scenario: A fixed prototype as the result of a method that a child inherits
      Given the prototype EGG:
        """lisaac
        - lay:SELF <- EGG;
        """
      And the prototype DUCK_EGG, a child of EGG:
        """lisaac
        - hatch <- "quack".println;
        """
      When I evaluate "DUCK_EGG.lay.hatch"
      Then it is rejected with the semantic error TYPE_MISMATCH at "- lay:SELF"

    Scenario: An argument of the receiver's type
      Then these expressions have these values:
        | expression                           | value |
        | CIRCLE.create.grown.is_larger CIRCLE | TRUE  |

    @extension
    Scenario: An argument held in a plain variable
      Given the statements:
        """lisaac
        + small, large:CIRCLE;
        small := CIRCLE.create;
        large := CIRCLE.create.grown;
        """
      Then these expressions have these values:
        | expression            | value |
        | small.is_larger large | FALSE |

    Scenario: An argument of an unrelated type
      When I evaluate 'CIRCLE.is_larger "text".println'
      Then it is rejected with the semantic error TYPE_MISMATCH at '"text"'

    Scenario: SELF as a type argument is still SELF when it comes back
      Given the slots:
        """lisaac
        - through_array:SELF <-
        ( + array:FAST_ARRAY(SELF);
          array := FAST_ARRAY(SELF).create 0;
          array.add_last Self;
          array.first
        );
        """
      Then these expressions have these values:
        | expression           | value |
        | through_array = Self | TRUE  |

    Scenario Outline: A plain <what> of the receiver's prototype does not fit SELF
      Given the prototype BADGE:
        """lisaac
        - other:BADGE <- BADGE;
        - twin:SELF <- ( + plain:BADGE; plain := Self; <value> );
        """
      When I evaluate "(BADGE.twin = NULL).print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "twin"
      But it is accepted with "Self )" in place of "<value> )"

      Examples:
        | what     | value |
        | variable | plain |
        | result   | other |

    @extension
    Scenario: An argument of the prototype that declares the method, for a receiver that is its child
      Then these expressions have these values:
        | expression                         | value |
        | CIRCLE.clone.grown.is_larger SHAPE | TRUE  |

    @extension
    Scenario: A block that takes SELF, for a collection of SELF
      Given the prototype BADGE:
        """lisaac
        - show <- 1.print;
        - show_all <-
        ( + all:FAST_ARRAY(SELF);
          all := FAST_ARRAY(SELF).create 0;
          all.add_last Self;
          all.foreach { each:SELF; each.show; };
        );
        """
      When I evaluate "BADGE.show_all"
      Then it prints "1"

    Scenario: An item of a collection of another prototype does not fit SELF
      Given the prototype BADGE:
        """lisaac
        - twin:SELF <- FAST_ARRAY(SHAPE).create 1.first;
        """
      When I evaluate "(BADGE.twin = NULL).print"
      Then it is rejected with the semantic error TYPE_MISMATCH at "twin"
      But it is accepted with "FAST_ARRAY(SELF)" in place of "FAST_ARRAY(SHAPE)"

  @selftype-3 @manual-3.4.3
  Rule: As an expression, SELF is the prototype of the receiver

    Scenario: The prototype, not the clone
      Given the prototype COIN:
        """lisaac
        + worth:INTEGER := 1;
        - polish <- ( worth := 5; );
        - fresh:SELF <- SELF.clone;
        """
      When I evaluate:
        """lisaac
        + coin:COIN;
        coin := COIN.clone;
        coin.polish;
        coin.fresh.worth.println;
        """
      Then it prints "1"

    Scenario: In an inherited method it is the child
      Given the prototype NAMED, a child of SHAPE:
        """lisaac
        - family <- SELF.kind.println;
        """
      And the prototype STAR, a child of NAMED:
        """lisaac
        - kind:STRING_CONSTANT <- "star";
        """
      When I evaluate "STAR.family"
      Then it prints "star"
