Feature: Limits
  `lisc` states how large a program may be. Past a limit it refuses at once, and says which limit it is. Flat code may be
  as long as anyone would write or generate it.

  Background:
    Given a file "write.sh":
      """
      # Writes main.li, whose `main` is START, then PIECE so many TIMES with each & as its number, then END.
      start=$1 piece=$2 times=$3 end=$4
      {
        echo "Section Header + name := MAIN; Section Public - main <- ( + n:INTEGER; $start"
        seq "$times" | sed "s/.*/$piece/"
        echo "$end );"
      } > main.li
      """

  @limit-1 @extension @heavy
  Rule: Long flat code is built like any other

    Scenario: A list of ten thousand statements
      When I run sh write.sh '' 'n := n + &;' 10000 'n.print;' && lisc run main.li
      Then it prints "50005000"

    Scenario: A sum of five thousand terms
      When I run sh write.sh 'n := 2; (0' '+ n' 5000 ').print;' && lisc run main.li
      Then it prints "10000"

    Scenario: A chain of five hundred branches
      When I run sh write.sh 'n := 499; (n = 0).if {}' '.elseif {n = &} then {&.print;}' 500 ';' && lisc run main.li
      Then it prints "499"

  @limit-2 @extension
  Rule: A source past a limit is refused with a message that names the limit

    Scenario: Too many tokens
      When I run sh write.sh '' 'n;n;n;n;n;' 100000 '' && lisc main.li
      Then it exits with code 1
      And the standard error contains "error[LIMIT_EXCEEDED]: a source file is limited to 1000000 tokens"

    Scenario: A file that is no source at all is read only as far as its hundredth fault
      When I run sh write.sh '' '§' 100000 '' && lisc main.li
      Then it exits with code 1
      And the standard error contains "and 50 more"

  @limit-3 @extension
  Rule: A project file that would run without end is stopped

    Scenario: Calls that double at each level
      Given a file "make.lip":
        """lisaac
        Section Private
          - split level:INTEGER <- (level < 60).if { split (level + 1); split (level + 1); };
          - front_end <- split 0;
        """
      When I run lisc main.li
      Then it exits with code 1
      And the standard error contains "error[BAD_PROJECT_FILE]: a project file is limited to 1000000 calls"

    Scenario: Recursion from deep inside parentheses
      Given a file "nest.sh":
        """
        repeat() { printf '%200s' '' | tr ' ' "$1"; }
        echo "Section Private - front_end <- $(repeat '(') front_end $(repeat ')');" > make.lip
        """
      When I run sh nest.sh && lisc main.li
      Then it exits with code 1
      And the standard error contains "error[BAD_PROJECT_FILE]: this nests lists and calls too deeply"
