/** C expressions, with only the brackets that they need to be read. */

/** Binary operators are not ranked: C compilers warn of code that relies on their ranks, and so do readers. */
const RANKS = { binary: 0, prefix: 1, primary: 2 };

export interface Code {
  readonly text: string;
  readonly rank: keyof typeof RANKS;
  readonly isNegation?: boolean;
}

export function primary(text: string): Code {
  return { text, rank: "primary" };
}

/** The text, as an operand that must bind at least so tightly. */
export function asOperand({ text, rank }: Code, needed: Code["rank"]): string {
  return RANKS[rank] < RANKS[needed] ? `(${text})` : text;
}

export function prefixed(sign: string, operand: Code): Code {
  // Two minus signs would be another operator.
  return {
    text: sign + asOperand(operand, sign === "-" ? "primary" : "prefix"),
    rank: "prefix",
    isNegation: sign === "!",
  };
}

export function castTo(cType: string, operand: Code): Code {
  return prefixed(`(${cType})`, operand);
}

export function suffixed(operand: Code, suffix: string): Code {
  return primary(asOperand(operand, "primary") + suffix);
}

export function binary(left: Code, sign: string, right: Code): Code {
  // C compilers take `!a == b` and `!a & b` for slips.
  const isLogical = sign === "&&" || sign === "||";
  const first = !isLogical && left.isNegation ? `(${left.text})` : asOperand(left, "prefix");
  return { text: `${first} ${sign} ${asOperand(right, "prefix")}`, rank: "binary" };
}

export function conditional(condition: Code, then: Code, otherwise: Code): Code {
  return {
    text: `${condition.text} ? ${asOperand(then, "prefix")} : ${asOperand(otherwise, "prefix")}`,
    rank: "binary",
  };
}

export function called(name: string, args: readonly (Code | string)[]): Code {
  return primary(`${name}(${args.map((each) => (typeof each === "string" ? each : each.text)).join(", ")})`);
}
