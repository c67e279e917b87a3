Feature: Parents and lookup
  An object's **parents** are the objects that the slots of its `Section Inherit` and `Section Insert` hold. **Lookup**
  is the search for a slot, in an object and then in its parents. A prototype's **descendants** are its children, their
  children, and so on. A prototype's
  **ancestors** are its parents, their parents, and so on.

  "The prototype DOG, a child of ANIMAL" gives DOG the parent slot `- parent_animal:ANIMAL := ANIMAL;`.

  @lookup-1 @manual-3.3.2
  Rule: An object answers the messages that its ancestors answer

    Background:
      Given the prototype ANIMAL:
        """lisaac
        + legs:INTEGER := 4;
        - breathe <- "breathing".println;
        """

    Scenario: A method and a data slot of a parent
      Given the prototype:
        """lisaac
        Section Header
          + name := DOG;
        Section Inherit
          - parent_animal:ANIMAL := ANIMAL;
        """
      When I evaluate:
        """lisaac
        DOG.breathe;
        DOG.legs.println;
        """
      Then it prints:
        """
        breathing
        4
        """

    Scenario: A method of a grandparent
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - bark <- "woof".println;
        """
      And the prototype PUPPY, a child of DOG:
        """lisaac
        - play <- ( breathe; bark; );
        """
      When I evaluate "PUPPY.play"
      Then it prints:
        """
        breathing
        woof
        """

    Scenario: A parent slot may have any name
      Given the prototype DOG:
        """lisaac
        Section Inherit
          - kind:ANIMAL := ANIMAL;
        """
      When I evaluate "DOG.breathe"
      Then it prints "breathing"

    Scenario: A parent does not answer its child's messages
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        - bark <- "woof".println;
        """
      When I evaluate:
        """lisaac
        DOG.bark;
        ANIMAL.bark;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "ANIMAL.bark"

    Scenario: An operator is inherited with its priority
      Given the prototype PURSE:
        """lisaac
        - Self:SELF '+' Left 105 more:INTEGER :INTEGER <- 10 + more;
        """
      And the prototype WALLET, a child of PURSE:
        """lisaac
        - cards:INTEGER := 2;
        """
      Then these expressions have these values:
        | expression     | value |
        | WALLET + 1 * 2 | 22    |

    @extension
    Scenario: A parent slot with no type has that of the prototype that it starts as
      Given the prototype STONE:
        """lisaac
        - weight:INTEGER := 3;
        """
      And the prototype PEBBLE:
        """lisaac
        Section Inherit
          - parent := STONE;
        """
      When I evaluate "+ stone:STONE; stone := PEBBLE; stone.weight.print"
      Then it prints "3"

  @lookup-2 @reference
  Rule: A prototype need not have a parent

    Scenario: A prototype with no parent has only its own slots
      Given the prototype:
        """lisaac
        Section Header
          + name := ALONE;
        Section Public
          - size:INTEGER := 1;
        """
      When I evaluate "ALONE.clone.size.println"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "ALONE.clone"

  @lookup-3 @manual-3.3.2
  Rule: A slot of the child redefines the parent's slot of the same name: lookup finds it first
    A **redefinition** is a slot that has the name of an inherited one. Data may redefine a method, and a method data,
    and the sign may change. The parent keeps its own slot, which only a resend reaches from the child [resend-1].

    Background:
      Given the prototype ANIMAL:
        """lisaac
        - legs:INTEGER <- 4;
        + eyes:INTEGER := 2;
        - describe <- ( legs.print; " legs".println; );
        """

    Scenario: The child's method is found first, and the parent keeps its own
      Given the prototype BIRD, a child of ANIMAL:
        """lisaac
        - legs:INTEGER <- 2;
        """
      Then these expressions have these values:
        | expression  | value |
        | BIRD.legs   | 2     |
        | ANIMAL.legs | 4     |

    Scenario: An inherited method calls the child's redefinition
      Given the prototype BIRD, a child of ANIMAL:
        """lisaac
        - legs:INTEGER <- 2;
        """
      When I evaluate "BIRD.describe"
      Then it prints "2 legs"

    Scenario: The nearest redefinition wins
      Given the prototype BIRD, a child of ANIMAL:
        """lisaac
        - legs:INTEGER <- 2;
        """
      And the prototype ROBIN, a child of BIRD:
        """lisaac
        - sing <- "tweet".println;
        """
      Then these expressions have these values:
        | expression | value |
        | ROBIN.legs | 2     |

    Scenario: A data slot redefines a method
      Given the prototype SPIDER, a child of ANIMAL:
        """lisaac
        + legs:INTEGER := 8;
        """
      When I evaluate "SPIDER.describe"
      Then it prints "8 legs"

    Scenario: A method redefines a data slot
      Given the prototype SPIDER, a child of ANIMAL:
        """lisaac
        - eyes:INTEGER <- legs * 2;
        """
      Then these expressions have these values:
        | expression  | value |
        | SPIDER.eyes | 8     |

    Scenario: A redefinition may be shared where the original was not
      Given the prototype SPIDER, a child of ANIMAL:
        """lisaac
        + venom:INTEGER;
        - eyes:INTEGER := 8;
        - lose_eye <- ( eyes := eyes - 1; );
        """
      When I evaluate:
        """lisaac
        SPIDER.clone.lose_eye;
        SPIDER.eyes.print;
        ANIMAL.eyes.print;
        """
      Then it prints "72"

  @lookup-4 @manual-3.4.2
  Rule: A redefinition has the argument names, argument types and result types of the slot that it redefines
    An argument keeps its very type: one that it converts to or from is not enough. A result may also narrow to a
    descendant of its type. The names of the arguments are free if the slot that is redefined is the library's. SELF,
    and the name of the child itself, count as one type here. A redefinition is checked only if it is used [method-10].
    A method's own type parameter [generic-7] is like any type.

    Background:
      Given the prototype ANIMAL:
        """lisaac
        - eat grams:INTEGER :INTEGER <- grams;
        """

    Scenario Outline: A redefinition with <fault>
      Given the prototype DOG, a child of ANIMAL:
        """lisaac
        <redefinition>
        """
      When I evaluate:
        """lisaac
        + pet:ANIMAL;
        pet := DOG;
        pet.eat 1;
        """
      Then it is rejected with the semantic error BAD_REDEFINITION at "<redefinition>"
      But it is accepted with "- eat grams:INTEGER :INTEGER <- ( grams.print; 0 );" in place of "<redefinition>"

      Examples:
        | fault                       | redefinition                                |
        | another argument type       | - eat grams:CHARACTER :INTEGER <- 0;        |
        | a convertible argument type | - eat grams:INTEGER_64 :INTEGER <- 0;       |
        | another result type         | - eat grams:INTEGER :BOOLEAN <- TRUE;       |
        | another argument name       | - eat amount:INTEGER :INTEGER <- 0;         |
        | its result left out         | - eat grams:INTEGER <- grams.print;         |
        | one more argument           | - eat (grams, bowls:INTEGER) :INTEGER <- 0; |

    @extension
    Scenario: A result may narrow to a descendant
      Given the prototype BEAST:
        """lisaac
        - legs:INTEGER;
        """
      And the prototype FOAL, a child of BEAST:
        """lisaac
        - neigh <- "neigh".print;
        """
      And the prototype MAKER:
        """lisaac
        - make:BEAST <- BEAST;
        """
      And the prototype FOAL_MAKER, a child of MAKER:
        """lisaac
        - make:FOAL <- FOAL;
        """
      When I evaluate "FOAL_MAKER.make.neigh"
      Then it prints "neigh"

    @extension
    Scenario Outline: A redefinition whose <what> is Expanded where the original's is not
      Given the prototype STONE:
        """lisaac
        - hit other:OBJECT :OBJECT <- other;
        """
      And the prototype PEBBLE, a child of STONE:
        """lisaac
        - hit other:<argument> :<result> <- OBJECT;
        """
      When I evaluate "PEBBLE.hit OBJECT"
      Then it is rejected with the semantic error BAD_REDEFINITION at "- hit"

      Examples:
        | what     | argument        | result          |
        | argument | Expanded OBJECT | OBJECT          |
        | result   | OBJECT          | Expanded OBJECT |

    Scenario: The same arguments, divided in another way among the keywords
      Given the prototype KEEPER:
        """lisaac
        - give (hay, oats:INTEGER) with water:INTEGER <- hay.print;
        """
      And the prototype GROOM, a child of KEEPER:
        """lisaac
        - give hay:INTEGER with (oats, water:INTEGER) <- oats.print;
        """
      When I evaluate "+ keeper:KEEPER; keeper := GROOM; keeper.give (1, 2) with 3"
      Then it is rejected with the semantic error BAD_REDEFINITION at "- give hay"
      But it is accepted with "(hay, oats:INTEGER) with water:INTEGER" in place of "hay:INTEGER with (oats, water:INTEGER)"

    @extension
    Scenario: A redefinition of a slot of the library names its argument freely
      Given the prototype TWIN:
        """lisaac
        - same_dynamic_type whichever:OBJECT :BOOLEAN <- whichever = NULL;
        """
      When I evaluate "TWIN.same_dynamic_type TWIN.print"
      Then it prints "FALSE"

    Scenario: A redefinition that is only assigned
      Given the prototype SUM:
        """lisaac
        + total:INTEGER;
        """
      And the prototype TALLY, a child of SUM:
        """lisaac
        + total:INTEGER_64;
        - reset <- ( total := 0; );
        """
      When I evaluate "TALLY.reset"
      Then it is rejected with the semantic error BAD_REDEFINITION at "total:INTEGER_64"
      But it is accepted with "total:INTEGER" in place of "total:INTEGER_64"

    Scenario: A result cannot widen to an ancestor
      Given the prototype KENNEL:
        """lisaac
        - pet:ANIMAL <- ANIMAL;
        """
      And the prototype SHED, a child of KENNEL:
        """lisaac
        - pet:OBJECT <- ANIMAL;
        """
      When I evaluate "SHED.pet"
      Then it is rejected with the semantic error BAD_REDEFINITION at "pet:OBJECT"
      But it is accepted with "pet:ANIMAL" in place of "pet:OBJECT"

    Scenario: A block argument keeps its very type
      Given the prototype WALKER:
        """lisaac
        - walk step:{INTEGER;} <- ( );
        """
      And the prototype RUNNER, a child of WALKER:
        """lisaac
        - walk step:{CHARACTER;} <- ( );
        """
      When I evaluate "RUNNER.walk NULL"
      Then it is rejected with the semantic error BAD_REDEFINITION at "{CHARACTER;}"
      But it is accepted with "{INTEGER;}" in place of "{CHARACTER;}"

    @extension
    Scenario: The child's name stands for SELF, and SELF for the child's name
      Given the prototype CAT:
        """lisaac
        - greet other:SELF <- 1.print;
        - feed other:KITTEN <- 2.print;
        """
      And the prototype KITTEN, a child of CAT:
        """lisaac
        - greet other:KITTEN <- 3.print;
        - feed other:SELF <- 4.print;
        """
      When I evaluate "KITTEN.greet KITTEN; KITTEN.feed KITTEN"
      Then it prints "34"

    @extension
    Scenario: A method's own type parameter is like any type
      Given the prototype ECHO:
        """lisaac
        - say thing:T <- thing.print;
        """
      And the prototype TWICE, a child of ECHO:
        """lisaac
        - say thing:INTEGER <- (thing * 2).print;
        """
      When I evaluate "TWICE.say 4"
      Then it prints "8"

  @lookup-8 @reference @quirk
  Rule: A slot with an argument does not redefine one without, nor the reverse: they are two slots, with a warning

    Background:
      Given the prototype ANIMAL:
        """lisaac
        - feed <- "fed".print;
        - care <- feed;
        """
      And the prototype DOG, a child of ANIMAL:
        """lisaac
        - feed bones:INTEGER <- ( parent_animal.feed; bones.print; );
        """

    Scenario: The child adds an argument
      When I evaluate "DOG.feed 2"
      Then it is accepted with the warning NOT_A_REDEFINITION at "- feed bones:INTEGER"
      And it prints "fed2"

    @extension
    Scenario: An inherited method still reaches the slot with no argument
      When I evaluate "DOG.care"
      Then it prints "fed"

    Scenario: The child drops the argument
      Given the prototype PUPPY:
        """lisaac
        - drink sips:INTEGER <- sips.print;
        """
      And the prototype RUNT, a child of PUPPY:
        """lisaac
        - drink <- parent_puppy.drink 1;
        """
      When I evaluate "RUNT.drink"
      Then it is accepted with the warning NOT_A_REDEFINITION at "- drink <-"
      And it prints "1"

  @lookup-5 @manual-3.3.2
  Rule: Parents are searched in the order of their declaration, each with all its ancestors before the next
    This is the whole of lookup. It starts in the receiver, or for a resend in the object that the parent slot holds
    [resend-1]:

    1. If the object's prototype declares a slot of that name, that is the slot, and this object holds it.
    2. Otherwise take the first parent slot, of `Inherit` and `Insert` together [insert-3], whose declared type has a
       slot of that name, as its own or from an ancestor [reparent-8].
    3. Read that parent slot now, or run it with the receiver as Self if it is a method [reparent-6]. If it gives NULL,
       the program fails [failure-2].
    4. Go on from step 1, in the object that it gave.

    A method that is found runs with the receiver as Self, wherever it was found. A `+` data slot is read in the object
    that holds it, and a `-` one in the prototype that declares it [data-4].

    The search is depth first. So if two parents have a common ancestor with the slot, and only the second redefines it,
    lookup finds the ancestor's. A bare name that the declared parents of Self lack is sought in the parent that brought
    the running method [reparent-1].

    Background:
      Given the prototype SWIMMER:
        """lisaac
        - move <- "swim".println;
        - dive <- "dive".println;
        """
      And the prototype FLYER:
        """lisaac
        - move <- "fly".println;
        - soar <- "soar".println;
        """

    Scenario: Slots come from every parent
      Given the prototype DUCK:
        """lisaac
        Section Inherit
          - parent_swimmer:SWIMMER := SWIMMER;
          - parent_flyer:FLYER := FLYER;
        """
      When I evaluate:
        """lisaac
        DUCK.dive;
        DUCK.soar;
        """
      Then it prints:
        """
        dive
        soar
        """

    Scenario: Of two parents with the slot, the first wins
      Given the prototype DUCK:
        """lisaac
        Section Inherit
          - parent_flyer:FLYER := FLYER;
          - parent_swimmer:SWIMMER := SWIMMER;
        """
      When I evaluate "DUCK.move"
      Then it prints "fly"

    Scenario: The first parent's ancestor wins over the second parent
      Given the prototype FISH, a child of SWIMMER:
        """lisaac
        - fins:INTEGER := 2;
        """
      And the prototype FLYING_FISH:
        """lisaac
        Section Inherit
          - parent_fish:FISH := FISH;
          - parent_flyer:FLYER := FLYER;
        """
      When I evaluate "FLYING_FISH.move"
      Then it prints "swim"

    Scenario: A common ancestor is reached before the second parent's redefinition
      Given the prototype FISH, a child of SWIMMER:
        """lisaac
        - fins:INTEGER := 2;
        """
      And the prototype EEL, a child of SWIMMER:
        """lisaac
        - move <- "wriggle".println;
        """
      And the prototype HYBRID:
        """lisaac
        Section Inherit
          - parent_fish:FISH := FISH;
          - parent_eel:EEL := EEL;
        """
      When I evaluate "HYBRID.move"
      Then it prints "swim"

    Scenario: A method of the second parent calls a slot that the first parent hides
      Given the prototype GLIDER:
        """lisaac
        - move <- "glide".println;
        - travel <- move;
        """
      And the prototype DUCK:
        """lisaac
        Section Inherit
          - parent_swimmer:SWIMMER := SWIMMER;
          - parent_glider:GLIDER := GLIDER;
        """
      When I evaluate "DUCK.travel"
      Then it prints "swim"

  @lookup-6 @reference
  Rule: No prototype is its own ancestor

    @extension
    Scenario: Two prototypes inherit from each other
      Given the prototype HEN, a child of EGG:
        """lisaac
        - cluck <- "cluck".println;
        """
      And the prototype EGG, a child of HEN:
        """lisaac
        - crack <- "crack".println;
        """
      When I evaluate "HEN.cluck"
      Then it is rejected with the semantic error CYCLIC_INHERITANCE at "parent_"
      And the output should contain "Cyclic inheritance"

    Scenario: A prototype inherits from itself
      Given the prototype SNAKE, a child of SNAKE:
        """lisaac
        - hiss <- "hiss".println;
        """
      When I evaluate "SNAKE.hiss"
      Then it is rejected with the semantic error CYCLIC_INHERITANCE at "parent_snake"

    @extension
    Scenario: Two prototypes whose parent slots start as each other
      Given the prototype:
        """lisaac
        Section Header
          + name := HEN;
        Section Inherit
          - parent:OBJECT := EGG;
        """
      And the prototype:
        """lisaac
        Section Header
          + name := EGG;
        Section Inherit
          - parent:OBJECT := HEN;
        """
      When I evaluate:
        """lisaac
        HEN.is_debug_mode.print;
        """
      Then it is rejected with the semantic error CYCLIC_INHERITANCE

    Scenario: A parent of type SELF
      Given the prototype LOOP:
        """lisaac
        Section Inherit
          - parent:SELF;
        Section Public
          - size:INTEGER <- 1;
        """
      When I evaluate "LOOP.size.print"
      Then it is rejected with the semantic error CYCLIC_INHERITANCE
      But it is accepted with "parent:OBJECT := OBJECT" in place of "parent:SELF"

    @extension
    Scenario Outline: A parent starts as a descendant of its type, whose own parents <how>
      Given the prototype ROCK:
        """lisaac
        - weight:INTEGER <- 1;
        """
      And the prototype FLINT:
        """lisaac
        Section Inherit
          <parent>;
        Section Public
          - weight:INTEGER <- 2;
        """
      And the prototype GRAIN:
        """lisaac
        Section Inherit
          - parent_rock:ROCK := FLINT;
        """
      When I evaluate "GRAIN.weight.print"
      Then it prints "2"

      Examples:
        | how | parent |
        | are embedded | + parent_rock:Expanded ROCK |
        | are NULL | - parent_rock:ROCK := NULL |

  @lookup-7 @manual-3.3.2 @manual-3.3.3
  Rule: Parent slots take no arguments, and come before all other slots

    Scenario: A parent slot with an argument
      Given the prototype DOG:
        """lisaac
        Section Inherit
          - parent size:INTEGER :OBJECT <- OBJECT;
        Section Public
          - bark <- "woof".println;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_SECTION at "parent size"
      But it is accepted without "size:INTEGER"

    Scenario: An Inherit section after a Public one
      Given the prototype DOG:
        """lisaac
        Section Public
          - bark <- "woof".println;
        Section Inherit
          - parent_object:OBJECT := OBJECT;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_SECTION at "Section Inherit"

    @extension
    Scenario: The type of a parent is a prototype, not a block
      Given the prototype:
        """lisaac
        Section Header
          + name := TASK;
        Section Inherit
          - parent:{INTEGER};
        Section Public
          - size:INTEGER <- 2;
        """
      When I evaluate:
        """lisaac
        TASK.size.print;
        """
      Then it is rejected with the semantic error BAD_TYPE at "parent:{INTEGER}"

    Scenario: A parent slot with two types
      Given the prototype DOG:
        """lisaac
        Section Inherit
          - parent:(OBJECT, OBJECT);
        Section Public
          - bark <- 1.print;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the semantic error BAD_TYPE at "parent:"
      But it is accepted with "OBJECT" in place of "(OBJECT, OBJECT)"

    @extension
    Scenario: A parent slot may have the name of an ancestor's method
      Given the prototype ROCK:
        """lisaac
        - base n:INTEGER <- ( );
        - weight:INTEGER := 3;
        """
      And the prototype GRAIN:
        """lisaac
        Section Inherit
          - base:ROCK := ROCK;
        Section Public
          - show <- base.weight.print;
        """
      When I evaluate "GRAIN.show"
      Then it prints "3"

    Scenario: A parent slot with a list as its receiver
      Given the prototype DOG:
        """lisaac
        Section Inherit
          - (Self:SELF, size:INTEGER).parent:OBJECT <- OBJECT;
        Section Public
          - bark <- "woof".print;
        """
      When I evaluate "DOG.bark"
      Then it is rejected with the syntax error BAD_SECTION at "size:INTEGER"
      But it is accepted without "(Self:SELF, size:INTEGER)."
