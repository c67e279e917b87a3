Feature: Equality and hashing
  Collections compare their items through SAFE_EQUAL, and the hashed ones ask them for a `hash_code`.

  @equality-1 @library-SAFE_EQUAL
  Rule: `safe_equal` holds for identical values and for objects that are `==`, and never sends to NULL
    Nor is NULL ever the argument of `==`: it is equal to NULL alone.

    Scenario: Comparing tags
      Given the helper TAG
      Then these expressions have these values:
        | expression                                                  | value |
        | SAFE_EQUAL(TAG).safe_equal (TAG.numbered 1, TAG.numbered 1) | TRUE  |
        | SAFE_EQUAL(TAG).safe_equal (TAG.numbered 1, TAG.numbered 2) | FALSE |
        | SAFE_EQUAL(TAG).safe_equal (NULL, TAG.numbered 1)           | FALSE |
        | SAFE_EQUAL(TAG).safe_equal (NULL, NULL)                     | TRUE  |

    Scenario: An object is not asked to compare itself with NULL
      Given the helper TAG
      Then these expressions have these values:
        | expression                                        | value |
        | SAFE_EQUAL(TAG).safe_equal (TAG.numbered 1, NULL) | FALSE |

  @equality-2 @library-HASHABLE
  Rule: A descendant of HASHABLE has to define `hash_code`
    Objects that are `==` should answer the same code, or a hashed collection may not find them.

    Scenario: Hashing an object that does not
      Given the prototype PEBBLE, a child of HASHABLE:
        """lisaac
        + weight:INTEGER;
        """
      When I evaluate:
        """lisaac
        PEBBLE.hash_code.print;
        """
      Then it fails with a deferred failure
