Feature: Reading a URL
  URL_INPUT_STREAM fetches with libcurl. Its options are set, perform starts the transfer, and it is then an input
  stream like any other. The web server of these scenarios has its address in the variable SERVER.

  Background:
    Given the slots:
      """lisaac
      - address:STRING <- ENVIRONMENT.get_environment_variable "SERVER" + "/page";
      - page:URL_INPUT_STREAM := ( + new:URL_INPUT_STREAM;
        new := URL_INPUT_STREAM.create;
        new.set_url_string address;
        new
      );
      """

  @url-1 @extension
  Rule: After `perform`, the stream has the body of the reply

    Scenario: Reading a page as words and numbers
      Given a web server with these pages:
        | path  | status | header | body      | delivery |
        | /page | 200    |        | answer 42 | whole    |
      Then these expressions have these values:
        | expression                                         | value  |
        | page.can_perform                                   | TRUE   |
        | page.perform; page.is_connected                    | TRUE   |
        | page.can_perform                                   | FALSE  |
        | page.status_code                                   | 200    |
        | page.read_word; page.last_string                   | answer |
        | page.read_integer; page.last_integer               | 42     |
        | page.end_of_input                                  | TRUE   |
        | page.disconnect; page.perform; page.read_character | a      |

    Scenario: A reply in chunks
      Given a web server with these pages:
        | path  | status | header | body       | delivery |
        | /page | 200    |        | one by one | chunked  |
      Then these expressions have these values:
        | expression                                     | value      |
        | page.perform; page.read_line; page.last_string | one by one |
        | page.error_code                                | 0          |

    Scenario: An empty reply
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 204    |        |      | whole    |
      Then these expressions have these values:
        | expression                             | value |
        | page.perform; page.is_connected        | TRUE  |
        | page.read_character; page.end_of_input | TRUE  |

    Scenario: The stream under its Eiffel name
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 200    |        | text | whole    |
      Then these expressions have these values:
        | expression                                                     | value |
        | page := ECURL_EASY_INPUT_STREAM.create; page.can_perform       | FALSE |
        | page.set_url_string address; page.perform; page.read_character | t     |

  @url-2 @extension
  Rule: The body is read as it arrives, in constant memory

    Scenario: A reply that has not ended
      Given a web server with these pages:
        | path  | status | header | body  | delivery   |
        | /page | 200    |        | early | unfinished |
      Then these expressions have these values:
        | expression                                              | value |
        | page.perform; page.read_available 100; page.last_string | early |

    @heavy
    Scenario: A body of 200 MB
      Given a web server with these pages:
        | path  | status | header | body       | delivery       |
        | /page | 200    |        | 0123456789 | 20000000 times |
      And the statements:
        """lisaac
        + total:INTEGER;
        page.perform;
        {page.end_of_input}.until_do { page.read_available 4096; total := total + page.last_string.count; };
        TEXT_FILE_READ.connect_to "/proc/self/status";
        TEXT_FILE_READ.reach_and_skip "VmHWM:";
        TEXT_FILE_READ.read_integer;
        """
      Then these expressions have these values:
        | expression                                           | value     |
        | total                                                | 200000000 |
        | TEXT_FILE_READ.last_integer.kb.in_range 1 to (50.mb) | TRUE      |

  @url-3 @extension
  Rule: `set_header` puts the headers before the body, and `set_verbose` tells of the exchange on the standard error

    Scenario: Headers in the stream
      Given a web server with these pages:
        | path  | status | header      | body | delivery |
        | /page | 200    | Colour: red | text | whole    |
      Then these expressions have these values:
        | expression                                                           | value           |
        | page.set_header TRUE; page.perform; page.read_line; page.last_string | HTTP/1.1 200 OK |
        | page.reach_and_skip "Colour: "; page.read_line; page.last_string     | red             |
        | page.reach_and_skip "\\r\\n\\r\\n"; page.read_line; page.last_string | text            |

    Scenario: A verbose transfer
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 200    |        | text | whole    |
      When I evaluate "page.set_verbose TRUE; page.perform;"
      Then the standard error contains "GET /page"

  @url-4 @extension
  Rule: A redirect is followed only after `set_follow_location`, and not for ever
    The 31st redirect is an error. One that is not followed is a reply like any other.

    Scenario: Following a redirect or not
      Given a web server with these pages:
        | path  | status | header         | body  | delivery |
        | /page | 302    | Location: /new | moved | whole    |
        | /new  | 200    |                | found | whole    |
      Then these expressions have these values:
        | expression                                                                     | value |
        | page.perform; page.read_line; page.last_string                                 | moved |
        | page.status_code                                                               | 302   |
        | page.disconnect; page.set_follow_location TRUE; page.perform; page.status_code | 200   |
        | page.read_line; page.last_string                                               | found |

    Scenario: A page that redirects to itself
      Given a web server with these pages:
        | path  | status | header          | body | delivery |
        | /page | 302    | Location: /page |      | whole    |
      Then these expressions have these values:
        | expression                                                     | value |
        | page.set_follow_location TRUE; page.perform; page.is_connected | FALSE |
        | page.error_code                                                | 47    |

  @url-5 @extension
  Rule: An error status is a reply to be read, unless `set_fail_on_error` makes it an error
    An error status is one of 400 or more. `error_code` is the number that libcurl gives to a failure, or 0.

    Scenario: A page that is not found
      Given a web server with these pages:
        | path  | status | header | body         | delivery |
        | /page | 404    |        | no such page | whole    |
      Then these expressions have these values:
        | expression                                                                    | value        |
        | page.perform; page.read_line; page.last_string                                | no such page |
        | page.status_code                                                              | 404          |
        | page.disconnect; page.set_fail_on_error TRUE; page.perform; page.is_connected | FALSE        |
        | page.error_code                                                               | 22           |
        | page.error_message.has_substring "404"                                        | TRUE         |

  @url-6 @extension
  Rule: A transfer that fails before its first byte leaves the stream unconnected, and runs the block of `set_on_error`

    Scenario: A connection that is refused
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 200    |        | text | whole    |
      And the web server has stopped
      When I evaluate:
        """lisaac
        page.set_on_error { (code:INTEGER, failed:URL_INPUT_STREAM); code.print; (failed = page).print; };
        page.perform;
        page.is_connected.print;
        """
      Then it prints "7TRUEFALSE"

  @url-7 @extension
  Rule: A body that is cut ends the input and runs the block of `set_on_error`, or without one ends the program

    Scenario: A cut body with a block
      Given a web server with these pages:
        | path  | status | header | body       | delivery |
        | /page | 200    |        | first half | cut      |
      When I evaluate:
        """lisaac
        page.set_on_error { (code:INTEGER, failed:URL_INPUT_STREAM); code.println; };
        page.perform;
        page.read_line;
        page.last_string.print;
        """
      Then it prints:
        """
        18
        first half
        """

    Scenario: A cut body without a block
      Given a web server with these pages:
        | path  | status | header | body       | delivery |
        | /page | 200    |        | first half | cut      |
      When I evaluate "page.perform; page.read_line;"
      Then it fails with an io failure
      And the standard error contains "cannot read http://127.0.0.1:"

  @url-8 @extension
  Rule: `perform` needs a URL, and nothing is set during a transfer

    @checks
    Scenario Outline: Misusing the stream: <call>
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 200    |        | text | whole    |
      When I evaluate:
        """lisaac
        <call>
        """
      Then it fails with a require failure

      Examples:
        | call                               |
        | URL_INPUT_STREAM.create.perform    |
        | page.read_character                |
        | page.perform; page.perform         |
        | page.perform; page.set_header TRUE |

  @url-9 @extension
  Rule: A transfer fails once the program has waited `timeout` seconds in which the server sent nothing

    Scenario: A server that never answers
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 200    |        |      | silent   |
      Then these expressions have these values:
        | expression                                          | value |
        | page.timeout                                        | 60    |
        | page.set_timeout 1; page.perform; page.is_connected | FALSE |
        | page.error_code                                     | 28    |

    Scenario: A server that stops in the middle of the body
      Given a web server with these pages:
        | path  | status | header | body  | delivery   |
        | /page | 200    |        | early | unfinished |
      When I evaluate "page.set_timeout 1; page.perform; page.read_line;"
      Then it fails with an io failure
      And the standard error contains "Timed out"

  @url-10 @extension
  Rule: A request names its sender, and a compressed reply is decoded

    Scenario: The usual name
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 200    |        | text | whole    |
      When I evaluate "page.set_verbose TRUE; page.perform; page.user_agent.print;"
      Then it prints "Lisaac"
      And the standard error contains "User-Agent: Lisaac"

    Scenario: A name of one's own cannot add a header
      Given a web server with these pages:
        | path  | status | header | body | delivery |
        | /page | 200    |        | text | whole    |
      When I evaluate:
        """lisaac
        page.set_user_agent "crawler/2\r\nColour: red";
        page.set_verbose TRUE;
        page.perform;
        """
      Then the standard error contains "User-Agent: crawler/2"
      And the output should not contain "Colour"

    Scenario: A reply in gzip
      Given a web server with these pages:
        | path  | status | header | body       | delivery |
        | /page | 200    |        | plain text | gzip     |
      Then these expressions have these values:
        | expression                                     | value      |
        | page.perform; page.read_line; page.last_string | plain text |
