Feature: Searching a string
  A search that finds nothing answers an index outside the string.

  @string-search-1 @library-ABSTRACT_STRING @quirk
  Rule: A forward search for a character answers its first index, or `count + 1`
    `first_index_of` and `fast_index_of` are other names for `index_of`. The index after `since` is searched too.

    Scenario: Looking for a character from the start
      Then these expressions have these values:
        | expression                    | value |
        | "banana".index_of 'n'         | 3     |
        | "banana".first_index_of 'b'   | 1     |
        | "banana".first_index_of 'x'   | 7     |
        | "banana".fast_index_of 'x'    | 7     |
        | "banana".index_of 'a' since 2 | 2     |
        | "banana".index_of 'a' since 5 | 6     |
        | "banana".index_of 'b' since 2 | 7     |
        | "banana".index_of 'a' since 7 | 7     |
        | "".index_of 'a' since 1       | 1     |

  @string-search-2 @library-ABSTRACT_STRING
  Rule: A backward search for a character answers its last index, or 0
    `fast_last_index_of` is another name for `last_index_of`. The index after `since` is searched too.

    Scenario: Looking for a character from the end
      Then these expressions have these values:
        | expression                         | value |
        | "banana".last_index_of 'n'         | 5     |
        | "banana".last_index_of 'x'         | 0     |
        | "banana".fast_last_index_of 'a'    | 6     |
        | "banana".last_index_of 'a' since 4 | 4     |
        | "banana".last_index_of 'a' since 1 | 0     |
        | "banana".last_index_of 'b' since 0 | 0     |

  @string-search-3 @library-ABSTRACT_STRING
  Rule: `has` tells whether a character occurs and `occurrences` how many times, minding its case

    Scenario: Counting letters
      Then these expressions have these values:
        | expression               | value |
        | "banana".has 'n'         | TRUE  |
        | "banana".has 'N'         | FALSE |
        | "".has 'a'               | FALSE |
        | "banana".occurrences 'a' | 3     |
        | "banana".occurrences 'x' | 0     |
        | "ban".has 'n'            | TRUE  |

  @string-search-4 @library-ABSTRACT_STRING
  Rule: A search for a string answers the index at which it starts, or 0
    It is the first occurrence, from the start or from the index that `substring_index` is given. The empty string is
    found at once.

    Scenario: Looking for a substring
      Then these expressions have these values:
        | expression                               | value |
        | "banana".first_substring_index "ana"     | 2     |
        | "banana".first_substring_index "nab"     | 0     |
        | "banana".first_substring_index "bananas" | 0     |
        | "aaab".first_substring_index "aab"       | 2     |
        | "banana".substring_index ("ana", 3)      | 4     |
        | "banana".substring_index ("a", 7)        | 0     |
        | "banana".substring_index ("", 3)         | 3     |
        | "banana".has_substring "nan"             | TRUE  |
        | "banana".has_substring "Nan"             | FALSE |

    Scenario: A near miss, and what a string no longer holds
      Given the statements:
        """lisaac
        + text:STRING;
        text := STRING.create_from_string "banana";
        text.remove_last 2;
        """
      Then these expressions have these values:
        | expression                            | value |
        | "bad bed".first_substring_index "bed" | 5     |
        | "xxab".first_substring_index "ab"     | 3     |
        | text.first_substring_index "nan"      | 0     |

  @string-search-5 @library-ABSTRACT_STRING
  Rule: A search starts inside the string, or just past the end that it leaves from
    The start of a forward search must be from 1 to `count + 1`, and that of a backward one from 0 to `count`.

    @checks
    Scenario Outline: A start out of bounds: <call>
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                            |
        | "abc".index_of 'a' since 0      |
        | "abc".index_of 'a' since 5      |
        | "abc".last_index_of 'a' since 4 |
        | "abc".substring_index ("a", 5)  |

  @string-search-6 @library-ABSTRACT_STRING
  Rule: `has_prefix` and `has_suffix` tell whether a string starts or ends with another, which may be empty or all of it

    Scenario: Prefixes and suffixes
      Then these expressions have these values:
        | expression                | value |
        | "banana".has_prefix "ban" | TRUE  |
        | "banana".has_prefix "ana" | FALSE |
        | "banana".has_suffix "ana" | TRUE  |
        | "banana".has_suffix "ban" | FALSE |
        | "ban".has_prefix "ban"    | TRUE  |
        | "ban".has_prefix "banana" | FALSE |
        | "ana".has_suffix "banana" | FALSE |
        | "".has_prefix ""          | TRUE  |
        | "ban".has_suffix ""       | TRUE  |
        | "ban".has_suffix "ban"    | TRUE  |
