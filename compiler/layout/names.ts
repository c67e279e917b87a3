/** Names in C. Each ends in a number that counts only its namesakes, so it stays as other code changes. */

const OPERATOR_WORDS = new Map(
  Object.entries({
    "+": "plus",
    "-": "minus",
    "*": "times",
    "/": "slash",
    "%": "percent",
    "<": "less",
    ">": "more",
    "=": "equal",
  }),
);
const LONGEST_NAME = 80;

/** The number also keeps it apart from C's own names, and from those of a program's externals. */
export class Names {
  private readonly given = new Map<object | string, string>();
  private readonly counts = new Map<string, number>();

  /** The names of a file start with a capital, and those of a function do not, so neither hides the other. */
  constructor(private readonly scope: "file" | "function") {}

  of(thing: object | string, description: string): string {
    let name = this.given.get(thing);
    if (name === undefined) {
      const base = this.spelt(description);
      const count = (this.counts.get(base) ?? 0) + 1;
      this.counts.set(base, count);
      this.given.set(thing, (name = `${base}_${count}`));
    }
    return name;
  }

  private spelt(description: string): string {
    const words = description.replace(/[-+*/%<>=]/g, (sign) => ` ${OPERATOR_WORDS.get(sign)} `);
    const base =
      words
        .replace(/\W+/g, "_")
        .slice(0, LONGEST_NAME)
        .replace(/^[_\d]+|_$/g, "") || "unnamed";
    return (this.scope === "file" ? base[0].toUpperCase() : base[0].toLowerCase()) + base.slice(1);
  }
}
