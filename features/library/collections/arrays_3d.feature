Feature: Arrays of three dimensions
  ARRAY3 and FAST_ARRAY3 add a depth to the line and the column. Both start here with two lines of two columns of
  depth two, the ARRAY3 from (1, 3, 5). `show` spells an array with the depth running fastest, and a dot for the
  default value.

  The rules of two dimensions hold with one more index, from [array-two-1] on.

  Background:
    Given the helper letters
    And the slots:
      """lisaac
      - fill box:COLLECTION3(CHARACTER) <-
      (
        0.to 7 do { n:INTEGER;
          box.put ("abcdefgh".item (n + 1)) to (box.lower1 + n / 4, box.lower2 + n / 2 % 2, box.lower3 + n % 2);
        };
      );
      - new_array3:ARRAY3(CHARACTER) <-
      ( + box:ARRAY3(CHARACTER);
        box := ARRAY3(CHARACTER).create (1, 3, 5) to (2, 4, 6);
        fill box;
        box
      );
      - show box:COLLECTION3(CHARACTER) :STRING <-
      ( + text:STRING;
        text := STRING.create 8;
        box.lower1.to (box.upper1) do { i:INTEGER;
          box.lower2.to (box.upper2) do { j:INTEGER;
            text.is_empty.if_false { text.add_last '/'; };
            box.lower3.to (box.upper3) do { k:INTEGER;
              (box.item (i, j, k) = '\0').if { text.add_last '.'; } else { text.add_last (box.item (i, j, k)); };
            };
          };
        };
        text
      );
      """
    And the statements:
      """lisaac
      + fast:FAST_ARRAY3(CHARACTER);
      fast := FAST_ARRAY3(CHARACTER).create (2, 2, 2);
      fill fast;
      """

  @array-three-1 @library-COLLECTION3
  Rule: An array knows its depths as it does its lines and columns
    `lower3`, `upper3` and `count3` are also called `depth_minimum`, `depth_maximum` and `depth_count`. There must be
    one depth at least, and `count`, the product of the three counts, must fit an INTEGER.

    Scenario: The shape of an ARRAY3
      Given the slots:
        """lisaac
        + free:ARRAY3(CHARACTER);
        """
      And the statements:
        """lisaac
        free := new_array3;
        """
      Then these expressions have these values:
        | expression                                   | value |
        | free.make (1, 1, 5) to (2, 3, 8); free.count | 24    |
        | free.depth_minimum                           | 5     |
        | free.depth_maximum                           | 8     |
        | free.depth_count                             | 4     |
        | free.valid_depth 9                           | FALSE |
        | free.valid_index3 8                          | TRUE  |
        | free.valid_index (2, 3, 4)                   | FALSE |

    Scenario: The shape of a FAST_ARRAY3
      Then these expressions have these values:
        | expression                     | value   |
        | fast.make (1, 2, 3); show fast | .../... |
        | fast.upper3                    | 2       |
        | fast.count1                    | 1       |
        | fast.count2                    | 2       |
        | fast.count3                    | 3       |

    @checks
    Scenario Outline: <call> is refused
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                   |
        | new_array3.make (1, 1, 2) to (1, 1, 1) |
        | fast.make (2048, 2048, 2048)           |

    Scenario: Arrays that are made one after another share no place
      Given the slots:
        """lisaac
        + boxes:FAST_ARRAY(FAST_ARRAY3(INTEGER));
        + intact:INTEGER;
        """
      And the statements:
        """lisaac
        boxes := FAST_ARRAY(FAST_ARRAY3(INTEGER)).create 0;
        9.times { boxes.add_last (FAST_ARRAY3(INTEGER).create (4, 4, 4)); };
        0.to 8 do { n:INTEGER;
          0.to 63 do { i:INTEGER; boxes.item n.put (n + 1) to (i / 16, i / 4 % 4, i % 4); };
        };
        0.to 8 do { n:INTEGER;
          0.to 63 do { i:INTEGER; (boxes.item n.item (i / 16, i / 4 % 4, i % 4) = n + 1).if { intact := intact + 1; }; };
        };
        """
      Then these expressions have these values:
        | expression | value |
        | intact     | 576   |

  @array-three-2 @library-COLLECTION3
  Rule: Items are read and overwritten at three indexes
    Each index must be within its own bounds. `set_area` takes two corners, both included. The `set_slice` of a
    FAST_ARRAY3 takes three ranges: of lines, of columns and of depths.

    Scenario: Overwriting items
      Given the slots:
        """lisaac
        + free:ARRAY3(CHARACTER);
        """
      And the statements:
        """lisaac
        free := new_array3;
        """
      Then these expressions have these values:
        | expression                                               | value       |
        | free.item (2, 3, 6)                                      | f           |
        | free.swap (1, 3, 5) with (2, 4, 6); show free            | hb/cd/ef/ga |
        | free.set_area (1, 4, 5) to (2, 4, 5) with 'x'; show free | hb/xd/ef/xa |
        | free.occurrences 'x'                                     | 2           |

    Scenario: Overwriting a slice
      Then these expressions have these values:
        | expression                                                    | value       |
        | fast.set_slice (1, 1) to (0, 1) to (1, 1) with 'x'; show fast | ab/cd/ex/gx |

    @checks
    Scenario Outline: <call> is out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                          |
        | fast.item (0, 0, 2).print                     |
        | new_array3.put 'x' to (1, 3, 4)               |
        | fast.set_area (0, 0, 0) to (0, 0, 2) with 'x' |
        | fast.sub_collection3 (0, 0, 0) to (0, 0, 2)   |
        | fast.force 'x' to (0, 0, -1)                  |

    Scenario: A line or a column out of bounds makes the place invalid
      Then these expressions have these values:
        | expression                 | value |
        | fast.valid_index (2, 0, 0) | FALSE |
        | fast.valid_index (0, 2, 0) | FALSE |

  @array-three-3 @library-COLLECTION3
  Rule: `resize` and `force` keep each item at its indexes, and fill new places with default values
    `force` grows to the smallest box that holds the old one and the new place. In a FAST_ARRAY3 its indexes must not be
    negative.

    Scenario: Resizing
      Given the slots:
        """lisaac
        + free:ARRAY3(CHARACTER);
        """
      And the statements:
        """lisaac
        free := new_array3;
        """
      Then these expressions have these values:
        | expression                                    | value   |
        | free.resize (2, 3, 6) to (2, 4, 7); show free | f./h.   |
        | fast.resize (1, 2, 3); show fast              | ab./cd. |

    Scenario: Forcing
      Given the slots:
        """lisaac
        + free:ARRAY3(CHARACTER);
        """
      And the statements:
        """lisaac
        free := new_array3;
        """
      Then these expressions have these values:
        | expression                             | value           |
        | free.force 'X' to (1, 3, 4); show free | Xab/.cd/.ef/.gh |
        | fast.force 'X' to (1, 1, 2); show fast | ab./cd./ef./ghX |

    Scenario: Forcing within the bounds only overwrites
      Then these expressions have these values:
        | expression                             | value       |
        | fast.force 'X' to (1, 0, 1); show fast | ab/cd/eX/gh |

  @array-three-4 @library-COLLECTION3
  Rule: A part of an ARRAY3 keeps its indexes, and a part of a FAST_ARRAY3 is numbered from 0
    The part is a new array. `sub_collection3` takes two corners, which must be valid places, and the `slice` of a
    FAST_ARRAY3 three ranges.

    Scenario: Taking a box by its corners
      Given the slots:
        """lisaac
        + free:ARRAY3(CHARACTER);
        """
      And the statements:
        """lisaac
        free := new_array3;
        """
      Then these expressions have these values:
        | expression                                                 | value |
        | free.sub_collection3 (2, 3, 5) to (2, 4, 6).item (2, 4, 5) | g     |

    Scenario: Taking a box by its three ranges
      Then these expressions have these values:
        | expression                                   | value |
        | show (fast.slice (1, 1) to (0, 1) to (1, 1)) | f/h   |

  @array-three-5 @library-COLLECTION3
  Rule: An array can start afresh from a flat collection, from nested collections, or from another array
    `from_collection` fills the shape with the depth running fastest, and must be given exactly as many items as it has
    places. `from_model` takes lines of columns of items, which must form a box that is not empty. `from_collection3`
    and `copy` share no storage with their model.

    Scenario: Filling from a flat collection
      Given the slots:
        """lisaac
        + free:ARRAY3(CHARACTER);
        """
      And the statements:
        """lisaac
        free := new_array3;
        """
      Then these expressions have these values:
        | expression                                                                   | value |
        | free.from_collection (letters "wxyz") size (0, 0, 0) to (0, 1, 1); show free | wx/yz |
        | fast.from_collection (letters "wxyz") size (1, 1, 4); show fast              | wxyz  |

    Scenario: Filling from nested collections
      Given the slots:
        """lisaac
        + line:FAST_ARRAY(COLLECTION(CHARACTER));
        + lines:FAST_ARRAY(COLLECTION(COLLECTION(CHARACTER)));
        """
      And the statements:
        """lisaac
        line := FAST_ARRAY(COLLECTION(CHARACTER)).create 0;
        line.add_last (letters "uvw");
        line.add_last (letters "xyz");
        lines := FAST_ARRAY(COLLECTION(COLLECTION(CHARACTER))).create 0;
        lines.add_last line;
        """
      Then these expressions have these values:
        | expression                       | value   |
        | fast.from_model lines; show fast | uvw/xyz |

    Scenario: A copy shares nothing with its model
      Given the slots:
        """lisaac
        + twin:FAST_ARRAY3(CHARACTER);
        """
      Then these expressions have these values:
        | expression                                                    | value       |
        | twin := fast.clone; twin.copy fast; twin.clear_all; show fast | ab/cd/ef/gh |

    @checks
    Scenario Outline: <call> is refused for its model
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                                                     |
        | fast.from_collection3 NULL                                               |
        | fast.from_model (FAST_ARRAY(COLLECTION(COLLECTION(CHARACTER))).create 0) |

    @checks
    Scenario: Piles of different depths are no box
      When I evaluate:
        """lisaac
        + line:FAST_ARRAY(COLLECTION(CHARACTER));
        + lines:FAST_ARRAY(COLLECTION(COLLECTION(CHARACTER)));
        line := FAST_ARRAY(COLLECTION(CHARACTER)).create 0;
        line.add_last (letters "ab");
        line.add_last (letters "abc");
        lines := FAST_ARRAY(COLLECTION(COLLECTION(CHARACTER))).create 0;
        lines.add_last line;
        fast.from_model lines;
        """
      Then it fails with a require failure

  @array-three-6 @library-COLLECTION3
  Rule: Arrays of either kind are equal if their bounds and their items are
    `==` compares the items with `=`, and `is_equal_map` with `==`.

    Scenario Outline: Comparing with <comparison>
      Given the slots:
        """lisaac
        + free:ARRAY3(CHARACTER);
        """
      And the statements:
        """lisaac
        free := new_array3;
        """
      Then these expressions have these values:
        | expression                                        | value |
        | fast<comparison> free                             | FALSE |
        | free.from_collection3 fast; fast<comparison> free | TRUE  |
        | free.put 'X' to (1, 1, 1); fast<comparison> free  | FALSE |

      Examples:
        | comparison    |
        | ==            |
        | .is_equal_map |

    Scenario: One bound of the depth that differs is enough, and so is being no array
      Given the slots:
        """lisaac
        - pile top:INTEGER to bottom:INTEGER :ARRAY3(CHARACTER) <- ARRAY3(CHARACTER).create (1, 1, top) to (1, 1, bottom);
        """
      Then these expressions have these values:
        | expression                 | value |
        | pile 1 to 2 == pile 1 to 2 | TRUE  |
        | pile 1 to 2 == pile 0 to 2 | FALSE |
        | pile 1 to 2 == pile 1 to 3 | FALSE |
        | pile 1 to 2 == "ab"        | FALSE |

  @array-three-7 @library-COLLECTION3 @extension
  Rule: A descendant of COLLECTION3 that defines its bounds, `item` and `put` gets the searches

    Scenario: A box that is computed
      Given the prototype SUMS:
        """lisaac
        Section Inherit
          - parent:COLLECTION3(INTEGER) := COLLECTION3(INTEGER);
        Section Public
          - lower1:INTEGER <- 1;
          - upper1:INTEGER <- 2;
          - lower2:INTEGER <- 1;
          - upper2:INTEGER <- 3;
          - lower3:INTEGER <- 1;
          - upper3:INTEGER <- 4;
          - item (line, column, depth:INTEGER) :INTEGER <- line + column + depth;
        """
      Then these expressions have these values:
        | expression         | value |
        | SUMS.count3        | 4     |
        | SUMS.count         | 24    |
        | SUMS.occurrences 4 | 3     |

    Scenario: set_all_with goes through put, with the depth running fastest
      Given the prototype PLOTTER:
        """lisaac
        Section Inherit
          - parent:COLLECTION3(INTEGER) := COLLECTION3(INTEGER);
        Section Public
          - lower1:INTEGER <- 1;
          - upper1:INTEGER <- 2;
          - lower2:INTEGER <- 3;
          - upper2:INTEGER <- 4;
          - lower3:INTEGER <- 5;
          - upper3:INTEGER <- 6;
          - put element:INTEGER to (line, column, depth:INTEGER) <- ( line.print; column.print; depth.print; ' '.print; );
        """
      When I evaluate "PLOTTER.set_all_with 0"
      Then it prints "135 136 145 146 235 236 245 246 "
