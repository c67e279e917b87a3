Feature: Sums

  @sum-1
  Rule: Numbers add up

    Scenario: Right
      When I evaluate "(1 + 2).print"
      Then it prints "3"

    Scenario: Wrong, and known to be
      When I evaluate "(1 + 2).print"
      Then it prints "4"

    Scenario: Wrong
      When I evaluate "(1 + 2).print"
      Then it prints "5"
