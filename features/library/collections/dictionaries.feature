Feature: Dictionaries
  A DICTIONARY(V, K) keeps values of type V under keys of type K. A HASHED_DICTIONARY finds its keys by `hash_code`
  and an AVL_DICTIONARY by `<`; both then compare with `==`, or with the identity `=` in the `fast_` slots.

  Unspecified: the order in which a HASHED_DICTIONARY gives its keys and its values.

  @dictionary-1 @library-DICTIONARY
  Rule: `put` stores a value under a key, in place of any that is there
    The value comes first: `put v to k`. If an equal key is there, it stays and only its value changes [dictionary-6].
    Neither the key nor the value is cloned. A value may be NULL, but a key must not be.

    Unspecified: what a dictionary or a set does once one of its keys has changed in a way that `==`, `<` or `hash_code`
    can tell.

    Scenario Outline: Storing in the <kind>
      Given the statements:
        """lisaac
        + d:<kind>(INTEGER, ABSTRACT_STRING);
        d := <kind>(INTEGER, ABSTRACT_STRING).create;
        """
      Then these expressions have these values:
        | expression                                     | value |
        | d.is_empty                                     | TRUE  |
        | d.put 1 to "one"; d.put 2 to "two"; d.at "one" | 1     |
        | d.put 11 to "one"; d.at "one"                  | 11    |
        | d.count                                        | 2     |
        | d.has "two"                                    | TRUE  |
        | d.has "three"                                  | FALSE |

      Examples:
        | kind              |
        | HASHED_DICTIONARY |
        | AVL_DICTIONARY    |

    Scenario: A dictionary is not shared with the others of its type
      Given the statements:
        """lisaac
        + d, e:HASHED_DICTIONARY(INTEGER, INTEGER);
        d := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        e := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        """
      Then these expressions have these values:
        | expression            | value |
        | d.put 1 to 1; e.has 1 | FALSE |

  @dictionary-2 @library-DICTIONARY
  Rule: The key of `add` must be absent, and that of `at`, `fast_at` and `internal_key` must be present

    Scenario: Adding a new key
      Given the statements:
        """lisaac
        + d:HASHED_DICTIONARY(INTEGER, INTEGER);
        d := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        """
      Then these expressions have these values:
        | expression            | value |
        | d.add 10 to 1; d.at 1 | 10    |

    @checks
    Scenario Outline: <call> is refused when 1 is the only key
      Given the statements:
        """lisaac
        + d:HASHED_DICTIONARY(INTEGER, INTEGER);
        d := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        d.put 10 to 1;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                   |
        | d.add 20 to 1          |
        | d.at 2.print           |
        | d.fast_at 2.print      |
        | d.internal_key 2.print |

  @dictionary-3 @library-DICTIONARY
  Rule: `reference_at` answers the default value for a key that is absent
    For a key that is present it is `at`. It adds no entry, and only `has` tells an absent key from one whose value is
    the default.

    Scenario: Looking up a key that may be missing
      Given the statements:
        """lisaac
        + d:HASHED_DICTIONARY(ABSTRACT_STRING, INTEGER);
        d := HASHED_DICTIONARY(ABSTRACT_STRING, INTEGER).create;
        d.put "one" to 1;
        """
      Then these expressions have these values:
        | expression               | value |
        | d.reference_at 1         | one   |
        | d.reference_at 2 = NULL  | TRUE  |
        | d.put NULL to 2; d.has 2 | TRUE  |

  @dictionary-4 @library-DICTIONARY
  Rule: `remove` takes out a key with its value, and does nothing if it is absent

    Scenario Outline: Removing from the <kind>
      Given the statements:
        """lisaac
        + d:<kind>(INTEGER, INTEGER);
        d := <kind>(INTEGER, INTEGER).create;
        1.to 3 do { i:INTEGER; d.put (i * 10) to i; };
        """
      Then these expressions have these values:
        | expression          | value |
        | d.remove 1; d.has 1 | FALSE |
        | d.remove 1; d.count | 2     |
        | d.at 3              | 30    |

      Examples:
        | kind              |
        | HASHED_DICTIONARY |
        | AVL_DICTIONARY    |

  @dictionary-5 @library-DICTIONARY
  Rule: `clear`, `clear_count` and `clear_count_and_capacity` take out every entry, and the dictionary can be filled again

    Scenario Outline: Emptying the <kind> with <slot>
      Given the statements:
        """lisaac
        + d:<kind>(INTEGER, INTEGER);
        d := <kind>(INTEGER, INTEGER).create;
        d.put 10 to 1;
        """
      Then these expressions have these values:
        | expression             | value |
        | d.<slot>; d.has 1      | FALSE |
        | d.put 20 to 2; d.count | 1     |

      Examples:
        | kind              | slot                     |
        | HASHED_DICTIONARY | clear                    |
        | HASHED_DICTIONARY | clear_count_and_capacity |
        | AVL_DICTIONARY    | clear_count              |

  @dictionary-6 @library-DICTIONARY
  Rule: Slots take an equal object for the key, and their `fast_` twins only the key itself
    `internal_key` answers the stored key that is equal to its argument. `fast_put` of an equal key that is another
    object makes a second entry.

    Unspecified: which entry a slot that compares with `==` finds, among several keys or items that are equal.

    Scenario Outline: Equal keys in the <kind>
      Given the helper TAG
      And the statements:
        """lisaac
        + d:<kind>(INTEGER, TAG);
        + one, other_one:TAG;
        d := <kind>(INTEGER, TAG).create;
        one := TAG.numbered 1;
        other_one := TAG.numbered 1;
        d.put 10 to one;
        """
      Then these expressions have these values:
        | expression                          | value |
        | d.put 20 to other_one; d.at one     | 20    |
        | d.internal_key other_one = one      | TRUE  |
        | d.fast_has other_one                | FALSE |
        | d.fast_reference_at other_one       | 0     |
        | d.fast_put 30 to other_one; d.count | 2     |
        | d.fast_at one                       | 20    |
        | d.fast_remove one; d.at one         | 30    |

      Examples:
        | kind              |
        | HASHED_DICTIONARY |
        | AVL_DICTIONARY    |

    Scenario: Asking whether two keys count as the same
      Given the helper TAG
      Then these expressions have these values:
        | expression                                                                            | value |
        | HASHED_DICTIONARY(INTEGER, TAG).key_safe_equal (TAG.numbered 1) with (TAG.numbered 1) | TRUE  |
        | HASHED_DICTIONARY(INTEGER, TAG).key_safe_equal (TAG.numbered 1) with (TAG.numbered 2) | FALSE |

    @checks
    Scenario Outline: <call> is refused, since NULL is never a key
      Given the helper TAG
      And the statements:
        """lisaac
        + d:HASHED_DICTIONARY(INTEGER, TAG);
        d := HASHED_DICTIONARY(INTEGER, TAG).create;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call             |
        | d.put 1 to NULL  |
        | d.has NULL.print |

  @dictionary-7 @library-HASHED_DICTIONARY
  Rule: A block can stand in for `==` among keys of the same hash code
    `put … with` and `reference_at … with` give the block a stored key and the one that is sought.

    Scenario: Storing and looking up by identity
      Given the helper TAG
      And the statements:
        """lisaac
        + d:HASHED_DICTIONARY(INTEGER, TAG);
        d := HASHED_DICTIONARY(INTEGER, TAG).create;
        d.put 10 to (TAG.numbered 1);
        """
      Then these expressions have these values:
        | expression                                                               | value |
        | d.reference_at (TAG.numbered 1) with { (x, y:TAG); x.number = y.number } | 10    |
        | d.reference_at (TAG.numbered 1) with { (x, y:TAG); x = y }               | 0     |
        | d.put 20 to (TAG.numbered 1) with { (x, y:TAG); x = y }; d.count         | 2     |

  @dictionary-8 @library-HASHED_DICTIONARY
  Rule: Values stay with their keys as the table grows and shrinks

    @heavy
    Scenario: Storing 100000 values, then removing every other one
      Given the statements:
        """lisaac
        + d:HASHED_DICTIONARY(INTEGER, INTEGER);
        + right:INTEGER;
        d := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        d.with_capacity 3;
        1.to 100000 do { i:INTEGER; d.put i to (i * 1024); };
        1.to 50000 do { i:INTEGER; d.remove (i * 2048); };
        1.to (d.count) do { i:INTEGER; (d.at (d.key i) * 1024 = d.key i).if { right := right + 1; }; };
        """
      Then these expressions have these values:
        | expression | value |
        | d.count    | 50000 |
        | right      | 50000 |

  @dictionary-9 @library-DICTIONARY
  Rule: A value can be counted, and traced back to its key if it is there once
    `occurrences` and `key_at` compare values with `==`, and their `fast_` twins with `=`. `key_at` must be given a
    value that is there exactly once.

    Scenario: Looking for values by equality
      Given the helper TAG
      And the statements:
        """lisaac
        + d:HASHED_DICTIONARY(TAG, INTEGER);
        d := HASHED_DICTIONARY(TAG, INTEGER).create;
        1.to 3 do { i:INTEGER; d.put (TAG.numbered (i % 2)) to i; };
        """
      Then these expressions have these values:
        | expression                     | value |
        | d.occurrences (TAG.numbered 1) | 2     |
        | d.key_at (TAG.numbered 0)      | 2     |

    Scenario: Looking for values by identity
      Given the helper TAG
      And the statements:
        """lisaac
        + d:HASHED_DICTIONARY(TAG, INTEGER);
        d := HASHED_DICTIONARY(TAG, INTEGER).create;
        1.to 3 do { i:INTEGER; d.put (TAG.numbered 1) to i; };
        """
      Then these expressions have these values:
        | expression                  | value |
        | d.fast_occurrences (d.at 3) | 1     |
        | d.fast_key_at (d.at 3)      | 3     |

    @checks
    Scenario Outline: <call> is refused when 0 is there twice and 5 is not
      Given the statements:
        """lisaac
        + d:HASHED_DICTIONARY(INTEGER, INTEGER);
        d := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        d.put 0 to 1;
        d.put 0 to 2;
        """
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                  |
        | d.key_at 0.print      |
        | d.fast_key_at 5.print |

  @dictionary-10 @library-DICTIONARY
  Rule: `==` asks for identical values under equal keys, and `is_equal_map` for equal values
    Both ask for the same number of entries, and neither minds their order. `==` is FALSE for what is no dictionary.

    Scenario: Comparing with a copy
      Given the helper TAG
      And the statements:
        """lisaac
        + d, e:HASHED_DICTIONARY(TAG, INTEGER);
        d := HASHED_DICTIONARY(TAG, INTEGER).create;
        e := HASHED_DICTIONARY(TAG, INTEGER).create;
        d.put (TAG.numbered 1) to 1;
        e.put (TAG.numbered 9) to 9;
        """
      Then these expressions have these values:
        | expression                                    | value |
        | d == e                                        | FALSE |
        | e.copy d; d == e                              | TRUE  |
        | e.put (TAG.numbered 1) to 1; d == e           | FALSE |
        | d.is_equal_map e                              | TRUE  |
        | e.put (TAG.numbered 2) to 1; d.is_equal_map e | FALSE |

    @extension
    Scenario: A dictionary is not equal to one with more keys, nor to something else
      Given the statements:
        """lisaac
        + small, large:HASHED_DICTIONARY(INTEGER, INTEGER);
        small := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        large := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        small.put 30 to 1;
        large.put 30 to 1;
        large.put 40 to 2;
        """
      Then these expressions have these values:
        | expression               | value |
        | small == large           | FALSE |
        | small.is_equal_map large | FALSE |
        | small == "30"            | FALSE |

  @dictionary-11 @library-DICTIONARY
  Rule: `copy` replaces the entries with those of another dictionary
    The two share no storage afterwards, but the keys and the values are not cloned.

    @extension
    Scenario: Copying a dictionary onto itself keeps its entries
      Given the statements:
        """lisaac
        + ages:HASHED_DICTIONARY(INTEGER, INTEGER);
        ages := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        ages.put 30 to 1;
        """
      Then these expressions have these values:
        | expression                | value |
        | ages.copy ages; ages.at 1 | 30    |

    @extension
    Scenario: A copy drops the old entries, and leaves its model alone
      Given the statements:
        """lisaac
        + model, twin:HASHED_DICTIONARY(INTEGER, INTEGER);
        model := HASHED_DICTIONARY(INTEGER, INTEGER).create;
        model.put 30 to 1;
        twin := model.clone;
        """
      Then these expressions have these values:
        | expression                                    | value |
        | twin.copy model; twin.put 40 to 1; model.at 1 | 30    |
        | twin.put 50 to 2; twin.copy model; twin.has 2 | FALSE |
