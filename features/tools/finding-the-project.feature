@extension
Feature: Finding the project file
  A build may be started from any folder of a project.

  @find-project-1 @manual-3.1.3
  Rule: Without a make.lip in the current folder, lisc uses the one in the nearest folder above

    Scenario: Project files in two folders above
      Given a file "make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; "far\n".print; );
        """
      And a file "game/make.lip":
        """lisaac
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( general_front_end; "near\n".print; );
        """
      And a file "game/src/hello.li":
        """lisaac
        Section Header
          + name := HELLO;
        Section Public
          - main <- "hello".println;
        """
      When I run cd game/src && lisc hello.li -q && ./hello
      Then it should pass with:
        """
        near
        hello
        """
