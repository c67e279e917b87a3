Feature: Searching and comparing collections
  A slot compares items with `==`, and its `fast_` twin with the identity `=`. Here the array `tags` holds a tag 1, a
  tag 2, and another tag 1 that is equal to the first but not the same object.

  Background:
    Given the helper TAG
    And the statements:
      """lisaac
      + one, two, other_one:TAG;
      + tags, others:FAST_ARRAY(TAG);
      one := TAG.numbered 1;
      two := TAG.numbered 2;
      other_one := TAG.numbered 1;
      tags := FAST_ARRAY(TAG).create 0;
      tags.add_last one;
      tags.add_last two;
      tags.add_last other_one;
      others := FAST_ARRAY(TAG).create 0;
      """

  @collection-search-1 @library-COLLECTION
  Rule: `has` finds an equal item, and `fast_has` only the object itself
    Here and in the other searches, an item is equal to what is sought if they are the same, or if neither is NULL and
    they are `==` [equality-1]. So NULL may be sought, and may be an item.

    Scenario: Asking for a tag
      Then these expressions have these values:
        | expression                                       | value |
        | tags.has (TAG.numbered 2)                        | TRUE  |
        | tags.has (TAG.numbered 3)                        | FALSE |
        | tags.fast_has two                                | TRUE  |
        | tags.fast_has (TAG.numbered 2)                   | FALSE |
        | others.has one                                   | FALSE |
        | others.add_last two; others.has (TAG.numbered 2) | TRUE  |
        | others.fast_has two                              | TRUE  |

    Scenario: NULL is equal to nothing but NULL
      Then these expressions have these values:
        | expression                                    | value |
        | tags.has NULL                                 | FALSE |
        | tags.force two to 4; tags.first_index_of NULL | 3     |
        | tags.occurrences two                          | 2     |

  @collection-search-2 @library-COLLECTION
  Rule: A forward search answers the first index that matches, or `upper + 1`
    `index_of … start` includes its start, which must be from `lower` to `upper + 1`.

    Scenario: Searching from the first item
      Then these expressions have these values:
        | expression                           | value |
        | tags.first_index_of other_one        | 0     |
        | tags.fast_first_index_of other_one   | 2     |
        | tags.first_index_of (TAG.numbered 3) | 3     |
        | others.first_index_of one            | 0     |

    Scenario: Searching from an index
      Then these expressions have these values:
        | expression                     | value |
        | tags.index_of one start 1      | 2     |
        | tags.fast_index_of one start 1 | 3     |

    Scenario: Searching from just past the end finds nothing
      Then these expressions have these values:
        | expression                | value |
        | tags.index_of one start 3 | 3     |

    @checks
    Scenario Outline: <call> starts out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                 |
        | tags.index_of one start (-1).print   |
        | tags.fast_index_of one start 4.print |

  @collection-search-3 @library-COLLECTION
  Rule: A backward search answers the last index that matches, or `lower - 1`
    `reverse_index_of … start` includes its start, which must be from `lower - 1` to `upper`.

    Scenario: Searching from the last item
      Then these expressions have these values:
        | expression                          | value |
        | tags.last_index_of one              | 2     |
        | tags.fast_last_index_of one         | 0     |
        | tags.last_index_of (TAG.numbered 3) | -1    |
        | others.last_index_of one            | -1    |

    Scenario: Searching back from an index
      Then these expressions have these values:
        | expression                                   | value |
        | tags.reverse_index_of other_one start 1      | 0     |
        | tags.fast_reverse_index_of other_one start 1 | -1    |

    @checks
    Scenario Outline: <call> starts out of bounds
      When I evaluate:
        """lisaac
        <call>;
        """
      Then it fails with a require failure

      Examples:
        | call                                            |
        | tags.reverse_index_of one start 3.print         |
        | tags.fast_reverse_index_of one start (-2).print |

  @collection-search-4 @library-COLLECTION
  Rule: `occurrences` counts the equal items, and `fast_occurrences` the identical ones

    Scenario: Counting a tag
      Then these expressions have these values:
        | expression                        | value |
        | tags.occurrences one              | 2     |
        | tags.fast_occurrences one         | 1     |
        | tags.occurrences (TAG.numbered 3) | 0     |

  @collection-search-5 @library-COLLECTION
  Rule: `replace_all` overwrites the equal items, and `fast_replace_all` the identical ones

    Scenario: Replacing by equality
      Then these expressions have these values:
        | expression                                               | value |
        | tags.replace_all one with two; tags.fast_occurrences two | 3     |

    Scenario: Replacing by identity
      Then these expressions have these values:
        | expression                                                    | value |
        | tags.fast_replace_all one with two; tags.fast_occurrences two | 2     |
        | tags.last = other_one                                         | TRUE  |

  @collection-search-6 @library-COLLECTION
  Rule: `unique` keeps the first of each group of equal items, and `fast_unique` of identical ones
    Both change the receiver, and answer it. The items that stay keep their order.

    Scenario: Removing equal items
      Then these expressions have these values:
        | expression         | value |
        | tags.unique = tags | TRUE  |
        | tags.count         | 2     |
        | tags.first = one   | TRUE  |

    Scenario: Removing identical items
      Then these expressions have these values:
        | expression                                | value |
        | tags.add_last two; tags.fast_unique.count | 3     |
        | tags.last = other_one                     | TRUE  |

  @collection-search-7 @library-COLLECTION
  Rule: `all_default` tells whether every item is the default value

    Scenario: Before and after clearing the items
      Then these expressions have these values:
        | expression                          | value |
        | tags.all_default                    | FALSE |
        | tags.clear_all; tags.all_default    | TRUE  |
        | tags.put one to 2; tags.all_default | FALSE |

  @collection-search-8 @library-COLLECTION
  Rule: `==` asks for identical items, and `is_equal_map` for equal ones
    Both ask for the same bounds too, and compare the items index by index. So two arrays of equal strings are not `==`,
    unless they hold the very same strings.

    Scenario: Comparing with ==
      Then these expressions have these values:
        | expression                                    | value |
        | others.append_collection tags; tags == others | TRUE  |
        | others.put one to 2; tags == others           | FALSE |
        | others.remove_last; tags == others            | FALSE |

    Scenario: Comparing with is_equal_map
      Then these expressions have these values:
        | expression                                                                   | value |
        | others.append_collection tags; others.put one to 2; tags.is_equal_map others | TRUE  |
        | others.put two to 2; tags.is_equal_map others                                | FALSE |

  @collection-search-9 @library-COLLECTION
  Rule: Across kinds of collection `==` is false, `~=` compares bounds and items, and `same_items` only the items
    `~=` and `same_items` compare the items with `=`, in order. `same_items` asks only for the same count.

    Scenario: An ARRAY against a FAST_ARRAY
      Given the slots:
        """lisaac
        + array:ARRAY(TAG);
        """
      And the statements:
        """lisaac
        array := ARRAY(TAG).create_with_capacity 1 lower 0;
        array.append_collection tags;
        """
      Then these expressions have these values:
        | expression                                | value |
        | tags == array                             | FALSE |
        | tags ~= array                             | TRUE  |
        | array.reindex 1; tags ~= array            | FALSE |
        | tags.same_items array                     | TRUE  |
        | array.put one to 3; tags.same_items array | FALSE |
