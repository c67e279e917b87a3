Feature: What an environment holds
  An environment holds its concurrent object and all the ordinary objects that this leads to. It also has the `-` slots
  and the ordinary prototypes, the library's included, to itself: a change to one is seen in no other environment. What
  environments really have to share is put in a concurrent object.

  Background:
    Given the prototype SETTINGS:
      """lisaac
      - volume:INTEGER := 5;
      + name:STRING := STRING.create_from_string "a";
      - set_volume level:INTEGER <- ( volume := level; );
      """
    And the concurrent prototype PLAYER:
      """lisaac
      + songs:FAST_ARRAY(INTEGER) := FAST_ARRAY(INTEGER).create 0;
      - volume:INTEGER <- SETTINGS.volume;
      - name_length:INTEGER <- SETTINGS.name.count;
      - turn_up <- ( SETTINGS.set_volume (SETTINGS.volume + 1); );
      - add_song <- ( songs.add_last 1; );
      - song_count:INTEGER <- songs.count;
      """

  @environment-2 @extension
  Rule: Each environment has its own `-` slots and ordinary prototypes, and that of a concurrent prototype starts with their first values
    The first values that concurrent objects use are computed once, before any of them is sent a message.

    Scenario: A `-` slot
      Then these expressions have these values:
        | expression                            | value |
        | SETTINGS.set_volume 1; PLAYER.volume  | 5     |
        | PLAYER.turn_up; PLAYER.volume         | 6     |
        | SETTINGS.volume                       | 1     |

    Scenario: What a prototype's slots refer to
      Then these expressions have these values:
        | expression                                     | value |
        | SETTINGS.name.append "bc"; PLAYER.name_length  | 1     |
        | SETTINGS.name.count                            | 3     |

    Scenario: A first value that starts an environment
      Given the slots:
        """lisaac
        - spare:PLAYER := PLAYER.clone;
        """
      When I evaluate "spare.add_song; (spare.name_length + spare.song_count).println"
      Then it prints "2"

    Scenario: A `-` local
      Given the prototype TALLY:
        """lisaac
        - next:INTEGER <- ( - count:INTEGER; count := count + 1; count );
        """
      And the concurrent prototype CLERK:
        """lisaac
        - next:INTEGER <- TALLY.next;
        """
      And the concurrent prototype PORTER:
        """lisaac
        - next:INTEGER <- TALLY.next;
        """
      Then these expressions have these values:
        | expression       | value |
        | CLERK.next       | 1     |
        | CLERK.next       | 2     |
        | PORTER.next      | 1     |
        | CLERK.clone.next | 3     |
        | TALLY.next       | 1     |

    Scenario: A concurrent prototype's slot has its first value before a first value sends it a message
      Given the concurrent prototype CLERK:
        """lisaac
        + size:INTEGER := COMMAND_LINE.count * 0 + 4;
        - ping:INTEGER <- 1;
        - show <- size.print;
        """
      And the slots:
        """lisaac
        - early:INTEGER := CLERK.ping;
        """
      When I evaluate "early.print; CLERK.show"
      Then it prints "14"

    Scenario: The object in a `-` local is copied too
      Given the prototype DIARY:
        """lisaac
        - note:INTEGER <- ( - text:STRING; (text = NULL).if { text := STRING.create 0; }; text.add_last 'x'; text.count );
        """
      And the concurrent prototype CLERK:
        """lisaac
        - note:INTEGER <- DIARY.note;
        """
      Then these expressions have these values:
        | expression | value |
        | CLERK.note | 1 |
        | CLERK.clone.note | 2 |
        | CLERK.note | 2 |

    Scenario Outline: A first value that <what> has only those computed early that concurrent objects use
      Given the concurrent prototype CLERK:
        """lisaac
        - ping:INTEGER <- 1;
        - sum:INTEGER <- MAIN.first + MAIN.second;
        """
      And the slots:
        """lisaac
        - early:INTEGER := ( <statement>; "early ".print; 0 );
        - other:INTEGER := ( "other ".print; 0 );
        - first:INTEGER := ( "first ".print; 1 );
        - second:INTEGER := ( "second ".print; 2 );
        """
      When I evaluate "(early + other + CLERK.sum + first).print"
      Then it prints "first second early other 4"

      Examples:
        | what                       | statement   |
        | sends a message            | CLERK.ping  |
        | clones a concurrent object | CLERK.clone |

    Scenario: A concurrent object may name the very slot whose first value starts it
      Given the concurrent prototype CLERK:
        """lisaac
        - ping:INTEGER <- 1;
        - look <- MAIN.early.print;
        """
      And the slots:
        """lisaac
        - early:INTEGER := CLERK.ping;
        """
      When I evaluate "(COMMAND_LINE.count > 5).if { CLERK.look; }; early.print"
      Then it prints "1"

  @environment-3 @manual-3.14.3 @manual-3.14.4
  Rule: The clone of a concurrent object is a new environment, which starts as a deep copy of the old one
    Non-mutable objects are not copied, but shared. So are concurrent objects: a slot that refers to the old one still
    does. The Self of a copied block is the clone.

    Scenario: What its slots refer to
      Given the statements:
        """lisaac
        + copy:PLAYER;
        PLAYER.add_song;
        copy := PLAYER.clone;
        copy.add_song;
        """
      Then these expressions have these values:
        | expression        | value |
        | copy.song_count   | 2     |
        | PLAYER.song_count | 1     |

    Scenario: Its `-` slots
      Given the statements:
        """lisaac
        + copy:PLAYER;
        PLAYER.turn_up;
        copy := PLAYER.clone;
        copy.turn_up;
        """
      Then these expressions have these values:
        | expression    | value |
        | copy.volume   | 7     |
        | PLAYER.volume | 6     |

    Scenario: In a clone, the prototype's name still stands for the prototype
      Given the concurrent prototype CELL:
        """lisaac
        + charge:INTEGER;
        - fill <- ( charge := 9; );
        - charge_of_new:INTEGER <- CELL.clone.charge;
        """
      When I evaluate "+ cell:CELL; cell := CELL.clone; cell.fill; cell.charge_of_new.println"
      Then it prints "0"

    Scenario: A slot that refers to the old object, and a block that works on it
      Given the concurrent prototype CELL:
        """lisaac
        + charge:INTEGER;
        + origin:CELL;
        + action:{};
        - prepare <- ( origin := Self; action := { charge := charge + 1; }; );
        - act <- action.value;
        """
      And the statements:
        """lisaac
        + old, new:CELL;
        old := CELL.clone;
        old.prepare;
        new := old.clone;
        new.act;
        """
      Then these expressions have these values:
        | expression       | value |
        | new.origin = old | TRUE  |
        | new.charge       | 1     |
        | old.charge       | 0     |

    Scenario: Its ordinary parent
      Given the prototype DIAL:
        """lisaac
        + level:INTEGER;
        - turn <- ( level := level + 1; );
        """
      And the concurrent prototype RADIO:
        """lisaac
        Section Inherit
          + parent_dial:DIAL := DIAL;
        """
      When I evaluate "+ copy:RADIO; RADIO.turn; copy := RADIO.clone; copy.turn; copy.level.print; RADIO.level.print; DIAL.level.print"
      Then it prints "210"

    Scenario: Its slots cannot be copied into another environment's
      Given the slots:
        """lisaac
        - overwrite_and_wait source:PLAYER <- ( source.copy_intern_in PLAYER; source.song_count.print; );
        """
      When I evaluate "overwrite_and_wait (PLAYER.clone)"
      Then it fails with a crossing failure

    Scenario: A non-mutable object is shared, not copied
      Given the prototype NOTE:
        """lisaac
        + page:INTEGER;
        """
      And the concurrent prototype CLERK:
        """lisaac
        + note:NOTE;
        - start <- ( note := NOTE.clone.to_non_mutable; );
        """
      When I evaluate "CLERK.start; (CLERK.clone.note = CLERK.note).print"
      Then it prints "TRUE"

    @extension
    Scenario: The `+` slots of the ordinary prototypes
      Given the prototype DIAL:
        """lisaac
        + level:INTEGER;
        - turn:INTEGER <- ( level := level + 1; level );
        """
      And the concurrent prototype RADIO:
        """lisaac
        - turn:INTEGER <- DIAL.turn;
        """
      When I evaluate "RADIO.turn.print; RADIO.clone.turn.print; RADIO.turn.print"
      Then it prints "122"

  @concurrent-parent-1 @manual-3.14.3
  Rule: A concurrent parent is shared, and answers the messages that reach it in its own environment, with itself as Self
    That holds for a resend, and for an assignment to one of its slots. Only OBJECT's slots stay with the receiver.

    Background:
      Given the concurrent prototype SCREEN:
        """lisaac
        + lines:INTEGER;
        - draw <- ( lines := lines + 1; );
        - title:STRING_CONSTANT <- "screen";
        - heading:STRING_CONSTANT <- title;
        """
      And the concurrent prototype WINDOW:
        """lisaac
        Section Inherit
          + parent_screen:SCREEN := SCREEN;
        Section Public
          - title:STRING_CONSTANT <- "window";
          - draw <- ( parent_screen.draw; parent_screen.draw; );
          - clear_to count:INTEGER <- ( lines := count; );
        """

    Scenario: Two clones draw on one parent
      When I evaluate:
        """lisaac
        + one, two:WINDOW;
        + seen:INTEGER;
        one := WINDOW.clone;
        two := WINDOW.clone;
        one.draw;
        two.draw;
        seen := one.lines + two.lines;
        SCREEN.lines.println;
        """
      Then it prints "4"

    Scenario: The parent's method does not see the child's redefinition
      Then these expressions have these values:
        | expression     | value  |
        | WINDOW.title   | window |
        | WINDOW.heading | screen |

    Scenario: The child assigns the parent's slot
      When I evaluate "WINDOW.clear_to 9; WINDOW.lines.print; SCREEN.lines.print"
      Then it prints "99"

    Scenario: An ordinary child
      Given the prototype PEN, a child of SCREEN:
        """lisaac
        - scribble <- ( draw; draw; draw; );
        """
      When I evaluate "PEN.clone.scribble; SCREEN.lines.println"
      Then it prints "3"

    @extension
    Scenario: New code for a slot of the parent is given in the parent's turn
      Given the concurrent prototype PORTER:
        """lisaac
        - answer:INTEGER <- 1;
        """
      And the prototype LODGE:
        """lisaac
        Section Inherit
          - parent_porter:PORTER := PORTER;
        Section Public
          - train <- ( answer <- 2; );
        """
      When I evaluate "LODGE.train; PORTER.answer.print"
      Then it prints "2"

    Scenario: The conditionals that OBJECT inserts stay with the receiver too
      Given the prototype PEN, a child of SCREEN:
        """lisaac
        - scribble <- ( if TRUE then { "ink".print; }; );
        """
      When I evaluate "PEN.scribble"
      Then it prints "ink"

    @extension
    Scenario: OBJECT's slots stay with the receiver, even when they are resent
      Given the prototype PEN, a child of SCREEN:
        """lisaac
        - resent:BOOLEAN <- parent_screen.is_cop_type;
        """
      Then these expressions have these values:
        | expression      | value |
        | PEN.is_cop_type | FALSE |
        | PEN.resent      | FALSE |

    @extension
    Scenario: A mutable object cannot be assigned to the parent's slot
      Given the concurrent prototype BOARD:
        """lisaac
        + text:STRING;
        - length:INTEGER <- text.count;
        """
      And the prototype PEN, a child of BOARD:
        """lisaac
        - write new:STRING <- ( text := new; );
        """
      When I evaluate "PEN.write (STRING.create 1); BOARD.length.print"
      Then it fails with a crossing failure

    @extension
    Scenario: The child's assignment waits its turn, even in the parent's own environment
      Given the concurrent prototype BOARD:
        """lisaac
        + marks:INTEGER;
        - work <- ( PEN.scribble; marks.print; Self.show; );
        - show <- marks.print;
        """
      And the prototype PEN, a child of BOARD:
        """lisaac
        - scribble <- ( marks := 7; );
        """
      When I evaluate "BOARD.work"
      Then it prints "07"

    @extension
    Scenario: A concurrent parent that is a clone answers with itself as Self
      Given the concurrent prototype VAULT:
        """lisaac
        - owner:INTEGER <- 1;
        - ask:INTEGER <- owner;
        """
      And the prototype BRANCH:
        """lisaac
        Section Insert
          + vault:VAULT := VAULT.clone;
        Section Public
          - owner:INTEGER <- 2;
        """
      When I evaluate "BRANCH.ask.print"
      Then it prints "1"

  @concurrent-scope-1 @manual-3.14.3
  Rule: A variable of a concurrent type holds only concurrent objects, and one of an ordinary type only ordinary ones

    Background:
      Given the prototype REMOTE, a child of PLAYER:
        """lisaac
        - press <- ( turn_up; );
        """
      And the concurrent prototype JUKEBOX:
        """lisaac
        Section Inherit
          + parent_remote:REMOTE := REMOTE;
        """

    Scenario: A concurrent descendant, by way of an ordinary one
      When I evaluate "+ player:PLAYER; player := JUKEBOX; player.volume.println"
      Then it prints "5"

    Scenario: An ordinary descendant in a concurrent variable
      When I evaluate "+ player:PLAYER; player := REMOTE"
      Then it is rejected with the semantic error SCOPE_MISMATCH at "player := REMOTE"
      But it is accepted with "player := PLAYER" in place of "player := REMOTE"

    Scenario: A concurrent descendant in an ordinary variable
      When I evaluate "+ remote:REMOTE; remote := JUKEBOX"
      Then it is rejected with the semantic error SCOPE_MISMATCH at "remote := JUKEBOX"
      But it is accepted with "remote := REMOTE" in place of "remote := JUKEBOX"

    @extension
    Scenario: A concurrent type may be Strict
      Given the concurrent prototype PORTER:
        """lisaac
        - work <- 1.print;
        """
      When I evaluate "+ porter:Strict PORTER; porter := PORTER; porter.work"
      Then it prints "1"

    Scenario: A concurrent prototype's own code puts Self in an ordinary variable
      Given the concurrent prototype PORTER:
        """lisaac
        - work <- ( + thing:OBJECT; thing := Self; );
        """
      When I evaluate "PORTER.work"
      Then it is rejected with the semantic error SCOPE_MISMATCH at "thing := Self"
      But it is accepted with "thing:PORTER" in place of "thing:OBJECT"

    @extension
    Scenario: Inherited code may put Self in an ordinary variable, since it cannot know
      Given the prototype SHAPE:
        """lisaac
        - show <- ( + shape:SHAPE; shape := Self; (shape = Self).print; );
        """
      And the concurrent prototype TILE:
        """lisaac
        Section Inherit
          + parent_shape:Expanded SHAPE;
        """
      When I evaluate "TILE.show"
      Then it prints "TRUE"

    @extension
    Scenario: A concurrent object may be converted to an ordinary value
      Given the prototype:
        """lisaac
        Section Header
          - name := METER;
          - export := INTEGER;
        Section Public
          - to_integer:INTEGER <- 7;
        """
      When I evaluate "+ reading:INTEGER; reading := METER; reading.print"
      Then it prints "7"

  @separate-1 @manual-3.14.4
  Rule: SEPARATE(E), also written `Separate E`, is a concurrent prototype that embeds an E as its parent

    Scenario: One string that two environments append to
      Given the concurrent prototype SCRIBE:
        """lisaac
        - sign page:Separate STRING :BOOLEAN <- ( page.append "scribe "; TRUE );
        """
      When I evaluate:
        """lisaac
        + page:SEPARATE(STRING);
        page := SEPARATE(STRING).create 8;
        SCRIBE.sign page.if { page.append "main"; };
        page.println;
        """
      Then it prints "scribe main"

  @concurrent-limits-1 @extension
  Rule: A program with a concurrent prototype has no interrupt handler, since that would belong to no environment

    Scenario: Asking for a handler's address
      Given the prototype CLOCK:
        """lisaac
        Section Interrupt
          - tick <- ();
        Section Public
          - handler:POINTER <- tick;
        """
      When I evaluate "PLAYER.turn_up; CLOCK.handler.is_null.print"
      Then it is rejected with the syntax error NOT_SUPPORTED at "<- tick"
      But it is accepted without "PLAYER.turn_up;"
