Feature: Data slots
  A **data slot** holds a value, and is declared with a sign, a name, a type and, after `:=`, its first value. It is
  read by sending its name, just as a method is called. A **clone** is the copy of an object that the message `clone`
  makes. The sign says what the copy gets: each clone has its own `+` slots, while a `-` slot is shared by the prototype
  and all its clones.

  @data-1 @manual-3.6.1 @manual-4.12
  Rule: A slot that is given no value holds the default of its type
    The **default** of a type is zero for a number or a character, FALSE for a boolean, and NULL for a reference or a
    block. For any other Expanded type it is a new object [embed-4]. A prototype's header may name another [header-5].

    Scenario: Numbers start at zero
      Given the slots:
        """lisaac
        + count:INTEGER;
        + ratio:REAL_64;
        """
      Then these expressions have these values:
        | expression  | value  |
        | count       | 0      |
        | ratio + 0.5 | 0.5000 |

    Scenario: A boolean starts as FALSE
      Given the slots:
        """lisaac
        + is_ready:BOOLEAN;
        """
      Then these expressions have these values:
        | expression | value |
        | is_ready   | FALSE |

    Scenario: A character starts with code zero
      Given the slots:
        """lisaac
        + letter:CHARACTER;
        """
      Then these expressions have these values:
        | expression  | value |
        | letter.code | 0     |

    Scenario: Any other slot starts as NULL
      Given the slots:
        """lisaac
        + title:STRING;
        - owner:OBJECT;
        """
      Then these expressions have these values:
        | expression   | value |
        | title = NULL | TRUE  |
        | owner = NULL | TRUE  |

    Scenario: A shared slot that nothing assigns holds the default
      Given the slots:
        """lisaac
        - count:INTEGER;
        - real:REAL_64;
        - thing:OBJECT;
        - action:{};
        """
      Then these expressions have these values:
        | expression    | value  |
        | count + 1     | 1      |
        | real + 1      | 1.0000 |
        | thing = NULL  | TRUE   |
        | action = NULL | TRUE   |

  @data-2 @manual-3.9
  Rule: A slot declared with `:=` starts with the value of that expression
    A slot's **first value** is the expression after the `:=` of its declaration. It is evaluated once, with the
    prototype as Self, and [initialise-1] says when.

    Scenario: A constant and a computed value
      Given the slots:
        """lisaac
        - days:INTEGER := 7;
        - hours:INTEGER := days * 24;
        """
      Then these expressions have these values:
        | expression | value |
        | hours      | 168   |

    Scenario: The expression is evaluated once, however often the slot is read
      Given the slots:
        """lisaac
        - answer:INTEGER := ( "thinking ".print; 42 );
        """
      When I evaluate "(answer + answer).println"
      Then it prints "thinking 84"

    Scenario: A value of the wrong type
      Given the slots:
        """lisaac
        - count:INTEGER := "three";
        """
      When I evaluate "count.println"
      Then it is rejected with the semantic error TYPE_MISMATCH at "count:INTEGER"

    Scenario: A slot with no type does not take that of its value
      Given the slots:
        """lisaac
        - owner := OBJECT;
        """
      When I evaluate "(owner = NULL).print"
      Then it is rejected with the semantic error VALUE_COUNT
      But it is accepted with "owner:OBJECT :=" in place of "owner :="

  @data-3 @manual-3.6.3
  Rule: Each clone has its own copy of a `+` slot
    A clone starts with what the `+` slots of its original hold at that moment. The prototype is an object like its
    clones: assigning its `+` slot changes the clones that are made of it later, and no earlier one.

    Background:
      Given the prototype COUNTER:
        """lisaac
        + count:INTEGER := 10;
        - step <- ( count := count + 1; );
        """
      And the statements:
        """lisaac
        + first, second:COUNTER;
        """

    Scenario: Two clones change apart
      When I evaluate:
        """lisaac
        first := COUNTER.clone;
        second := COUNTER.clone;
        first.step;
        first.count.println;
        second.count.println;
        """
      Then it prints:
        """
        11
        10
        """

    Scenario: A clone starts with the current value, not the declared one
      When I evaluate:
        """lisaac
        COUNTER.step;
        COUNTER.clone.count.println;
        """
      Then it prints "11"

    Scenario: Changing the prototype leaves earlier clones alone
      When I evaluate:
        """lisaac
        first := COUNTER.clone;
        COUNTER.step;
        first.count.println;
        """
      Then it prints "10"

    Scenario: A clone can be cloned
      When I evaluate:
        """lisaac
        first := COUNTER.clone;
        first.step;
        second := first.clone;
        second.step;
        first.count.println;
        second.count.println;
        """
      Then it prints:
        """
        11
        12
        """

  @data-4 @manual-3.6.2
  Rule: A `-` slot is shared by the prototype and all its clones
    The slot belongs to the prototype that declares it. So it is also shared by every descendant that does not redefine
    it, however that descendant holds its parent [parent-3].

    Background:
      Given the prototype COUNTER:
        """lisaac
        - total:INTEGER;
        - step <- ( total := total + 1; );
        """

    Scenario: A change through one clone shows in another
      When I evaluate:
        """lisaac
        + first, second:COUNTER;
        first := COUNTER.clone;
        second := COUNTER.clone;
        first.step;
        second.total.println;
        """
      Then it prints "1"

    Scenario: A change through a clone shows in the prototype
      When I evaluate:
        """lisaac
        COUNTER.clone.step;
        COUNTER.total.println;
        """
      Then it prints "1"

    Scenario: Another prototype's slot of the same name is another slot
      Given the prototype TALLY:
        """lisaac
        - total:INTEGER;
        """
      When I evaluate:
        """lisaac
        COUNTER.step;
        TALLY.total.println;
        """
      Then it prints "0"

  @data-5 @manual-3.6.3
  Rule: A slot refers to an object, so cloning copies the reference and not the object
    A **reference** is a value that says where an object is. Two slots may refer to one object, and a change to it then shows through
    both.

    Background:
      Given the prototype PET:
        """lisaac
        + age:INTEGER;
        - grow <- ( age := age + 1; );
        """
      And the prototype OWNER:
        """lisaac
        + pet:PET := PET.clone;
        - adopt other:PET <- ( pet := other; );
        """

    Scenario: Both clones see a change to the object
      When I evaluate:
        """lisaac
        OWNER.clone.pet.grow;
        OWNER.pet.age.println;
        """
      Then it prints "1"

    Scenario: Giving one clone another object leaves the other alone
      When I evaluate:
        """lisaac
        + copy:OWNER;
        copy := OWNER.clone;
        copy.adopt (PET.clone);
        copy.pet.grow;
        OWNER.pet.age.println;
        """
      Then it prints "0"

    Scenario: Assignment shares the object too
      When I evaluate:
        """lisaac
        + rex, same:PET;
        rex := PET.clone;
        same := rex;
        same.grow;
        rex.age.println;
        """
      Then it prints "1"

  @data-6 @reference
  Rule: A slot may have the type of its own prototype

    Scenario: A chain of objects
      Given the prototype LINK:
        """lisaac
        + next:LINK;
        - before rest:LINK :LINK <- ( + new:LINK; new := clone; new.attach rest; new );
        - attach rest:LINK <- ( next := rest; );
        """
      And the statements:
        """lisaac
        + chain:LINK;
        chain := LINK.before (LINK.before NULL);
        """
      Then these expressions have these values:
        | expression             | value |
        | chain.next = NULL      | FALSE |
        | chain.next.next = NULL | TRUE  |

  @data-7 @manual-3.2.2
  Rule: A data slot may hold several values
    Several names, types or values stand in parentheses, with commas. The chapter on lists has the details.

    Scenario: A slot with two values
      Given the slots:
        """lisaac
        + size:(INTEGER, INTEGER) := (4, 3);
        """
      When I evaluate:
        """lisaac
        + width, height:INTEGER;
        (width, height) := size;
        width.print;
        height.print;
        """
      Then it prints "43"

    Scenario: Assigning both values
      Given the slots:
        """lisaac
        + size:(INTEGER, INTEGER);
        """
      And the statements:
        """lisaac
        + width, height, depth:INTEGER;
        """
      Then these expressions have these values:
        | expression                                                 | value |
        | (size, depth) := (4, 3, 2); (width, height) := size; width | 4     |
        | height * 10 + depth                                        | 32    |

    Scenario: Assigning too few values
      Given the slots:
        """lisaac
        + size:(INTEGER, INTEGER);
        """
      When I evaluate "+ depth:INTEGER; (depth, size) := (4, 3)"
      Then it is rejected with the semantic error VALUE_COUNT at "(4, 3)"
      But it is accepted with "(4, 3, 2)" in place of "(4, 3)"

  @data-8 @reference
  Rule: A slot is assigned by its bare name, and so only by the object that has it
    A bare name is one with no receiver and dot before it. `name := value` assigns the innermost local of that name, if
    there is one. Otherwise the value is evaluated first, and then the slot is looked up from Self, as for a message. So
    a method that is inherited assigns a descendant's redefinition, and a child assigns an inherited slot in the parent
    object that holds it [parent-1].

    Scenario: Assigning a slot of another object
      Given the prototype ACCOUNT:
        """lisaac
        + balance:INTEGER;
        """
      When I evaluate "ACCOUNT.balance := 100"
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "ACCOUNT.balance"

    Scenario: Assigning a name that is declared nowhere
      When I evaluate "balance := 100"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "balance"

    Scenario: Assigning a constant
      When I evaluate "1 := 2"
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "1 := 2"

    Scenario: An inherited method assigns the slot that the child redefines
      Given the prototype SUM:
        """lisaac
        + total:INTEGER;
        - set n:INTEGER <- ( total := n; );
        """
      And the prototype TALLY, a child of SUM:
        """lisaac
        + total:INTEGER;
        """
      When I evaluate "TALLY.set 4; TALLY.total.print; SUM.total.print"
      Then it prints "40"

    Scenario Outline: Assigning a name that is no local and no slot, with <form>
      When I evaluate "+ count:INTEGER; + found:OBJECT; <code>"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "nowhere"
      But it is accepted with "found" in place of "nowhere"

      Examples:
        | form   | code                            |
        | `?=`   | nowhere ?= OBJECT               |
        | a list | (count, nowhere) := (1, OBJECT) |

    Scenario Outline: Assigning <what>
      Given the slots:
        """lisaac
        - twice n:INTEGER :INTEGER <- n * 2;
        """
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        <target> := 1;
        a.print;
        """
      Then it is rejected with the semantic error BAD_ASSIGNMENT at ":= 1"
      But it is accepted with "a := 1" in place of "<target> := 1"

      Examples:
        | what                          | target  |
        | a message with an argument    | twice 2 |
        | a list that holds a statement | (a; b)  |
        | an empty list                 | ()      |

    Scenario: A local of the same name in another list does not keep the slot from being assigned
      Given the slots:
        """lisaac
        - level:INTEGER := 1;
        - reset <- ( + level:INTEGER; level := 5; );
        - raise <- ( ( + other:INTEGER; other := 2; level := other; ); );
        """
      When I evaluate "reset; level.print; raise; level.print"
      Then it prints "12"

    Scenario: Keywords that name no slot
      When I evaluate "+ count:INTEGER; put to := 1; count.print"
      Then it is rejected with the semantic error BAD_ASSIGNMENT at "put to"
      But it is accepted with "count" in place of "put to"

    Scenario Outline: A slot that is assigned only in <place>
      Given the slots:
        """lisaac
        - level:INTEGER := 1;
        - ignore n:INTEGER <- ( );
        """
      When I evaluate "+ n:INTEGER; <statement>; level.print"
      Then it prints "2"

      Examples:
        | place | statement |
        | the argument of a bare message | ignore (level := 2) |
        | an operand | n + (level := 2) |

  @data-9 @reference
  Rule: An assignment is an expression, whose value is the one assigned
    `:=` binds more loosely than any operator, and groups to the right. A method or a block that must have no result may
    still end with an assignment, whose value is then dropped.

    Scenario: Assigning two names at once
      When I evaluate:
        """lisaac
        + a, b:INTEGER;
        a := b := 3;
        a.print;
        b.print;
        """
      Then it prints "33"

    Scenario: A message to an assignment
      When I evaluate:
        """lisaac
        + a:INTEGER;
        (a := 3).print;
        a.print;
        """
      Then it prints "33"

    @extension
    Scenario: A method with no result ends with an assignment
      Given the slots:
        """lisaac
        - level:INTEGER;
        - reset <- ( level := 3 );
        """
      When I evaluate "reset; level.print"
      Then it prints "3"

    Scenario: Two slots and a local take the values of one list, which is then the assignment's
      Given the slots:
        """lisaac
        + first:INTEGER;
        + second:INTEGER;
        """
      When I evaluate "+ a, b, c, local:INTEGER; (a, b, c) := (first, local, second) := (1, 2, 3); a.print; b.print; c.print; second.print"
      Then it prints "1233"

    @extension
    Scenario: A method with no result ends with an assignment in parentheses, after a statement
      Given the slots:
        """lisaac
        - level:INTEGER;
        - reset <- ( "level ".print; (level := 3) );
        """
      When I evaluate "reset; level.print"
      Then it prints "level 3"

  @data-10 @manual-3.7.1
  Rule: A prototype has at most one slot of each name

    Scenario: Two data slots of one name
      Given the slots:
        """lisaac
        + size:INTEGER;
        + size:CHARACTER;
        """
      When I evaluate "size.println"
      Then it is rejected with the semantic error DUPLICATE_SLOT at "size:CHARACTER"

    Scenario: A data slot and a method of one name
      Given the slots:
        """lisaac
        + size:INTEGER;
        - size:INTEGER <- 3;
        """
      When I evaluate "size.println"
      Then it is rejected with the semantic error DUPLICATE_SLOT at "<- 3"

  @assigned-1 @reference
  Rule: An assignment has the type of its value, unless that value has to be converted

    Background:
      Given the prototype ANIMAL:
        """lisaac
        - speak <- "hello".print;
        """
      And the prototype CAT, a child of ANIMAL:
        """lisaac
        - purr <- "prrr".print;
        """

    Scenario: The result of a method with a narrower type
      Given the slots:
        """lisaac
        - pet:ANIMAL;
        - adopt:CAT <- ( pet := CAT.clone );
        """
      When I evaluate "adopt.purr; pet.speak"
      Then it prints "prrrhello"

    Scenario: A chain from a wide slot to a narrow local
      Given the slots:
        """lisaac
        - pet:ANIMAL;
        """
      When I evaluate:
        """lisaac
        + cat:CAT;
        cat := pet := CAT;
        cat.purr;
        """
      Then it prints "prrr"

    Scenario: A converted value
      Given the slots:
        """lisaac
        - ratio:REAL_32;
        """
      When I evaluate:
        """lisaac
        + whole:INTEGER;
        whole := 3;
        (ratio := whole).print;
        """
      Then it prints "3.0000"

    @extension
    Scenario: An embedded object that is assigned to a reference has become a reference
      When I evaluate "+ own:Expanded CAT; + cat:CAT; + copy:Expanded CAT; copy := cat := own"
      Then it is rejected with the semantic error TYPE_MISMATCH at "copy := cat"
      But it is accepted with "cat := own; copy := own" in place of "copy := cat := own"

    @extension
    Scenario: An object that is assigned to an Expanded variable has become a copy
      Given the prototype BOWL:
        """lisaac
        + level:INTEGER;
        - fill <- ( level := 1; );
        """
      When I evaluate "+ own:Expanded BOWL; (own := BOWL).fill; BOWL.level.print"
      Then it prints "0"

    @extension
    Scenario: A block has the type of its target
      When I evaluate "+ narrow:{CAT}; + wide:{ANIMAL}; narrow := { CAT }; (wide := narrow).value.purr"
      Then it is rejected with the semantic error UNKNOWN_SLOT at "purr"
      But it is accepted with ".value.speak" in place of ".value.purr"
