Feature: Changing parents
  A parent slot can be assigned like any slot, or be a method. An object can thus change its behaviour while the
  program runs.

  Background:
    Given the prototype MOOD:
      """lisaac
      - greet <- "hello".println;
      - word:STRING_CONSTANT <- "fine";
      - explain <- word.println;
      """
    And the prototype GRUMPY, a child of MOOD:
      """lisaac
      - greet <- "go away".println;
      - word:STRING_CONSTANT <- "awful";
      - sulk <- "hmph".println;
      """

  @reparent-1 @manual-3.3.2
  Rule: Lookup uses the object that the parent slot holds at that moment
    The declared type of the parent slot says which messages the child can be sent. The object in the slot says which
    code answers them. A change takes effect at the next lookup, even in a method that is already running.

    Background:
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          + mood:MOOD := MOOD;
        Section Public
          - become new:MOOD <- ( mood := new; );
          - greet_twice <- ( mood.greet; greet; );
        """

    Scenario: Changing the parent and changing it back
      When I evaluate:
        """lisaac
        PERSON.greet;
        PERSON.become GRUMPY;
        PERSON.greet;
        PERSON.become MOOD;
        PERSON.greet;
        """
      Then it prints:
        """
        hello
        go away
        hello
        """

    Scenario: A + parent changes for one clone only
      When I evaluate:
        """lisaac
        + ann, bob:PERSON;
        ann := PERSON.clone;
        bob := PERSON.clone;
        ann.become GRUMPY;
        ann.greet;
        bob.greet;
        """
      Then it prints:
        """
        go away
        hello
        """

    Scenario: A clone starts with the current parent
      When I evaluate:
        """lisaac
        PERSON.become GRUMPY;
        PERSON.clone.greet;
        """
      Then it prints "go away"

    Scenario: A resend goes to the current parent
      When I evaluate:
        """lisaac
        PERSON.become GRUMPY;
        PERSON.greet_twice;
        """
      Then it prints:
        """
        go away
        go away
        """

    Scenario: An inherited method calls a slot of the new parent
      When I evaluate:
        """lisaac
        PERSON.become GRUMPY;
        PERSON.explain;
        """
      Then it prints "awful"

    Scenario: A method of the new parent calls a slot that only that parent has
      Given the prototype SULKY, a child of MOOD:
        """lisaac
        - greet <- pout;
        - pout <- "pout".println;
        """
      When I evaluate:
        """lisaac
        PERSON.become SULKY;
        PERSON.greet;
        """
      Then it prints "pout"

    Scenario: A descendant follows the change
      Given the prototype CHILD, a child of PERSON:
        """lisaac
        - age:INTEGER := 5;
        """
      When I evaluate:
        """lisaac
        PERSON.become GRUMPY;
        CHILD.greet;
        """
      Then it prints "go away"

    Scenario: Only the slots of the parent's static type can be sent
      When I evaluate:
        """lisaac
        PERSON.become GRUMPY;
        PERSON.sulk;
        """
      Then it is rejected with the semantic error UNKNOWN_SLOT at "PERSON.sulk"

    @extension
    Scenario: Lookup follows a chain of objects of one prototype to its end
      Given the prototype SOURCE:
        """lisaac
        - origin:ABSTRACT_STRING <- "source";
        """
      And the prototype RELAY:
        """lisaac
        Section Inherit
          + parent_source:SOURCE := SOURCE;
        Section Public
          - after other:SOURCE :RELAY <- ( parent_source := other; Self );
        """
      When I evaluate:
        """lisaac
        RELAY.clone.after (RELAY.clone.after (RELAY.clone)).origin.print;
        """
      Then it prints "source"

    Scenario: A parent changes with the checks off too
      Given the prototype STONE:
        """lisaac
        - weight:INTEGER <- 1;
        """
      And the prototype ROCK, a child of STONE:
        """lisaac
        - weight:INTEGER <- 2;
        """
      And the prototype PEBBLE:
        """lisaac
        Section Inherit
          + parent_stone:STONE := STONE;
        Section Public
          - harden <- ( parent_stone := ROCK; );
        """
      And the compiler options "-boost"
      When I evaluate "PEBBLE.weight.print; PEBBLE.harden; PEBBLE.weight.print"
      Then it prints "12"

    @extension
    Scenario: A method of the new parent resends to a parent of its own
      Given the prototype TEMPER:
        """lisaac
        - word <- "calm".print;
        """
      And the prototype FURY, a child of TEMPER:
        """lisaac
        - word <- ( "not ".print; parent_temper.word; );
        """
      And the prototype PLAYER:
        """lisaac
        Section Inherit
          + parent_temper:TEMPER := TEMPER;
        Section Public
          - provoke <- ( parent_temper := FURY; );
        """
      When I evaluate "PLAYER.provoke; PLAYER.word"
      Then it prints "not calm"

    @extension
    Scenario: A chain of three hundred parents
      Given the prototype RUNG:
        """lisaac
        - height:INTEGER <- 7;
        """
      And the prototype LADDER:
        """lisaac
        Section Inherit
          + parent_rung:RUNG := RUNG;
        Section Public
          - on below:RUNG :LADDER <- ( parent_rung := below; Self );
        """
      When I evaluate "+ top:RUNG; top := RUNG; 1.to 300 do { n:INTEGER; top := LADDER.clone.on top; }; top.height.print"
      Then it prints "7"

    @extension
    Scenario: A slot that only the new parent has is found in the second parent, as that object redefines it
      Given the prototype SULKY, a child of MOOD:
        """lisaac
        - greet <- pout;
        - pout <- "pout".println;
        """
      And the prototype BITTER, a child of SULKY:
        """lisaac
        - pout <- "scowl".println;
        """
      And the prototype JOB:
        """lisaac
        - wage:INTEGER <- 1;
        """
      And the prototype CLERK:
        """lisaac
        Section Inherit
          - job:JOB := JOB;
          - person:PERSON := PERSON;
        """
      When I evaluate "CLERK.wage; CLERK.become BITTER; CLERK.greet"
      Then it prints "scowl"

    @extension
    Scenario: Resends through two parents that have both changed
      Given the prototype JANUS:
        """lisaac
        Section Inherit
          + front:MOOD := MOOD;
          + back:MOOD := MOOD;
        Section Public
          - turn <- ( (front, back) := (MOOD, GRUMPY); );
          - greet <- ( front.greet; back.greet; );
        """
      And the prototype GATE:
        """lisaac
        Section Inherit
          + janus:JANUS := JANUS.clone;
        """
      When I evaluate "GATE.turn; GATE.greet"
      Then it prints:
        """
        hello
        go away
        """

  @reparent-2 @manual-3.3.2
  Rule: Assigning a `-` parent changes it for every clone

    Scenario: A clone made earlier follows the change
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          - mood:MOOD := MOOD;
        Section Public
          + age:INTEGER;
          - sour <- ( mood := GRUMPY; );
        """
      When I evaluate:
        """lisaac
        + ann:PERSON;
        ann := PERSON.clone;
        PERSON.clone.sour;
        ann.greet;
        """
      Then it prints "go away"

  @reparent-3 @manual-3.3.2
  Rule: A new parent is of the slot's type, or a descendant

    Scenario: A first parent that is a descendant of the slot's type
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          - mood:MOOD := GRUMPY;
        """
      When I evaluate "PERSON.greet"
      Then it prints "go away"

    Scenario: A parent of an unrelated type
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          + mood:MOOD := MOOD;
        Section Public
          - confuse <- ( mood := "sad"; );
        """
      When I evaluate:
        """lisaac
        PERSON.confuse;
        PERSON.greet;
        """
      Then it is rejected with the semantic error TYPE_MISMATCH at '"sad"'

    Scenario: A first parent of an unrelated type
      Given the prototype STONE:
        """lisaac
        - weight:INTEGER <- 1;
        """
      And the prototype FEATHER:
        """lisaac
        - weight:INTEGER <- 2;
        """
      And the prototype PEBBLE:
        """lisaac
        Section Inherit
          - parent_stone:STONE := FEATHER;
        """
      When I evaluate "PEBBLE.weight.print"
      Then it is rejected with the semantic error TYPE_MISMATCH at ":= FEATHER"
      But it is accepted with ":= STONE" in place of ":= FEATHER"

    Scenario Outline: A method of a parent that is <how> assigns a slot which the child redefines
      Given the prototype MUTED, a child of MOOD:
        """lisaac
        - volume:INTEGER;
        - greet <- ( volume := 0; );
        """
      And the prototype SPEAKER:
        """lisaac
        Section Inherit
          <parent>;
        Section Public
          - volume:INTEGER := 5;
          - prepare <- ( <prepare> );
        """
      When I evaluate "SPEAKER.prepare; SPEAKER.volume.print; SPEAKER.greet; SPEAKER.volume.print"
      Then it prints "50"

      Examples:
        | how | parent | prepare |
        | a clone | + mood:MOOD := MUTED.clone | |
        | computed | - mood:MOOD <- MUTED | |
        | assigned | + mood:MOOD := MOOD | mood := MUTED; |
        | given code | + mood:MOOD := MOOD | mood <- MUTED; |

    @extension
    Scenario: A method of a parent whose type is a type parameter assigns a slot which the child redefines
      Given the prototype MUTED, a child of MOOD:
        """lisaac
        - volume:INTEGER;
        - greet <- ( volume := 0; );
        """
      And the prototype SPEAKER(E):
        """lisaac
        Section Inherit
          + mood:E := E;
        Section Public
          - volume:INTEGER := 5;
        """
      When I evaluate "SPEAKER(MUTED).volume.print; SPEAKER(MUTED).greet; SPEAKER(MUTED).volume.print"
      Then it prints "50"

    @extension
    Scenario: A library collection as the parent assigns a slot which the child redefines
      Given the prototype QUEUE_OF_ONE:
        """lisaac
        Section Inherit
          + items:COLLECTION(INTEGER) := FAST_ARRAY(INTEGER).create 0;
        Section Public
          - upper:INTEGER := -1;
        """
      When I evaluate "QUEUE_OF_ONE.add_last 7; QUEUE_OF_ONE.upper.print"
      Then it prints "0"

    Scenario: A first parent that is a descendant of the slot's type keeps the data that it declares
      Given the prototype BORED, a child of MOOD:
        """lisaac
        + yawns:INTEGER := 2;
        - greet <- ( yawns := yawns + 1; );
        """
      And the prototype PUPIL:
        """lisaac
        Section Inherit
          - mood:MOOD := BORED;
        """
      When I evaluate "PUPIL.greet; BORED.yawns.print"
      Then it prints "3"

    @extension
    Scenario: A new parent changes another parent, whose method then assigns a slot of the child
      Given the prototype VOICE:
        """lisaac
        - speak <- ( );
        """
      And the prototype WHISPER, a child of VOICE:
        """lisaac
        - volume:INTEGER;
        - speak <- ( volume := 1; );
        """
      And the prototype SHY:
        """lisaac
        Section Inherit
          + parent_mood:MOOD := MOOD;
          + voice:VOICE := VOICE;
        Section Public
          - greet <- ( voice := WHISPER; );
        """
      And the prototype SPEAKER:
        """lisaac
        Section Inherit
          + voice:VOICE := VOICE;
          + mood:MOOD := MOOD;
        Section Public
          - volume:INTEGER := 5;
          - blush <- ( mood := SHY; );
        """
      When I evaluate "SPEAKER.blush; SPEAKER.greet; SPEAKER.speak; SPEAKER.volume.print"
      Then it prints "1"

  @reparent-4 @manual-3.3.2
  Rule: The child's own slots come before those of any parent

    Scenario: A redefinition outlasts a change of parent
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          + mood:MOOD := MOOD;
        Section Public
          - word:STRING_CONSTANT <- "private";
          - sour <- ( mood := GRUMPY; );
        """
      When I evaluate:
        """lisaac
        PERSON.sour;
        PERSON.explain;
        """
      Then it prints "private"

  @reparent-5 @manual-3.3.2
  Rule: Inherited data is that of the current parent

    Background:
      Given the prototype PURSE:
        """lisaac
        + coins:INTEGER;
        - earn <- ( coins := coins + 1; );
        """

    Scenario: A child gives itself a parent of its own
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          + purse:PURSE := PURSE;
        Section Public
          - leave_home <- ( purse := PURSE.clone; );
        """
      When I evaluate:
        """lisaac
        PERSON.earn;
        PERSON.leave_home;
        PERSON.earn;
        PERSON.coins.print;
        PURSE.coins.print;
        """
      Then it prints "21"

    Scenario: Assigning an embedded parent copies the object into it
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          + purse:Expanded PURSE;
        Section Public
          - take other:Expanded PURSE <- ( purse := other; );
        """
      When I evaluate:
        """lisaac
        PURSE.earn;
        PERSON.take PURSE;
        PERSON.earn;
        PERSON.coins.print;
        PURSE.coins.print;
        """
      Then it prints "21"

    @extension
    Scenario: A slot of the current parent is given two bodies and a value in turn
      Given the prototype DIAL:
        """lisaac
        + level:INTEGER := 1;
        """
      And the prototype RADIO:
        """lisaac
        Section Inherit
          + dial:DIAL := DIAL.clone;
        Section Public
          - play <-
          ( level.print;
            level <- 2;
            level.print;
            level <- 3;
            level.print;
            level := 4;
            level.print;
          );
        """
      When I evaluate "RADIO.play; DIAL.level.print"
      Then it prints "12341"

  @reparent-6 @manual-3.3.2
  Rule: A parent slot that is a method is evaluated each time lookup reaches it
    It runs with the receiver as Self, once for each lookup that passes through it. So a bare name in an inherited
    method runs it again, unless the child declares that slot.

    Background:
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          - mood:MOOD <-
          ( + result:MOOD;
            "? ".print;
            is_hungry.if { result := GRUMPY; } else { result := MOOD; };
            result
          );
        Section Public
          + is_hungry:BOOLEAN;
          - starve <- ( is_hungry := TRUE; );
        """

    Scenario: The parent depends on the state of the receiver
      When I evaluate:
        """lisaac
        PERSON.greet;
        PERSON.starve;
        PERSON.greet;
        """
      Then it prints:
        """
        ? hello
        ? go away
        """

    Scenario: A slot of the child does not evaluate the parent
      When I evaluate:
        """lisaac
        PERSON.starve;
        "done".println;
        """
      Then it prints "done"

    Scenario: Each clone computes its own parent
      Given the prototype GUEST:
        """lisaac
        Section Inherit
          - mood:MOOD <- current;
        Section Public
          + current:MOOD := MOOD;
          - sour <- ( current := GRUMPY; );
        """
      When I evaluate:
        """lisaac
        + ann:GUEST;
        ann := GUEST.clone;
        ann.sour;
        ann.greet;
        GUEST.greet;
        """
      Then it prints:
        """
        go away
        hello
        """

    Scenario: A bare name in an inherited method evaluates the parent again
      Given the prototype CHAMELEON:
        """lisaac
        Section Inherit
          - mood:MOOD <- ( "*".print; MOOD );
        """
      When I evaluate "CHAMELEON.explain"
      Then it prints "**fine"

    @extension
    Scenario: A parent slot that is given code
      Given the prototype MOOD:
        """lisaac
        - word <- "calm ".print;
        """
      And the prototype RAGE, a child of MOOD:
        """lisaac
        - word <- "angry ".print;
        """
      And the prototype ACTOR:
        """lisaac
        Section Inherit
          - parent_mood:MOOD := MOOD;
        Section Public
          - provoke <- ( parent_mood <- ( "now ".print; RAGE ); );
        """
      When I evaluate "ACTOR.word; ACTOR.provoke; ACTOR.word; ACTOR.word"
      Then it prints "calm now angry now angry "

    @extension
    Scenario: A parent that answers Self two hundred times, and then another object, is no cycle
      Given the prototype WAVERER:
        """lisaac
        Section Inherit
          - mood:MOOD <-
          ( + result:MOOD;
            doubts := doubts + 1;
            (doubts > 200).if { result := GRUMPY; } else { result := Self; };
            result
          );
        Section Public
          + doubts:INTEGER;
        """
      When I evaluate "WAVERER.greet"
      Then it prints "go away"

  @reparent-7 @reference
  Rule: A parent slot can be redefined like any other, and an inherited method then reads and assigns the descendant's

    Background:
      Given the prototype MOOD:
        """lisaac
        - pass <- deferred;
        """
      And the prototype CALM, a child of MOOD:
        """lisaac
        - pass <- ( "calm ".print; parent_mood := CROSS; );
        """
      And the prototype CROSS, a child of MOOD:
        """lisaac
        - pass <- ( "cross ".print; parent_mood := CALM; );
        """

    Scenario: Each state replaces itself with the next
      Given the prototype CAT:
        """lisaac
        Section Inherit
          + parent_mood:MOOD := CALM;
        """
      When I evaluate "CAT.pass; CAT.pass; CAT.pass"
      Then it prints "calm cross calm "

    @extension
    Scenario Outline: The parent's type is the type parameter <name>
      Given the prototype TEMPER:
        """lisaac
        - word <- "calm".print;
        """
      And the prototype FURY, a child of TEMPER:
        """lisaac
        - word <- "angry".print;
        """
      And the prototype ROLE(<name>):
        """lisaac
        Section Inherit
          + parent:<name>;
        Section Public
          - become other:<name> <- ( parent := other; );
        """
      And the prototype PLAYER:
        """lisaac
        Section Inherit
          + parent:TEMPER := TEMPER;
          - role:ROLE(TEMPER) := ROLE(TEMPER);
        """
      When I evaluate "PLAYER.become FURY; PLAYER.word"
      Then it prints "angry"

      Examples:
        | name |
        | E |
        | E1 |

  @reparent-8 @extension
  Rule: Of several parents, lookup enters the first whose declared type has the slot

    Scenario: The first parent holds a descendant that has the slot too
      Given the prototype LOSER:
        """lisaac
        - sulk <- "unfair".println;
        """
      And the prototype PERSON:
        """lisaac
        Section Inherit
          + mood:MOOD := GRUMPY;
          - parent_loser:LOSER := LOSER;
        """
      When I evaluate "PERSON.sulk"
      Then it prints "unfair"

  @reparent-9 @extension
  Rule: A descendant's slot that has the name of a parent slot, but is no parent of the same type, stays apart from it

    Scenario: An inherited method reads and assigns the parent slot of its own prototype
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          + parent:MOOD := MOOD;
        Section Public
          - annoy <- ( parent := GRUMPY; );
          - is_grumpy:BOOLEAN <- parent = GRUMPY;
        """
      And the prototype CLERK:
        """lisaac
        Section Inherit
          - parent:PERSON := PERSON;
        """
      When I evaluate "CLERK.annoy; CLERK.is_grumpy.print; PERSON.is_grumpy.print"
      Then it prints "TRUETRUE"

    @extension
    Scenario: A data slot has the name of an inherited parent slot
      Given the prototype SULKY, a child of MOOD:
        """lisaac
        - pout <- ( );
        """
      And the prototype BABY, a child of SULKY:
        """lisaac
        - parent_mood:INTEGER := 3;
        """
      When I evaluate "BABY.parent_mood.print; BABY.greet"
      Then it prints "3hello"

    Scenario: The descendant's slot has the same type, but is no parent
      Given the prototype PERSON:
        """lisaac
        Section Inherit
          + mood:MOOD := MOOD;
        Section Public
          - annoy <- ( mood := GRUMPY; );
        """
      And the prototype ACTOR, a child of PERSON:
        """lisaac
        + mood:MOOD := MOOD;
        - play <- mood.greet;
        """
      When I evaluate "ACTOR.annoy; ACTOR.play; ACTOR.greet"
      Then it prints:
        """
        hello
        go away
        """
