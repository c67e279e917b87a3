Feature: A site of documentation
  `lisc doc` writes static pages for the prototypes of folders, a project or the library. A folder of prototypes is called
  a cluster. The pages work from the disk, with no server.

  Background:
    Given a file "zoo/animal.li":
      """lisaac
      Section Header
        + name := ANIMAL;
        - comment := "Something alive. It eats.";
      Section Public
        + weight:INTEGER;

        - eat meal:FOOD times count:INTEGER <-
        // Have `meal', e.g. Hay. This changes `weight'.
        [ -? {meal.is_fresh}; ]
        ( weight := weight + count; )
        [ +? {weight > 0}; ];
      Section KEEPER
        - weigh;
      Section Private
        + mood:INTEGER;

      [ ? {weight >= 0}; ];
      """
    And a file "zoo/pets/dog.li":
      """lisaac
      Section Header
        + name := DOG;
      Section Inherit
        + parent:Expanded ANIMAL;
      Section Public
        - eat meal:FOOD times count:INTEGER;
      """
    And a file "zoo/store/food.li":
      """lisaac
      Section Header
        + name := FOOD;
      Section Public
        + is_fresh:BOOLEAN;
      """

  @doc-1 @extension
  Rule: There is an index by cluster and one by prototype, in which first sentences are the summaries

    Scenario: The two indexes and the search index
      When I run lisc doc zoo -o site
      Then it prints "3 prototypes documented in site/index.html: no error, no warning"
      And the file "site/index.html" should contain '<td><a href="zoo/pets/cluster-index.html">zoo/pets</a>'
      And the file "site/prototypes.html" should contain '<a href="zoo/ANIMAL.html"><code>ANIMAL</code></a></td><td>Something alive. <small'
      And the file "site/zoo/ANIMAL.html" should contain "<td>Have <var>meal</var>, e.g. Hay.</td>"
      And the file "site/search-index.js" should contain '"ANIMAL.eat times","url":"zoo/ANIMAL.html#slot-eat-times"'

    Scenario: A cluster is described by its cluster.txt
      Given a file "zoo/pets/cluster.txt":
        """
        Tame & friendly. The best is DOG.
        """
      When I run lisc doc zoo -o site
      Then the file "site/index.html" should contain "<td>Tame &amp; friendly.</td>"
      And the file "site/zoo/pets/cluster-index.html" should contain 'The best is <a href="../../zoo/pets/DOG.html">DOG</a>.'

    Scenario: A cluster is described by the body of its cluster.html
      Given a file "zoo/pets/cluster.html":
        """
        <html><head><title>Unused</title></head>
        <body><h2>Pets</h2><p>Very <em>tame</em> ones. They live indoors.</p></body></html>
        """
      When I run lisc doc zoo -o site
      Then the file "site/index.html" should contain "<td>Very tame ones.</td>"
      And the file "site/zoo/pets/cluster-index.html" should contain "<em>tame</em> ones. They live indoors."
      And the file "site/zoo/pets/cluster-index.html" should not contain "Unused"

    Scenario: A project file gives the folders, and runs no command
      Given a file "zoo/make.lip":
        """
        Section Inherit
          + parent:STRING;
        Section Private
          - front_end <- ( run "touch ran"; path "store"; );
        """
      When I run lisc doc zoo/make.lip -o site
      Then it prints "2 prototypes documented in site/index.html: no error, no warning"
      And "site/zoo/store/FOOD.html" should exist
      And "ran" should not exist

    Scenario: Two prototypes of one name each have a page
      When I run cp zoo/store/food.li zoo/pets && lisc doc zoo -o site
      Then the file "site/prototypes.html" should contain "zoo/store/FOOD.html"
      And the file "site/zoo/pets/DOG.html" should contain 'href="../../zoo/pets/FOOD.html">FOOD'

  @doc-2 @extension
  Rule: A page shows parents, children, slots and contracts, and links every type and quoted slot

    Scenario: Relatives
      When I run lisc doc zoo/animal.li zoo/pets -o site
      Then the file "site/zoo/ANIMAL.html" should contain '<dt>Children</dt><dd><a href="../zoo/pets/DOG.html">'
      And the file "site/zoo/pets/DOG.html" should contain 'href="../../zoo/ANIMAL.html">ANIMAL</a></code></dd>'
      And the file "site/zoo/pets/DOG.html" should contain '<dt>Redefines</dt><dd><a href="../../zoo/ANIMAL.html#slot-eat-times">'
      And the file "site/zoo/pets/DOG.html" should contain '<a href="../../zoo/ANIMAL.html#slot-weight"><code>weight</code></a></li>'

    Scenario: Names in signatures, comments and contracts
      When I run lisc doc zoo/animal.li zoo/store -o site
      Then the file "site/zoo/ANIMAL.html" should contain 'meal:<a class="prototype" href="../zoo/store/FOOD.html">FOOD</a>'
      And the file "site/zoo/ANIMAL.html" should contain 'This changes <a href="#slot-weight"><code>weight</code></a>.'
      And the file "site/zoo/ANIMAL.html" should contain 'href="../zoo/store/FOOD.html#slot-is_fresh">is_fresh</a>}'
      And the file "site/zoo/ANIMAL.html" should contain "<dt>Ensure</dt>"
      And the file "site/zoo/ANIMAL.html" should contain "Invariant</h2>"
      And the file "site/zoo/ANIMAL.html" should not contain ":="

    Scenario: A prototype that is only named has a page, but is in no index
      When I run lisc doc zoo/animal.li -add_path zoo/store -o site
      Then "site/zoo/store/FOOD.html" should exist
      And "site/library/numbers/INTEGER.html" should exist
      And the file "site/prototypes.html" should not contain "FOOD"

    Scenario: Slots that not every client may use wait for another point of view
      When I run lisc doc zoo/animal.li -o site
      Then the file "site/zoo/ANIMAL.html" should contain "<option>any client</option><option>KEEPER</option><option>all clients</option>"
      And the file "site/zoo/ANIMAL.html" should contain 'id="slot-weigh" data-views="1 2" hidden'
      And the file "site/zoo/ANIMAL.html" should contain 'id="slot-mood" data-views="2" hidden'

  @doc-3 @extension
  Rule: A comment has a little markup of its own, and is otherwise text

    Background:
      Given a file "zoo/sign.li":
        """lisaac
        Section Header
          + name := SIGN;
          // A '''big''', ''old'' <script>sign</script>: see [https://example.org/?a&b the map] and [[Feeding time]].
          //
          // * red
          //   or pink
          // * green
          //
          // 1. first
          //
          //   a <  b
        """

    Scenario: Emphasis, addresses, lists and code
      When I run lisc doc zoo -o site
      Then the file "site/zoo/SIGN.html" should contain:
        """
        <p>A <b>big</b>, <i>old</i> &lt;script&gt;sign&lt;/script&gt;: see <a href="https://example.org/?a&amp;b">the map</a> and [[Feeding time]].</p>
        <ul><li>red or pink</li><li>green</li></ul>
        <ol><li>first</li></ol>
        <pre><code>  a &lt;  b</code></pre>
        """

    Scenario: -wiki_prefix gives double brackets a meaning
      When I run lisc doc zoo -o site -wiki_prefix https://example.org/wiki/
      Then the file "site/zoo/SIGN.html" should contain '<a href="https://example.org/wiki/Feeding_time">Feeding time</a>'

  @doc-4 @extension
  Rule: Options give the site its title, its home link and its style

    Scenario: All three
      Given a file "pink.css":
        """
        body { color: pink; }
        """
      When I run lisc doc zoo -o site -title 'Cats & <Dogs>' -home_address ../start.html -css pink.css
      Then the file "site/zoo/ANIMAL.html" should contain "<title>ANIMAL · Cats &amp; &lt;Dogs&gt;</title>"
      And the file "site/zoo/ANIMAL.html" should contain 'href="../../start.html">Home</a>'
      And the file "site/zoo/ANIMAL.html" should contain 'href="../custom.css"'
      And the file "site/custom.css" should contain "pink"

    Scenario: No home link unless it is asked for, and -verbose names the pages
      When I run lisc doc zoo -o site -verbose
      Then the file "site/index.html" should not contain "Home"
      And the standard error contains "wrote site/zoo/pets/DOG.html"

  @doc-5 @extension
  Rule: -prune leaves clusters out, -depends keeps the pages that are needed, and -remote links to another site

    Scenario: A pruned prototype has no page, and its name is no link
      When I run lisc doc zoo -o site -prune zoo/store -prune library
      Then "site/zoo/store" should not exist
      And "site/library" should not exist
      And the file "site/zoo/ANIMAL.html" should contain '<span class="prototype">FOOD</span>'

    Scenario: Only the pruned prototypes that a page names come back
      When I run lisc doc zoo -o site -prune zoo/store -prune zoo/pets -depends
      Then "site/zoo/store/FOOD.html" should exist
      And "site/zoo/pets/DOG.html" should not exist
      And the file "site/index.html" should not contain "store"

    Scenario: Links lead to the pages that another run wrote for that cluster
      When I run lisc doc zoo/store -o other && lisc doc -remote zoo/store ../other zoo -o site -remote library https://example.org/lib
      Then "site/zoo/store" should not exist
      And "other/store/FOOD.html" should exist
      And the file "site/zoo/ANIMAL.html" should contain 'href="../../other/store/FOOD.html#slot-is_fresh"'
      And the file "site/zoo/ANIMAL.html" should contain 'href="https://example.org/lib/library/numbers/INTEGER.html"'

  @doc-6 @extension
  Rule: A slot of the library links to the rules of this specification that concern it

    Scenario: The library's site holds a copy of the book, which goes when another site replaces it
      When I run lisc doc -library -strict -o site
      Then it should pass
      And the file "site/library/strings/ABSTRACT_STRING.html" should contain 'href="../../lisaac-specification/library/strings/searching.html#string-search-2"'
      And the file "site/lisaac-specification/library/strings/searching.html" should contain 'id="string-search-2"'
      When I run lisc doc zoo -o site
      Then "site/lisaac-specification" should not exist

    Scenario: -book names a book that is published elsewhere
      When I run lisc doc zoo -o site -book https://example.org/book
      Then the file "site/library/strings/ABSTRACT_STRING.html" should contain 'href="https://example.org/book/library/strings/searching.html#string-search-2"'
      And "site/lisaac-specification" should not exist

  @doc-7 @extension
  Rule: What cannot be resolved is named, and the rest is still documented

    Scenario: A missing prototype is a warning
      When I run rm zoo/store/food.li && lisc doc zoo -o site
      Then it should pass
      And the standard error contains "zoo/animal.li:7:14: warning[UNKNOWN_PROTOTYPE]: there is no prototype FOOD"
      And "site/zoo/ANIMAL.html" should exist

    Scenario: A comment that quotes an argument which has been renamed
      Given the prototype CAGE:
        """lisaac
        - lock code:INTEGER; // Lock it with `key'.
        """
      When I run lisc doc cage.li -o site
      Then the standard error contains "cage.li:6:38: warning[UNKNOWN_QUOTED_NAME]"

    Scenario: -strict makes a warning an error
      When I run lisc doc zoo/animal.li -strict -o site
      Then it exits with code 1
      And the standard error contains "error[UNKNOWN_PROTOTYPE]"

    Scenario: -no_warning only counts the warnings
      When I run lisc doc zoo/animal.li -no_warning -o site
      Then it prints "1 prototype documented in site/index.html: no error, 1 warning"
      And it prints "" on standard error

    Scenario: A file that does not parse is an error
      When I run echo '- (' >> zoo/pets/dog.li && lisc doc zoo -o site
      Then it exits with code 1
      And the standard error contains "error[UNEXPECTED_TOKEN]"
      And "site/zoo/ANIMAL.html" should exist

  @doc-8 @extension
  Rule: A site replaces only an earlier site, and wrong usage writes nothing

    Scenario: The page of a prototype that is gone is removed, with its folder
      When I run lisc doc zoo -o site && rm zoo/pets/dog.li && lisc doc zoo -o site
      Then it should pass
      And "site/zoo/pets" should not exist

    Scenario: A file that someone added to the site is not replaced
      When I run lisc doc zoo -o site && echo mine > site/custom.css && echo theirs > new.css
      And I run lisc doc zoo -o site -css new.css
      Then it exits with code 2
      And the standard error contains "custom.css, so it is left alone"
      And the file "site/custom.css" should contain "mine"

    Scenario: A folder of other files
      When I run lisc doc zoo -o zoo
      Then it exits with code 2
      And "zoo/index.html" should not exist

    Scenario Outline: Wrong usage: lisc doc <arguments>
      When I run lisc doc <arguments>
      Then it exits with code 2
      And the standard error contains "<message>"
      And "site" should not exist

      Examples:
        | arguments                               | message                        |
        | zoo                                     | '-o <folder>' not specified    |
        | -o site                                 | name files, folders            |
        | park -o site                            | no file or folder park         |
        | zoo -o zoo/animal.li                    | a file has that name           |
        | zoo -o site -css look.css               | no file or folder look.css     |
        | zoo -o site -prune zoo/birds            | no folder or cluster zoo/birds |
        | zoo -o site -prune zoo                  | no prototype is left           |
        | zoo -o site -remote library             | a cluster and then an address  |
        | zoo -o site -home_address javascript:go | is not an address              |
