Feature: What this specification leaves out
  Three parts of the manual are not specified here: concurrent prototypes (COP), whose name slot has the sign `-`; the
  Interrupt section, for the handlers of an operating system; and lists of any length as values of the type
  FIXED_ARRAY. A compiler that lacks them says so, rather than giving them another meaning.

  @unsupported-1 @manual-3.14 @manual-3.14.1 @manual-3.14.2 @manual-3.14.3 @manual-3.14.4 @extension
  Rule: A concurrent prototype is refused

    Scenario: A name slot with a minus sign
      Given the prototype:
        """lisaac
        Section Header
          - name := WORKER;
        Section Public
          - work <- "working".println;
        """
      When I evaluate "WORKER.work"
      Then it is rejected with the syntax error NOT_SUPPORTED at "- name"

  @unsupported-2 @manual-3.3.5 @extension
  Rule: An Interrupt section is refused

    Scenario: An interrupt handler
      Given the prototype TIMER:
        """lisaac
        Section Interrupt
          - tick <- "tick".println;
        Section Public
          - start <- "started".println;
        """
      When I evaluate "TIMER.start"
      Then it is rejected with the syntax error NOT_SUPPORTED at "Interrupt"

  @unsupported-3 @manual-3.4.4 @manual-3.7.4 @extension
  Rule: A list of any length is refused

    Scenario: A method with any number of arguments
      Given the slots:
        """lisaac
        - show numbers:FIXED_ARRAY(INTEGER) <- numbers.count.println;
        """
      When I evaluate "show (1, 2, 3)"
      Then it is rejected with the syntax error NOT_SUPPORTED at "FIXED_ARRAY"
