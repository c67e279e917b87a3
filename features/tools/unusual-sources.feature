Feature: The tools on unusual sources
  Editors differ in encodings, line ends and indentation, and generated code can be very long. `lisc check`,
  `lisc short`, `lisc doc` and `lisc coverage` read all of it, and write UTF-8.

  @unusual-source-1 @extension
  Rule: How a source was saved changes no finding, interface, page or report

    Scenario Outline: A source saved with <saving>
      Given a file "typed.txt":
        """lisaac
        Section Header
          + name := MAIN;
        Section Inherit
          - parent:OBJECT := OBJECT;
        Section Public
          - main <-
          // Un café.
          ( + spare:INTEGER;
            (COMMAND_LINE.count > 1).if { "thé".print; };
          );
        """
      When I run (<command>) < typed.txt > main.li && lisc check main.li
      Then the standard error contains "main.li:8:"
      And it prints "1 file checked: no error, 1 warning"
      When I run lisc short MAIN -short
      Then it prints:
        """
        prototype interface MAIN
          inherit OBJECT
        Section Public
          - main
            // Un café.
        end of MAIN
        """
      When I run lisc doc main.li -o site -prune library && cat site/*/MAIN.html
      Then the output should contain "<p>Un café.</p>"
      When I run lisc run main.li -coverage && lisc coverage
      Then the output should contain "main.li:9:"
      And the output should contain 'never run: `{ "thé".print; }`'

      Examples:
        | saving            | command                      |
        | a byte-order mark | printf '\357\273\277'; cat   |
        | UTF-16            | iconv -f UTF-8 -t UTF-16     |
        | Latin-1           | iconv -f UTF-8 -t ISO-8859-1 |
        | CRLF              | awk '{ print $0 "\r" }'      |
        | CR                | tr '\012' '\015'             |
        | tabs              | unexpand -t 2                |
        | no last newline   | printf %s "$(cat)"           |

  @unusual-source-2 @extension
  Rule: A long chain is no deep one

    Background:
      Given a file "write.sh":
        """
        echo 'Section Header + name := MAIN; Section Inherit - parent:OBJECT := OBJECT; Section Public'
        echo '- main <- ( + n:INTEGER; n := COMMAND_LINE.count; (n = 0).if { n := 1; }'
        for i in $(seq 500); do echo ".elseif {n = -$i} then { n := $i; }"; done
        echo '.elseif {n = 0} then { n := 2; }; ('
        for i in $(seq 4999); do echo 'n +'; done
        echo 'n).println; );'
        """

    Scenario: The check finds a repeated condition 500 branches away, before a sum of 5,000 terms
      When I run sh write.sh > main.li && lisc check main.li
      Then the standard error contains "main.li:503:"
      And the standard error contains "warning[REPEATED_CONDITION]"
      And it prints "1 file checked: no error, 1 warning"

    Scenario: Each branch is a decision
      When I run sh write.sh > main.li && lisc run main.li -coverage && lisc coverage --summary
      Then the output should contain "5000"
      And the output should contain "decisions 0/502"
