Feature: Inserted parents
  An **inserted** parent is one that `Section Insert` declares, for its slots alone.
  The child answers their messages, but is not of their type.

  Background:
    Given the prototype GREETER:
      """lisaac
      + greetings:INTEGER;
      - title:STRING_CONSTANT <- "someone";
      - greet <- ( greetings := greetings + 1; title.println; );
      """

  @insert-1 @manual-3.3.3
  Rule: Lookup treats an inserted parent like any other

    Scenario: An inserted method calls the child's redefinition
      Given the prototype HOST:
        """lisaac
        Section Insert
          - greeter:GREETER := GREETER;
        Section Public
          - title:STRING_CONSTANT <- "host";
        """
      When I evaluate "HOST.greet"
      Then it prints "host"

    Scenario: A resend to an inserted parent
      Given the prototype HOST:
        """lisaac
        Section Insert
          - greeter:GREETER := GREETER;
        Section Public
          - greet <- ( "hello ".print; greeter.greet; );
        """
      When I evaluate "HOST.greet"
      Then it prints "hello someone"

    Scenario: An inserted parent may be embedded
      Given the prototype HOST:
        """lisaac
        Section Insert
          + greeter:Expanded GREETER;
        """
      When I evaluate:
        """lisaac
        + host:HOST;
        host := HOST.clone;
        host.greet;
        host.greetings.print;
        HOST.greetings.print;
        """
      Then it prints:
        """
        someone
        10
        """

  @insert-2 @manual-3.3.3
  Rule: An object does not have the type of a parent that it inserts

    Background:
      Given the prototype HOST:
        """lisaac
        Section Insert
          - greeter:GREETER := GREETER;
        """

    Scenario: Assigning it to the inserted type
      When I evaluate:
        """lisaac
        + someone:GREETER;
        someone := HOST;
        someone.greet;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "someone := HOST"

    Scenario: Nor does it have the types of that parent's ancestors
      When I evaluate:
        """lisaac
        + anything:OBJECT;
        anything := HOST;
        (anything = NULL).println;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at "anything := HOST"

  @insert-3 @manual-3.3.3
  Rule: Inherit and Insert sections are searched together, in the order in which they are written

    Background:
      Given the prototype WAITER:
        """lisaac
        - title:STRING_CONSTANT <- "waiter";
        """

    Scenario: Insert first
      Given the prototype HOST:
        """lisaac
        Section Insert
          - greeter:GREETER := GREETER;
        Section Inherit
          - waiter:WAITER := WAITER;
        """
      Then these expressions have these values:
        | expression | value   |
        | HOST.title | someone |

    Scenario: Inherit first
      Given the prototype HOST:
        """lisaac
        Section Inherit
          - waiter:WAITER := WAITER;
        Section Insert
          - greeter:GREETER := GREETER;
        """
      Then these expressions have these values:
        | expression | value  |
        | HOST.title | waiter |
