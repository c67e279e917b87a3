Feature: Locals
  A **local** is a variable that a list or a block declares at its start. A `+` local is new each time the list is
  entered. A `-` local is a **static local**: there is only one, and it keeps its value.

  @local-1 @manual-3.6.1
  Rule: A `+` local starts with the default of its type each time its list is entered

    Scenario: Several locals in one declaration
      Given the statements:
        """lisaac
        + a, b:INTEGER, done:BOOLEAN;
        """
      Then these expressions have these values:
        | expression | value |
        | a + b      | 0     |
        | done       | FALSE |

    Scenario: A local forgets its value between calls
      Given the slots:
        """lisaac
        - next:INTEGER <- ( + count:INTEGER; count := count + 1; count );
        """
      When I evaluate:
        """lisaac
        next.print;
        next.print;
        """
      Then it prints "11"

    Scenario: Each recursive call has its own locals
      Given the slots:
        """lisaac
        - descend depth:INTEGER <-
        ( + mine:INTEGER;
          mine := depth;
          (depth < 3).if { descend (depth + 1); };
          mine.print;
        );
        """
      When I evaluate "descend 1"
      Then it prints "321"

    Scenario: A local of a method that ends by calling itself starts afresh
      Given the slots:
        """lisaac
        - again turns:INTEGER <-
        ( + count:INTEGER;
          count := count + 1;
          count.print;
          (turns > 1).if { again (turns - 1); };
        );
        """
      When I evaluate "again 3"
      Then it prints "111"

  @local-2 @manual-3.10.3
  Rule: A `-` local keeps its value from one call to the next
    It gets the default of its type once. It is the same variable for every call, whether recursive or not, and for
    every receiver, whether a clone or a descendant. Each list of type arguments has its own [generic-2].

    Scenario: Counting calls
      Given the slots:
        """lisaac
        - next:INTEGER <- ( - count:INTEGER; count := count + 1; count );
        """
      When I evaluate:
        """lisaac
        next.print;
        next.print;
        next.print;
        """
      Then it prints "123"

    Scenario: All clones share a static local
      Given the prototype TICKET:
        """lisaac
        + owner:INTEGER;
        - next:INTEGER <- ( - count:INTEGER; count := count + 1; count );
        """
      When I evaluate:
        """lisaac
        TICKET.clone.next.print;
        TICKET.clone.next.print;
        """
      Then it prints "12"

    Scenario: Static locals of two methods are distinct
      Given the slots:
        """lisaac
        - ones:INTEGER <- ( - count:INTEGER; count := count + 1; count );
        - tens:INTEGER <- ( - count:INTEGER; count := count + 10; count );
        """
      When I evaluate:
        """lisaac
        ones.println;
        tens.println;
        ones.println;
        """
      Then it prints:
        """
        1
        10
        2
        """

    Scenario: Recursive calls share a static local
      Given the slots:
        """lisaac
        - descend depth:INTEGER <-
        ( - last:INTEGER;
          last := depth;
          (depth < 3).if { descend (depth + 1); };
          last.print;
        );
        """
      When I evaluate "descend 1"
      Then it prints "333"

    Scenario: A descendant shares a static local
      Given the prototype BELL:
        """lisaac
        - ring <- ( - rung:INTEGER; rung := rung + 1; rung.print; );
        """
      And the prototype GONG, a child of BELL:
        """lisaac
        - size:INTEGER;
        """
      When I evaluate "BELL.ring; GONG.ring; BELL.ring"
      Then it prints "123"

    Scenario: A static local cannot be of type SELF, since descendants share it
      When I evaluate "- last:SELF; last := Self"
      Then it is rejected with the semantic error BAD_TYPE at "last:SELF"
      But it is accepted with "+ last" in place of "- last"

    @extension
    Scenario: Two `-` locals of one method, and of two instances of a generic prototype, are apart
      Given the prototype BOX(E):
        """lisaac
        - next:INTEGER <- ( - ones, tens:INTEGER; ones := ones + 1; tens := tens + 10; ones + tens );
        """
      Then these expressions have these values:
        | expression | value |
        | BOX(INTEGER).next | 11 |
        | BOX(INTEGER).next | 22 |
        | BOX(CHARACTER).next | 11 |

  @local-3 @manual-3.10.3
  Rule: A local is visible in its own list and in the lists inside it

    Scenario: An inner list changes an outer local
      When I evaluate:
        """lisaac
        + total:INTEGER;
        ( + step:INTEGER; step := 2; total := total + step; );
        total.println;
        """
      Then it prints "2"

    Scenario: A local is unknown after its list
      When I evaluate:
        """lisaac
        ( + inner:INTEGER; inner := 1; );
        inner.println;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "inner.println"

    Scenario: A method does not see its caller's locals
      Given the slots:
        """lisaac
        - show <- secret.println;
        """
      When I evaluate:
        """lisaac
        + secret:INTEGER;
        show;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "secret.println"

    Scenario: Neighbouring lists may use one name for two types
      When I evaluate:
        """lisaac
        ( + item:INTEGER; item := 1; item.print; );
        ( + item:CHARACTER; item := 'a'; item.print; );
        """
      Then it prints "1a"

  @local-4 @reference
  Rule: A local hides a slot or an outer local of the same name
    The name then means the local throughout its list, and `Self.name` still reaches the slot. A method's local may hide
    the method's argument. A local hides no message that has an argument. If one list declares a name twice with
    the same type, that is one local.

    Scenario: A local hides a slot, which Self still reaches
      Given the slots:
        """lisaac
        + size:INTEGER := 1;
        """
      When I evaluate:
        """lisaac
        + size:INTEGER;
        size := 2;
        size.print;
        Self.size.print;
        """
      Then it prints "21"

    Scenario: An argument hides a slot
      Given the slots:
        """lisaac
        + size:INTEGER := 1;
        - show size:INTEGER <- size.println;
        """
      When I evaluate "show 2"
      Then it prints "2"

    Scenario: An inner local hides an outer one
      When I evaluate:
        """lisaac
        + size:INTEGER;
        size := 1;
        ( + size:INTEGER; size := 2; size.print; );
        size.print;
        """
      Then it prints "21"

    Scenario: A local hides an argument
      Given the slots:
        """lisaac
        - show size:INTEGER <- ( + size:INTEGER; size.println; );
        """
      When I evaluate "show 3"
      Then it prints "0"


    Scenario: A local hides no message that has an argument
      Given the slots:
        """lisaac
        - double n:INTEGER :INTEGER <- n * 2;
        """
      When I evaluate:
        """lisaac
        + double:INTEGER;
        double := 4;
        double double.print;
        """
      Then it prints "8"

    @extension
    Scenario: One list declares a name twice with one type
      When I evaluate "+ count:INTEGER; + count:INTEGER; count := 2; count.print"
      Then it prints "2"

  @local-6 @reference
  Rule: A local hides an argument of its own block, with a warning

    Scenario: A counter that is declared again
      When I evaluate "1.to 2 do { i:INTEGER; + i:INTEGER; i.print; };"
      Then it is accepted with the warning HIDDEN_LOCAL at "+ i:INTEGER"
      And it prints "00"

  @local-7 @reference @quirk
  Rule: Of two declarations of one name in one place, the later counts, with a warning
    But the first counts among a slot's arguments, and a `-` local counts before a `+` one.

    Scenario: One list declares a name with two types
      When I evaluate:
        """lisaac
        + size:INTEGER;
        + size:CHARACTER;
        size := 'L';
        size.print;
        """
      Then it is accepted with the warning DUPLICATE_LOCAL at "size:CHARACTER"
      And it prints "L"

    Scenario: Two arguments of a block
      When I evaluate "{ (step, step:INTEGER); step.print; }.value (1, 2)"
      Then it is accepted with the warning DUPLICATE_LOCAL
      And it prints "2"

    Scenario: Two arguments of a slot
      Given the slots:
        """lisaac
        - go step:INTEGER to step:INTEGER <- step.print;
        """
      When I evaluate "go 1 to 2"
      Then it is accepted with the warning DUPLICATE_LOCAL at "step:INTEGER to"
      And it prints "1"

    Scenario: A static local and a later one
      Given the slots:
        """lisaac
        - next:INTEGER <- ( - count:INTEGER; + count:INTEGER; count := count + 1; count );
        """
      When I evaluate "next.print; next.print"
      Then it is accepted with the warning HIDDEN_LOCAL
      And it prints "12"

    Scenario: Two `-` locals
      When I evaluate "- thing:INTEGER; - thing:CHARACTER; thing := 'a'; thing.print"
      Then it is accepted with the warning DUPLICATE_LOCAL
      And it prints "a"

  @local-5 @manual-3.10.3
  Rule: Locals are declared before the first statement of their list

    Scenario: A declaration after a statement
      When I evaluate:
        """lisaac
        "first".println;
        + late:INTEGER;
        late.println;
        """
      Then it is rejected with the syntax error MISPLACED_LOCAL at "+ late"
