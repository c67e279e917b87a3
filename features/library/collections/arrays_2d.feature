Feature: Arrays of two dimensions
  ARRAY2 has any bounds, and FAST_ARRAY2 numbers its lines and columns from 0. Both start here with the lines abc and
  def, the ARRAY2 from line 1 and column 5. `show` spells an array line by line, with a dot for the default value.

  Background:
    Given the helper letters
    And the slots:
      """lisaac
      - show grid:COLLECTION2(CHARACTER) :STRING <-
      ( + text:STRING;
        text := STRING.create 8;
        grid.lower1.to (grid.upper1) do { i:INTEGER;
          text.is_empty.if_false { text.add_last '/'; };
          grid.lower2.to (grid.upper2) do { j:INTEGER;
            (grid.item (i, j) = '\0').if { text.add_last '.'; } else { text.add_last (grid.item (i, j)); };
          };
        };
        text
      );
      """
    And the statements:
      """lisaac
      + free:ARRAY2(CHARACTER);
      + fast:FAST_ARRAY2(CHARACTER);
      free := ARRAY2(CHARACTER).create (1, 5) to (2, 7);
      fast := FAST_ARRAY2(CHARACTER).create (2, 3);
      0.to 5 do { n:INTEGER;
        free.put ("abcdef".item (n + 1)) to (1 + n / 3, 5 + n % 3);
        fast.put ("abcdef".item (n + 1)) to (n / 3, n % 3);
      };
      """

  @array-two-1 @library-COLLECTION2
  Rule: An array knows its bounds and counts, each under two names
    |         | first                      | last                       | how many                 |
    | lines   | `lower1`, `line_minimum`   | `upper1`, `line_maximum`   | `count1`, `line_count`   |
    | columns | `lower2`, `column_minimum` | `upper2`, `column_maximum` | `count2`, `column_count` |

    `count` is the number of items, which is `count1 * count2`.

    Scenario: The shape of an ARRAY2
      Then these expressions have these values:
        | expression          | value |
        | free.line_minimum   | 1     |
        | free.line_maximum   | 2     |
        | free.column_minimum | 5     |
        | free.column_maximum | 7     |
        | free.line_count     | 2     |
        | free.column_count   | 3     |
        | free.count          | 6     |

    Scenario: The shape of a FAST_ARRAY2
      Then these expressions have these values:
        | expression  | value |
        | fast.lower1 | 0     |
        | fast.upper1 | 1     |
        | fast.lower2 | 0     |
        | fast.upper2 | 2     |
        | fast.count1 | 2     |
        | fast.count2 | 3     |

  @array-two-2 @library-COLLECTION2
  Rule: `make` starts afresh with default values, in at least one line and one column
    An ARRAY2 takes two corners, both included, and a FAST_ARRAY2 the numbers of its lines and of its columns. `create`
    takes the same, and answers a new array. The number of items must fit an INTEGER.

    Scenario: Making both arrays again
      Then these expressions have these values:
        | expression                            | value |
        | free.make (0, 0) to (0, 1); show free | ..    |
        | fast.make (2, 1); show fast           | ./.   |

    @checks
    Scenario Outline: <call> is refused
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                       |
        | free.make (2, 1) to (1, 1) |
        | fast.make (1, 0)           |
        | fast.make (65536, 65536)   |

    Scenario: Arrays that are made one after another share no place
      Given the slots:
        """lisaac
        + grids:FAST_ARRAY(FAST_ARRAY2(INTEGER));
        + intact:INTEGER;
        """
      And the statements:
        """lisaac
        grids := FAST_ARRAY(FAST_ARRAY2(INTEGER)).create 0;
        9.times { grids.add_last (FAST_ARRAY2(INTEGER).create (4, 4)); };
        0.to 8 do { n:INTEGER; grids.item n.put (n + 1) to (3, 0); grids.item n.put (n + 1) to (0, 0); };
        0.to 8 do { n:INTEGER; (grids.item n.item (3, 0) = n + 1).if { intact := intact + 1; }; };
        """
      Then these expressions have these values:
        | expression | value |
        | intact     | 9     |

  @array-two-3 @library-COLLECTION2
  Rule: An item is at a valid line and a valid column
    The two indexes are tested apart: a column past the end is not the start of the next line. `valid_index1` and
    `valid_index2` are other names for `valid_line` and `valid_column`. Every place that a slot is given must be valid,
    except that of `force` [array-two-6].

    Scenario: Testing indexes
      Then these expressions have these values:
        | expression              | value |
        | free.valid_index (2, 7) | TRUE  |
        | free.valid_index (2, 8) | FALSE |
        | free.valid_line 0       | FALSE |
        | free.valid_index1 1     | TRUE  |
        | free.valid_column 4     | FALSE |
        | free.valid_index2 5     | TRUE  |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                    |
        | fast.item (0, 3).print                  |
        | free.put 'x' to (3, 5)                  |
        | fast.swap (0, 0) with (2, 0)            |
        | fast.set_area (0, 0) to (2, 2) with 'x' |
        | free.sub_collection2 (0, 5) to (1, 5)   |
        | fast.force 'x' to (-1, 0)               |

  @array-two-4 @library-COLLECTION2
  Rule: Items are overwritten singly, by area or all at once
    `set_area` takes two corners, both included. The `set_slice` of a FAST_ARRAY2 takes the first and last line, and
    then the first and last column. `clear_all` stores the default value everywhere, and keeps the shape.

    Scenario: Overwriting a FAST_ARRAY2
      Then these expressions have these values:
        | expression                                          | value   |
        | fast.swap (0, 0) with (1, 2); show fast             | fbc/dea |
        | fast.set_area (0, 1) to (1, 1) with 'x'; show fast  | fxc/dxa |
        | fast.set_slice (1, 1) to (0, 1) with 'y'; show fast | fxc/yya |
        | fast.set_all_with 'z'; show fast                    | zzz/zzz |
        | fast.all_default                                    | FALSE   |
        | fast.clear_all; fast.all_default                    | TRUE    |

  @array-two-13 @library-FAST_ARRAY2
  Rule: `to_external` is the address of the items, which lie line after line

    Scenario: The items lie line after line in memory
      Then these expressions have these values:
        | expression                                                             | value |
        | CONVERT(POINTER, NATIVE_ARRAY(CHARACTER)).on (fast.to_external).item 3 | d     |

  @array-two-5 @library-COLLECTION2
  Rule: Searches compare items with `==`, and their `fast_` twins with `=`
    They are `has`, `occurrences` and `replace_all`, which look at every item.

    Scenario: Two tags that are equal but not the same
      Given the helper TAG
      And the slots:
        """lisaac
        + tags:FAST_ARRAY2(TAG);
        + one:TAG;
        """
      And the statements:
        """lisaac
        one := TAG.numbered 1;
        tags := FAST_ARRAY2(TAG).create (2, 2);
        tags.set_all_with (TAG.numbered 1);
        """
      Then these expressions have these values:
        | expression                                                            | value |
        | tags.has one                                                          | TRUE  |
        | tags.fast_has one                                                     | FALSE |
        | tags.put one to (1, 1); tags.occurrences one                          | 4     |
        | tags.fast_occurrences one                                             | 1     |
        | tags.fast_replace_all one with (TAG.numbered 2); tags.occurrences one | 3     |
        | tags.replace_all one with (TAG.numbered 2); tags.has one              | FALSE |

  @array-two-6 @library-COLLECTION2
  Rule: `resize` and `force` keep each item at its indexes, and fill new places with default values
    `resize` takes what `make` takes [array-two-2], and drops the items outside the new bounds. `force` grows to the
    smallest rectangle that holds the old one and the new place. In a FAST_ARRAY2 its indexes must not be negative.

    Scenario: Resizing
      Then these expressions have these values:
        | expression                              | value    |
        | free.resize (2, 4) to (3, 6); show free | .de/...  |
        | fast.resize (3, 2); show fast           | ab/de/.. |

    Scenario: Forcing
      Then these expressions have these values:
        | expression                          | value          |
        | free.force 'X' to (0, 8); show free | ...X/abc./def. |
        | fast.force 'X' to (2, 0); show fast | abc/def/X..    |

    Scenario: Forcing within the bounds only overwrites
      Then these expressions have these values:
        | expression                          | value   |
        | free.force 'X' to (1, 6); show free | aXc/def |
        | fast.force 'X' to (1, 0); show fast | abc/Xef |

  @array-two-7 @library-COLLECTION2
  Rule: `transpose` exchanges lines and columns, with their bounds
    The array changes in place: the item at (i, j) goes to (j, i).

    Scenario: Transposing
      Then these expressions have these values:
        | expression                | value    |
        | free.transpose; show free | ad/be/cf |
        | free.lower1               | 5        |
        | fast.transpose; show fast | ad/be/cf |

  @array-two-8 @library-COLLECTION2
  Rule: A part of an ARRAY2 keeps its indexes, and a part of a FAST_ARRAY2 is numbered from 0
    The part is a new array. `sub_collection2` takes two corners, which must be valid places. The `slice` of a
    FAST_ARRAY2 takes the first and last line, and then the first and last column.

    Scenario: Taking a rectangle by its corners
      Then these expressions have these values:
        | expression                                        | value |
        | free.sub_collection2 (1, 6) to (2, 7).item (2, 6) | e     |
        | show (fast.sub_collection2 (0, 1) to (1, 2))      | bc/ef |

    Scenario: Taking a rectangle by its lines and its columns
      Then these expressions have these values:
        | expression                         | value |
        | show (fast.slice (1, 1) to (0, 1)) | de    |

  @array-two-9 @library-COLLECTION2
  Rule: An array can start afresh from a flat collection or from a collection of lines
    `from_collection` fills the shape line by line, and must be given exactly as many items as it has places.
    `from_model` must be given one line at least, and all of one length. An ARRAY2 then numbers its lines as the model
    does its items, and its columns as the model's first line does.

    Scenario: Filling from a flat collection
      Then these expressions have these values:
        | expression                                                             | value   |
        | free.from_collection (letters "wxyz") size (0, 0) to (1, 1); show free | wx/yz   |
        | fast.from_collection (letters "wxyz") size (4, 1); show fast           | w/x/y/z |

    Scenario: Filling from a collection of lines
      Given the slots:
        """lisaac
        + lines:FAST_ARRAY(COLLECTION(CHARACTER));
        """
      And the statements:
        """lisaac
        lines := FAST_ARRAY(COLLECTION(CHARACTER)).create 0;
        lines.add_last (letters "wx");
        lines.add_last (letters "yz");
        """
      Then these expressions have these values:
        | expression                       | value |
        | free.from_model lines; show free | wx/yz |
        | fast.from_model lines; show fast | wx/yz |

    @checks
    Scenario Outline: <call> is refused for its model
      Given the slots:
        """lisaac
        + lines:FAST_ARRAY(COLLECTION(CHARACTER));
        """
      And the statements:
        """lisaac
        lines := FAST_ARRAY(COLLECTION(CHARACTER)).create 0;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                                                               |
        | fast.from_collection (letters "abc") size (2, 2)                                   |
        | fast.from_model lines                                                              |
        | lines.add_last (letters "a"); lines.add_last (letters "bc"); fast.from_model lines |

    @extension
    Scenario: The lines of a model may have bounds of their own
      Given the slots:
        """lisaac
        + lines:ARRAY(COLLECTION(CHARACTER));
        + top:ARRAY(CHARACTER);
        """
      And the statements:
        """lisaac
        top := ARRAY(CHARACTER).create 7 to 6;
        top.append_collection (letters "wx");
        lines := ARRAY(COLLECTION(CHARACTER)).create 3 to 2;
        lines.add_last top;
        lines.add_last (letters "yz");
        """
      Then these expressions have these values:
        | expression                       | value |
        | free.from_model lines; show free | wx/yz |
        | free.item (4, 8)                 | z     |

  @array-two-12 @library-COLLECTION2
  Rule: `from_collection2`, `copy_collection` and `copy` take the shape and the items of another array, and share no storage with it
    An ARRAY2 takes the bounds too, and a FAST_ARRAY2 numbers from 0. `copy` takes an array of the receiver's kind, and
    the other two an array of either kind.

    Scenario: An ARRAY2 takes the bounds of its model
      Then these expressions have these values:
        | expression                                   | value |
        | free.from_collection2 fast; free.item (0, 0) | a     |

    Scenario: A FAST_ARRAY2 renumbers its model
      Then these expressions have these values:
        | expression                                                          | value |
        | free.put 'X' to (1, 5); fast.copy_collection free; fast.item (0, 0) | X     |

    Scenario: A copy shares nothing with its model
      Given the slots:
        """lisaac
        + twin:ARRAY2(CHARACTER);
        """
      Then these expressions have these values:
        | expression                                                            | value   |
        | twin := free.clone; twin.copy free; twin.put 'X' to (1, 5); show free | abc/def |

    @checks
    Scenario: A model that is NULL is refused
      When I evaluate:
        """lisaac
        fast.from_collection2 NULL;
        """
      Then it fails with a require failure

  @array-two-10 @library-COLLECTION2
  Rule: Arrays of either kind are equal if their bounds and their items are
    `==` compares the items with `=`, and `is_equal_map` with `==`. An ARRAY2 that is numbered from 0 may equal a
    FAST_ARRAY2.

    Scenario Outline: Comparing with <comparison>
      Then these expressions have these values:
        | expression                                        | value |
        | fast<comparison> free                             | FALSE |
        | free.from_collection2 fast; fast<comparison> free | TRUE  |
        | free.put 'X' to (1, 2); fast<comparison> free     | FALSE |

      Examples:
        | comparison    |
        | ==            |
        | .is_equal_map |

    Scenario: One bound that differs is enough, and so is being no array
      Given the slots:
        """lisaac
        - blank (line, column:INTEGER) to (last_line, last_column:INTEGER) :ARRAY2(CHARACTER) <-
        ARRAY2(CHARACTER).create (line, column) to (last_line, last_column);
        """
      Then these expressions have these values:
        | expression                                       | value |
        | blank (1, 1) to (2, 2) == blank (1, 1) to (2, 2) | TRUE  |
        | blank (1, 1) to (2, 2) == blank (1, 1) to (3, 2) | FALSE |
        | blank (1, 1) to (2, 2) == blank (1, 0) to (2, 2) | FALSE |
        | blank (1, 1) to (2, 2) == blank (1, 1) to (2, 3) | FALSE |
        | blank (1, 1) to (2, 2) == "ab"                   | FALSE |

  @array-two-11 @library-COLLECTION2 @extension
  Rule: A descendant of COLLECTION2 that defines its bounds, `item` and `put` gets the searches
    It gets the counts and the slots that overwrite too. They go through its `item` and `put`, line by line.

    Scenario: A table that is computed
      Given the prototype TIMES_TABLE:
        """lisaac
        Section Inherit
          - parent:COLLECTION2(INTEGER) := COLLECTION2(INTEGER);
        Section Public
          - lower1:INTEGER <- 1;
          - upper1:INTEGER <- 3;
          - lower2:INTEGER <- 1;
          - upper2:INTEGER <- 4;
          - item (line, column:INTEGER) :INTEGER <- line * column;
        """
      Then these expressions have these values:
        | expression                | value |
        | TIMES_TABLE.count         | 12    |
        | TIMES_TABLE.occurrences 4 | 2     |
        | TIMES_TABLE.has 7         | FALSE |

    Scenario: set_all_with goes through put, line by line
      Given the prototype PLOTTER:
        """lisaac
        Section Inherit
          - parent:COLLECTION2(INTEGER) := COLLECTION2(INTEGER);
        Section Public
          - lower1:INTEGER <- 1;
          - upper1:INTEGER <- 2;
          - lower2:INTEGER <- 5;
          - upper2:INTEGER <- 7;
          - put element:INTEGER to (line, column:INTEGER) <- ( line.print; column.print; ' '.print; );
        """
      When I evaluate "PLOTTER.set_all_with 0"
      Then it prints "15 16 17 25 26 27 "

    Scenario Outline: <slot> goes through put, within the bounds
      Given the prototype ZEROS:
        """lisaac
        Section Inherit
          - parent:COLLECTION2(INTEGER) := COLLECTION2(INTEGER);
        Section Public
          - lower1:INTEGER <- 1;
          - upper1:INTEGER <- 1;
          - lower2:INTEGER <- 5;
          - upper2:INTEGER <- 6;
          - item (line, column:INTEGER) :INTEGER <- 0;
          - put element:INTEGER to (line, column:INTEGER) <- column.print;
        """
      When I evaluate:
        """lisaac
        ZEROS.<slot> 0 with 1;
        """
      Then it prints "56"

      Examples:
        | slot             |
        | replace_all      |
        | fast_replace_all |
