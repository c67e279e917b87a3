Feature: NATIVE_ARRAY
  A NATIVE_ARRAY is a bare C array. It does not know its length, so slots are told where to stop, and reading or
  writing outside it is not checked. Here `native` makes one of characters, and `show` spells its first five, with a
  dot for the default value.

  Background:
    Given the slots:
      """lisaac
      - native text:ABSTRACT_STRING :NATIVE_ARRAY(CHARACTER) <-
      ( + array:NATIVE_ARRAY(CHARACTER);
        array := NATIVE_ARRAY(CHARACTER).create 8;
        1.to (text.count) do { i:INTEGER; array.put (text.item i) to (i - 1); };
        array
      );
      - show array:NATIVE_ARRAY(CHARACTER) :STRING <-
      ( + text:STRING;
        text := STRING.create 5;
        0.to 4 do { i:INTEGER;
          (array.item i = '\0').if { text.add_last '.'; } else { text.add_last (array.item i); };
        };
        text
      );
      """
    And the statements:
      """lisaac
      + a:NATIVE_ARRAY(CHARACTER);
      a := native "abcab";
      """

  @native-array-1 @library-NATIVE_ARRAY
  Rule: A new native array holds default values, and an unassigned one is NULL
    The size must not be negative. `calloc_intern` is another name for `create`. `is_null` and `is_not_null` may be sent
    to NULL.

    Unspecified: what reading or writing outside a native array does, with or without the checks.

    Scenario: Creating a native array
      Then these expressions have these values:
        | expression                                        | value |
        | show (NATIVE_ARRAY(CHARACTER).create 5)           | ..... |
        | NATIVE_ARRAY(INTEGER).calloc_intern 1.is_not_null | TRUE  |
        | NATIVE_ARRAY(INTEGER_16).element_sizeof           | 2     |
        | a.is_null                                         | FALSE |

    Scenario: Asking a NULL native array whether it is NULL
      Then these expressions have these values:
        | expression           | value |
        | a := NULL; a.is_null | TRUE  |

    @checks
    Scenario: A negative size is refused
      When I evaluate:
        """lisaac
        NATIVE_ARRAY(INTEGER).create (-1).first.print;
        """
      Then it fails with a require failure

    @extension
    Scenario: Booleans start as FALSE, and each has its own place
      Given the slots:
        """lisaac
        - truths:NATIVE_ARRAY(BOOLEAN) := NATIVE_ARRAY(BOOLEAN).create 3;
        """
      Then these expressions have these values:
        | expression | value |
        | truths.put TRUE to 1; truths.item 0 | FALSE |
        | truths.item 1 | TRUE |
        | truths.item 2 | FALSE |

    @extension
    Scenario: An item that is a reference has the size of an address
      Then these expressions have these values:
        | expression                                                | value |
        | NATIVE_ARRAY(STRING).element_sizeof = POINTER.object_size | TRUE  |
        | NATIVE_ARRAY({}).element_sizeof >= POINTER.object_size    | TRUE  |

  @native-array-2 @manual-4.6 @library-NATIVE_ARRAY
  Rule: Items are numbered from 0, and `+` answers the same memory further on
    `a + n` counts items, not bytes, and copies nothing: its item 0 is the item `n` of `a`. `force_put` is `put`, and
    does not grow the array.

    Scenario: Reading and writing
      Then these expressions have these values:
        | expression                     | value |
        | a.first                        | a     |
        | a.force_put 'X' to 1; a.item 1 | X     |
        | (a + 2).put 'Y' to 1; show a   | aXcYb |

    @extension
    Scenario Outline: Items of type <type> keep their values in a view that starts further on
      Given the slots:
        """lisaac
        - items:NATIVE_ARRAY(<type>) := NATIVE_ARRAY(<type>).create 3;
        - rest:NATIVE_ARRAY(<type>) <- items + 1;
        - given:<type> := <value>;
        """
      Then these expressions have these values:
        | expression | value |
        | rest.put given to 1; items.item 2 = given | TRUE |
        | (rest + 1).item 0 = given | TRUE |
        | rest.item 0 = items.item 0 | TRUE |
        | rest.item 0 = given | FALSE |
        | items.copy_from (rest + 1) until 0; items.item 0 = given | TRUE |
        | items + 1 = rest | TRUE |
        | items = rest | FALSE |

      Examples:
        | type | value |
        | INTEGER_16 | -30000 |
        | UINTEGER_64 | 0F102030405060708h |
        | REAL_32 | 0.1 |
        | REAL_64 | 0.1 |
        | REAL_80 | 0.1 |
        | STRING_CONSTANT | "a" |

    @extension
    Scenario: An address leads back to what it was taken from
      Given the slots:
        """lisaac
        - texts:NATIVE_ARRAY(STRING_CONSTANT) := NATIVE_ARRAY(STRING_CONSTANT).create 1;
        - action:{INTEGER} := { 7 };
        - nobody:OBJECT;
        """
      Then these expressions have these values:
        | expression | value |
        | texts.put "a" to 0; CONVERT(POINTER, NATIVE_ARRAY(STRING_CONSTANT)).on (texts.to_pointer).item 0 | a |
        | CONVERT(POINTER, {INTEGER}).on (CONVERT({INTEGER}, POINTER).on action).value | 7 |
        | CONVERT(POINTER, OBJECT).on (CONVERT(OBJECT, POINTER).on nobody) = NULL | TRUE |
        | CONVERT(OBJECT, MAIN).on nobody = NULL | TRUE |
        | CONVERT(POINTER, {OBJECT}).on (CONVERT({MAIN}, POINTER).on { MAIN }).value = MAIN | TRUE |

  @native-array-9 @library-NATIVE_ARRAY
  Rule: `println` prints the items that come before the first default value, and then a line feed

    Scenario: Printing up to the first default value
      When I evaluate 'a.println; "next".print'
      Then it prints:
        """
        abcab
        next
        """

  @native-array-3 @library-NATIVE_ARRAY
  Rule: `realloc` answers a longer array that starts with the same items
    `realloc old with new` keeps the first `old` items, and fills the rest with default values. `new` must not be less
    than `old`.

    Scenario: Growing from three items
      Then these expressions have these values:
        | expression                                                                                   | value |
        | a := NATIVE_ARRAY(CHARACTER).create 3; a.set_all_with 'x' until 2; show (a.realloc 3 with 5) | xxx.. |

    @checks
    Scenario: Shrinking is refused
      When I evaluate:
        """lisaac
        a.realloc 8 with 4.first.print;
        """
      Then it fails with a require failure

  @native-array-4 @library-NATIVE_ARRAY
  Rule: Items are copied between arrays, and within one even where the ranges overlap
    | slot                              | copies                        | to the places from |
    | `copy src to d until n`           | the first `n` items of `src`  | `d`                |
    | `slice_copy src to d from i to j` | the items `i` to `j` of `src` | `d`                |
    | `copy_from src until j`           | the items 0 to `j` of `src`   | 0                  |
    | `move i to j by n`                | its own items `i` to `j`      | `i + n`            |
    | `remove i until j`                | its own items `i + 1` to `j`  | `i`                |
    | `remove_first j`                  | its own items 1 to `j`        | 0                  |

    The first place must not be negative. A place that nothing is copied to keeps its item.

    Scenario: Copying from another array
      Then these expressions have these values:
        | expression                                           | value |
        | a.copy (native "XY") to 1 until 2; show a            | aXYab |
        | a.slice_copy (native "PQR") to 3 from 1 to 2; show a | aXYQR |
        | a.copy_from (native "123") until 1; show a           | 12YQR |

    Scenario: Moving up, then down
      Then these expressions have these values:
        | expression                    | value |
        | a.move 0 to 2 by 1; show a    | aabcb |
        | a.move 2 to 4 by (-2); show a | bcbcb |

    Scenario: Removing an item leaves the last place as it was
      Then these expressions have these values:
        | expression                 | value |
        | a.remove 1 until 4; show a | acabb |
        | a.remove_first 3; show a   | cabbb |

    @checks
    Scenario: Moving below 0 is refused
      When I evaluate:
        """lisaac
        a.move 0 to 2 by (-1);
        """
      Then it fails with a require failure

  @native-array-5 @library-NATIVE_ARRAY
  Rule: A range is filled with one value, or with the default value
    A range includes both ends, and one that names only its end starts at 0. `all_default` and `slice_default` ask
    whether it holds only the default value.

    Scenario: Filling and clearing
      Then these expressions have these values:
        | expression                                  | value |
        | a.set_slice_with 'x' from 1 until 2; show a | axxab |
        | a.clear 2 to 3; show a                      | ax..b |
        | a.clear_all 1; a.all_default 3              | TRUE  |
        | a.all_default 4                             | FALSE |

    Scenario: Asking whether a range is clear
      Then these expressions have these values:
        | expression             | value |
        | a.slice_default 5 to 7 | TRUE  |
        | a.slice_default 4 to 7 | FALSE |

  @native-array-6 @library-NATIVE_ARRAY
  Rule: A search answers an index, or one step outside the range that it was given
    `until` gives the last index that is searched, and a forward search that finds nothing answers the one after it. A
    backward search goes from its start down to 0, or answers -1.

    Scenario Outline: Searching with the prefix "<fast>"
      Then these expressions have these values:
        | expression                          | value |
        | a.<fast>first_index_of 'b' until 4  | 1     |
        | a.<fast>first_index_of 'c' until 1  | 2     |
        | a.<fast>index_of ('a', 1) until 4   | 3     |
        | a.<fast>reverse_index_of 'b' from 3 | 1     |
        | a.<fast>reverse_index_of 'x' from 4 | -1    |
        | a.<fast>has 'c' until 2             | TRUE  |
        | a.<fast>has 'c' until 1             | FALSE |

      Examples:
        | fast  |
        |       |
        | fast_ |

  @native-array-7 @library-NATIVE_ARRAY
  Rule: Slots compare items with `==`, and their `fast_` twins with `=`
    The `until` of `memcmp` and `fast_memcmp` is a number of items; that of the others is the last index.
    `slice_memcmp (at, other, i, j)` compares the items from `at` on with the items `i` to `j` of `other`.

    Scenario: Two tags that are equal but not the same
      Given the helper TAG
      And the slots:
        """lisaac
        + x:NATIVE_ARRAY(TAG);
        + y:NATIVE_ARRAY(TAG);
        """
      And the statements:
        """lisaac
        x := NATIVE_ARRAY(TAG).create 2;
        y := NATIVE_ARRAY(TAG).create 2;
        x.set_all_with (TAG.numbered 1) until 1;
        y.put (TAG.numbered 1) to 0;
        y.put (x.first) to 1;
        """
      Then these expressions have these values:
        | expression                                                                 | value |
        | x.memcmp y until 2                                                         | TRUE  |
        | x.fast_memcmp y until 2                                                    | FALSE |
        | x.slice_memcmp (1, y, 0, 0)                                                | TRUE  |
        | x.slice_fast_memcmp (1, y, 0, 0)                                           | FALSE |
        | x.slice_fast_memcmp (0, y, 1, 1)                                           | TRUE  |
        | y.occurrences (x.first) until 1                                            | 2     |
        | y.fast_occurrences (x.first) until 1                                       | 1     |
        | y.slice_occurrences (y.first) from 1 until 1                               | 1     |
        | y.slice_fast_occurrences (y.first) from 1 until 1                          | 0     |
        | x.fast_replace_all (y.first) with (TAG.numbered 2) until 1; x.first.number | 1     |
        | x.replace_all (y.first) with (TAG.numbered 2) until 1; x.first.number      | 2     |

    Scenario: Only the matching items are counted and replaced
      Then these expressions have these values:
        | expression                                      | value |
        | a.slice_occurrences 'b' from 0 until 4          | 2     |
        | a.replace_all 'a' with 'x' until 4; show a      | xbcxb |
        | a.fast_replace_all 'b' with 'y' until 4; show a | xycxy |
        | a.slice_memcmp (0, a, 3, 4)                     | TRUE  |
        | a.slice_memcmp (0, a, 3, 5)                     | FALSE |

  @native-array-8 @library-NATIVE_ARRAY
  Rule: The deep slots rely on the items' own `deep_twin` and `is_deep_equal`
    `deep_twin_from n` answers a new array of the twins of the first `n` items. NULL is its own twin, and is deep-equal
    only to NULL.

    Scenario: Twinning and comparing items
      Given the prototype SHEEP:
        """lisaac
        + age:INTEGER;
        - grow <- ( age := age + 1; );
        - deep_twin:SHEEP <- clone;
        - is_deep_equal other:SHEEP :BOOLEAN <- age = other.age;
        """
      And the slots:
        """lisaac
        + flock:NATIVE_ARRAY(SHEEP);
        + twins:NATIVE_ARRAY(SHEEP);
        """
      And the statements:
        """lisaac
        flock := NATIVE_ARRAY(SHEEP).create 2;
        flock.put (SHEEP.clone) to 0;
        twins := flock.deep_twin_from 2;
        """
      Then these expressions have these values:
        | expression                                        | value |
        | flock.deep_memcmp twins until 2                   | TRUE  |
        | twins.first.grow; flock.deep_memcmp twins until 2 | FALSE |
        | flock.slice_deep_memcmp (1, twins, 1, 1)          | TRUE  |
        | flock.slice_deep_memcmp (0, twins, 0, 0)          | FALSE |

    Scenario: Only the first items are twinned
      Given the prototype SHEEP:
        """lisaac
        - deep_twin:SHEEP <- ( "twin".print; clone );
        """
      When I evaluate:
        """lisaac
        + flock:NATIVE_ARRAY(SHEEP);
        flock := NATIVE_ARRAY(SHEEP).create 2;
        flock.set_all_with SHEEP until 1;
        flock.deep_twin_from 1;
        """
      Then it prints "twin"
