Feature: Names
  The case of a name says what it is: slots and locals are in small letters, prototypes in capitals, and the few
  reserved words (`Section`, `Self`, `Old`, `Result`, `Expanded`, `Strict`, `Left`, `Right` and the names of sections)
  have one capital.

  @name-1 @manual-3.2.1 @manual-3.7.1
  Rule: The name of a slot or a local is a small letter followed by small letters, digits and single underscores

    Scenario: Digits and underscores in a name
      Given the slots:
        """lisaac
        - line_2_of_3:INTEGER := 7;
        """
      Then these expressions have these values:
        | expression  | value |
        | line_2_of_3 | 7     |

    Scenario: Names that differ only far from their start are different
      Given the slots:
        """lisaac
        - a_rather_long_name_for_a_slot_that_ends_in_one:INTEGER := 1;
        - a_rather_long_name_for_a_slot_that_ends_in_two:INTEGER := 2;
        """
      Then these expressions have these values:
        | expression                                     | value |
        | a_rather_long_name_for_a_slot_that_ends_in_one | 1     |
        | a_rather_long_name_for_a_slot_that_ends_in_two | 2     |

    Scenario: Two underscores in a row
      When I evaluate:
        """lisaac
        + my__count:INTEGER;
        my__count.println;
        """
      Then it is rejected with the lexical error BAD_NAME at "my__count"

    Scenario: A capital inside a small name
      When I evaluate:
        """lisaac
        + myCount:INTEGER;
        myCount.println;
        """
      Then it is rejected with the lexical error BAD_NAME at "myCount"

  @name-2 @manual-3.2.1
  Rule: The name of a prototype is a capital followed by capitals, digits and underscores

    Scenario: A prototype with a digit in its name
      Given the prototype R2_D2:
        """lisaac
        - beep <- "beep".println;
        """
      When I evaluate "R2_D2.beep"
      Then it prints "beep"

    Scenario: A slot and a prototype may share their letters
      Given the prototype DOG:
        """lisaac
        - legs:INTEGER := 4;
        """
      And the slots:
        """lisaac
        - dog:DOG := DOG;
        """
      Then these expressions have these values:
        | expression | value |
        | dog.legs   | 4     |

    Scenario: A small letter inside a prototype's name
      When I evaluate "MyDog.println"
      Then it is rejected with the lexical error BAD_NAME at "MyDog"

    Scenario: Two underscores in a prototype's name
      When I evaluate "MY__DOG.println"
      Then it is rejected with the lexical error BAD_NAME at "MY__DOG"
      But it is accepted with "1" in place of "MY__DOG"

  @name-3 @manual-3.2 @manual-3.2.1
  Rule: No name in small letters is reserved

    Scenario: Words that other languages reserve
      When I evaluate:
        """lisaac
        + while, return, class:INTEGER;
        while := 1;
        return := 2;
        class := 3;
        (while + return + class).println;
        """
      Then it prints "6"

    Scenario: Names from the C language and its library
      Given the slots:
        """lisaac
        + int:INTEGER := 1;
        + errno:INTEGER := 2;
        - exit code:INTEGER :INTEGER <- code + int + errno;
        - malloc:INTEGER <- exit 4;
        """
      Then these expressions have these values:
        | expression | value |
        | malloc     | 7     |

    Scenario: The small forms of the reserved words
      When I evaluate:
        """lisaac
        + self, result, old:INTEGER;
        self := 1;
        result := 2;
        old := 3;
        (self + result + old).println;
        """
      Then it prints "6"

    Scenario: Prototypes named like macros of C
      Given the prototype EOF:
        """lisaac
        + code:INTEGER := 1;
        """
      And the prototype BUFSIZ:
        """lisaac
        + code:INTEGER := 2;
        """
      Then these expressions have these values:
        | expression                         | value |
        | EOF.clone.code + BUFSIZ.clone.code | 3     |
