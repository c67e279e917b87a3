Feature: Dynamic binding
  A variable of type ANIMAL may hold ANIMAL, a clone of it, or any descendant. The **static type** of an expression is
  the one that follows from the declarations, here ANIMAL. The **dynamic type** of an object is the prototype that it
  is, or that it is a clone of.

  Background:
    Given the prototype ANIMAL:
      """lisaac
      - sound:STRING_CONSTANT <- "silence";
      """
    And the prototype DOG, a child of ANIMAL:
      """lisaac
      - sound:STRING_CONSTANT <- "woof";
      - fetch <- "fetching".println;
      """
    And the prototype CAT, a child of ANIMAL:
      """lisaac
      - sound:STRING_CONSTANT <- "miaow";
      """

  @binding-1 @manual-3.3.2
  Rule: Lookup starts from the receiver's dynamic type

    Scenario: One local holds objects of three types in turn
      Given the statements:
        """lisaac
        + pet:ANIMAL;
        """
      Then these expressions have these values:
        | expression                  | value   |
        | pet := DOG; pet.sound       | woof    |
        | pet := CAT.clone; pet.sound | miaow   |
        | pet := ANIMAL; pet.sound    | silence |

    Scenario: The receiver is an argument
      Given the slots:
        """lisaac
        - listen pet:ANIMAL <- pet.sound.println;
        """
      When I evaluate:
        """lisaac
        listen DOG;
        listen CAT;
        """
      Then it prints:
        """
        woof
        miaow
        """

    Scenario: The receiver is a result that depends on the input
      Given the slots:
        """lisaac
        - choose:ANIMAL <-
        ( + pet:ANIMAL;
          (IO.read_character = 'd').if { pet := DOG; } else { pet := CAT; };
          pet
        );
        """
      And the standard input "cd"
      When I evaluate:
        """lisaac
        choose.sound.println;
        choose.sound.println;
        """
      Then it prints:
        """
        miaow
        woof
        """

    Scenario: The receiver is an element of an array
      When I evaluate:
        """lisaac
        + pets:FAST_ARRAY(ANIMAL);
        pets := FAST_ARRAY(ANIMAL).create 2;
        pets.put CAT to 0;
        pets.put DOG to 1;
        0.to 1 do { i:INTEGER; pets.item i.sound.println; };
        """
      Then it prints:
        """
        miaow
        woof
        """

    Scenario: The receiver changes at the end of a turn of a loop
      When I evaluate:
        """lisaac
        + pet:ANIMAL;
        pet := DOG;
        1.to 2 do { i:INTEGER; pet.sound.println; pet := CAT; };
        """
      Then it prints:
        """
        woof
        miaow
        """

    Scenario: One type answers with data and another with a method
      Given the prototype PARROT, a child of ANIMAL:
        """lisaac
        + sound:STRING_CONSTANT := "hello";
        """
      And the slots:
        """lisaac
        - listen pet:ANIMAL <- pet.sound.println;
        """
      When I evaluate:
        """lisaac
        listen (PARROT.clone);
        listen DOG;
        """
      Then it prints:
        """
        hello
        woof
        """

    Scenario: The receiver is evaluated once
      Given the slots:
        """lisaac
        - next:ANIMAL <-
        ( - calls:INTEGER;
          + pet:ANIMAL;
          calls := calls + 1;
          pet := CAT;
          (calls = 1).if { pet := DOG; };
          pet
        );
        """
      When I evaluate:
        """lisaac
        next.sound.println;
        next.sound.println;
        """
      Then it prints:
        """
        woof
        miaow
        """

    Scenario: Ten types of receiver, at two sends that see different ones
      Given the prototype DIGIT(E):
        """lisaac
        Section Inherit
          - parent_shape:SHAPE := SHAPE;
        Section Public
          - show <- E.object_size.print;
        """
      And the prototype SHAPE:
        """lisaac
        - show <- "?".print;
        """
      And the slots:
        """lisaac
        - few:FAST_ARRAY(SHAPE) := FAST_ARRAY(SHAPE).create 0;
        - all:FAST_ARRAY(SHAPE) := FAST_ARRAY(SHAPE).create 0;
        - add shape:SHAPE <- all.add_last shape;
        """
      When I evaluate:
        """lisaac
        + last:SHAPE;
        add SHAPE;
        add DIGIT(INTEGER_8); add DIGIT(INTEGER_16); add DIGIT(INTEGER_32); add DIGIT(INTEGER_64);
        add DIGIT(UINTEGER_8); add DIGIT(UINTEGER_16); add DIGIT(UINTEGER_32); add DIGIT(UINTEGER_64);
        0.to 8 do { i:INTEGER; all.item i.show; };
        last := DIGIT(CHARACTER);
        1.to 2 do { i:INTEGER; last.show; last := all.item i; };
        """
      Then it prints "?1248124811"

  @binding-2 @manual-3.3.2
  Rule: The static type says which messages may be sent
    So a message that only the dynamic type has is rejected. The static type of Self is the prototype that receives the
    method, and not the one that declares it [method-10]. So a method may send to Self a slot that only a child
    declares, as long as only that child receives the method.

    Scenario: A slot that only the dynamic type has
      When I evaluate:
        """lisaac
        + pet:ANIMAL;
        pet := DOG;
        pet.fetch;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "pet.fetch"

    Scenario: A method sends to Self a slot that only its receiver has
      Given the prototype FIGURE:
        """lisaac
        - describe <- Self.corners.print;
        """
      And the prototype SQUARE, a child of FIGURE:
        """lisaac
        - corners:INTEGER := 4;
        """
      When I evaluate "SQUARE.describe"
      Then it prints "4"

  @binding-3 @manual-3.3.2
  Rule: Only the receiver chooses the slot; a second message can let an argument choose too

    Scenario: Double dispatch
      Given the prototype HAND:
        """lisaac
        - against other:HAND <- other.beaten_by_paper;
        - beaten_by_paper <- "draw".println;
        - beaten_by_stone <- "paper wins".println;
        """
      And the prototype STONE, a child of HAND:
        """lisaac
        - against other:HAND <- other.beaten_by_stone;
        - beaten_by_paper <- "stone loses".println;
        """
      And the slots:
        """lisaac
        - play first:HAND against second:HAND <- first.against second;
        """
      When I evaluate:
        """lisaac
        play HAND against STONE;
        play STONE against HAND;
        """
      Then it prints:
        """
        stone loses
        paper wins
        """

  @binding-4 @manual-4.4
  Rule: A method whose body is `deferred` is left for descendants to define
    A **deferred** method is one that fails if it runs [failure-3]. Its prototype can be named and cloned like any
    other, and no descendant has to redefine it.

    Scenario: An inherited method uses what the child supplies
      Given the prototype SHAPE:
        """lisaac
        - area:INTEGER <- ( deferred; 0 );
        - report <- area.println;
        """
      And the prototype SQUARE, a child of SHAPE:
        """lisaac
        - area:INTEGER <- 9;
        """
      When I evaluate:
        """lisaac
        + shape:SHAPE;
        shape := SQUARE;
        shape.report;
        """
      Then it prints "9"

    Scenario: A deferred method with a result needs no value after it
      Given the prototype SHAPE:
        """lisaac
        - area:INTEGER <- deferred;
        """
      And the prototype SQUARE, a child of SHAPE:
        """lisaac
        - area:INTEGER <- 9;
        """
      When I evaluate:
        """lisaac
        + shape:SHAPE;
        shape := SQUARE;
        shape.area.println;
        """
      Then it prints "9"
