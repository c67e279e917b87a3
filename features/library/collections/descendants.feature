Feature: A program's own children of the collections
  A prototype that embeds a collection as its parent is a collection too. It may use the slots that the parent keeps for
  its descendants, and add slots of its own without disturbing the parent's.

  @collection-child-1 @library-ARRAYED_COLLECTION
  Rule: A child of an array may move its upper bound with `set_upper`

    Scenario: Forgetting the last item
      Given the prototype ROW:
        """lisaac
        Section Inherit
          + parent_array:Expanded ARRAY(INTEGER);
        Section Public
          - shorten <- set_upper (upper - 1);
        """
      When I evaluate:
        """lisaac
        + row:ROW;
        row := ROW.create 5 to 7;
        row.shorten;
        row.upper.print;
        """
      Then it prints "6"

  @collection-child-2 @library-FAST_ARRAY2 @library-FAST_ARRAY3
  Rule: A child of an array of several dimensions finds the items in `storage`, which has `capacity` places

    Scenario Outline: The last place of a <parent>
      Given the prototype BOARD:
        """lisaac
        Section Inherit
          + parent_cells:Expanded <parent>(INTEGER);
        Section Public
          - far_corner:INTEGER <- storage.item (capacity - 1);
        """
      When I evaluate:
        """lisaac
        + board:BOARD;
        board := BOARD.create <shape>;
        board.put 9 to <corner>;
        board.far_corner.print;
        """
      Then it prints "9"

      Examples:
        | parent      | shape     | corner    |
        | FAST_ARRAY2 | (2, 3)    | (1, 2)    |
        | FAST_ARRAY3 | (2, 3, 4) | (1, 2, 3) |

  @collection-child-3 @reference
  Rule: A child's own `generation` or `for_each` changes nothing in the slots that the reference has

    Scenario: A generation that counts something else
      Given the prototype POPULATION:
        """lisaac
        Section Inherit
          + parent_array:Expanded FAST_ARRAY(INTEGER);
        Section Public
          + generation:INTEGER;
          - breed <- ( add_last 1; add_last 2; generation := generation + 1; );
        """
      When I evaluate:
        """lisaac
        + herd:POPULATION;
        herd := POPULATION.create 0;
        herd.breed;
        herd.generation.print;
        """
      Then it prints "1"

    Scenario: A for_each that is built on foreach
      Given the prototype ROW:
        """lisaac
        Section Inherit
          + parent_array:Expanded FAST_ARRAY(INTEGER);
        Section Public
          - for_each action:{INTEGER;} <- ( "<".print; foreach action; ">".print; );
        """
      When I evaluate "ROW.create 2.for_each { item:INTEGER; item.print; }"
      Then it prints "<00>"

  @collection-child-4 @library-FAST_ARRAY
  Rule: A clone of FAST_ARRAY that was never made is empty

    Scenario: Adding to a bare clone
      Given the statements:
        """lisaac
        + row:FAST_ARRAY(INTEGER);
        row := FAST_ARRAY(INTEGER).clone;
        row.add_last 7;
        """
      Then these expressions have these values:
        | expression | value |
        | row.count  | 1     |
        | row.first  | 7     |

  @collection-child-5 @library-SET @extension
  Rule: A child of SET that defines `count`, `item`, `has` and `remove` gets the operations between sets

    Scenario: Intersecting two sets that are kept in lists
      Given the prototype LISTED:
        """lisaac
        Section Inherit
          + parent_set:Expanded SET(INTEGER);
        Section Public
          + list:LINKED_LIST(INTEGER);
          - make <- ( list := LINKED_LIST(INTEGER).create; );
          - count:INTEGER <- list.count;
          - item i:INTEGER :INTEGER <- list.item i;
          - has e:INTEGER :BOOLEAN <- list.has e;
          - remove e:INTEGER <- list.remove (list.first_index_of e);
        """
      When I evaluate:
        """lisaac
        + low, high:LISTED;
        (low, high) := (LISTED.create, LISTED.create);
        1.to 4 do { i:INTEGER; low.list.add_last i; high.list.add_last (i + 2); };
        low.intersection high;
        low.for_each { e:INTEGER; e.print; };
        """
      Then it prints "34"

  @collection-child-6 @reference
  Rule: A child's public slot is its own, even if the library uses that name for a slot that is not public

    Scenario: The same name and the same arguments
      Given the prototype STACK:
        """lisaac
        Section Inherit
          + parent_array:Expanded FAST_ARRAY(INTEGER);
        Section Public
          - drop_last size:INTEGER <- size.times { remove_last; };
        """
      When I evaluate:
        """lisaac
        + stack:STACK;
        stack := STACK.create 5;
        stack.drop_last 2;
        stack.count.print;
        """
      Then it prints "3"

    Scenario: The same name and other arguments
      Given the prototype GRID:
        """lisaac
        Section Inherit
          + parent_array:Expanded FAST_ARRAY2(INTEGER);
        Section Public
          - cell (x, y:INTEGER) :INTEGER <- item (y, x);
        """
      When I evaluate:
        """lisaac
        + grid:GRID;
        grid := GRID.create (1, 2);
        grid.set_all_with 7;
        grid.cell (1, 0).print;
        """
      Then it prints "7"
