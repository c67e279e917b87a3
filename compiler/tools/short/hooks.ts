/** The places at which a format can put its own text. A hook's number is the name of its file, and is never reused. */

const hook = (file: string, text = "") => ({ file: `hook${file}`, text });

/** Each with the text of the plain format. */
export const HOOKS = {
  start: hook("000"),
  strictPrototype: hook("009", "strict prototype interface "),
  expandedPrototype: hook("010", "expanded prototype interface "),
  deferredPrototype: hook("011", "deferred prototype interface "),
  ordinaryPrototype: hook("012", "prototype interface "),
  beforeName: hook("013"),
  afterName: hook("014", "\n"),
  beforeHeaderComment: hook("015"),
  beforeHeaderLine: hook("016", "  //"),
  afterHeaderLine: hook("017", "\n"),
  afterHeaderComment: hook("018"),
  noHeaderComment: hook("019"),
  beforeRelation: hook("100", "  "),
  afterRelation: hook("101", "\n"),
  beforeSection: hook("200"),
  afterSection: hook("201", "\n"),
  beforeHeading: hook("202", "  // "),
  afterHeading: hook("203", ":\n"),
  beforeSignature: hook("300", "  "),
  afterSignature: hook("301", "\n"),
  beforeCommentLine: hook("310", "    //"),
  afterCommentLine: hook("311", "\n"),
  beforeContract: hook("400", "    "),
  afterContract: hook("401", "\n"),
  beforeClause: hook("402", "      "),
  afterClause: hook("403", "\n"),
  beforeInvariant: hook("500"),
  afterInvariant: hook("501", "\n"),
  beforeInvariantClause: hook("502", "  "),
  afterInvariantClause: hook("503", "\n"),
  beforeKeyword: hook("700"),
  afterKeyword: hook("701"),
  beforePrototype: hook("702"),
  afterPrototype: hook("703"),
  beforeIdentifier: hook("704"),
  afterIdentifier: hook("705"),
  beforeLiteral: hook("706"),
  afterLiteral: hook("707"),
  beforeProse: hook("708"),
  afterProse: hook("709"),
  beforeLastName: hook("900", "end of "),
  afterLastName: hook("901", "\n"),
  end: hook("999"),
} as const;

export type Hook = keyof typeof HOOKS;

/** The kinds of text that have a pair of hooks around them. */
export type Face = "Keyword" | "Prototype" | "Identifier" | "Literal" | "Prose";
