/** The variables of one C function, and its part in the call stack. */
import type { Func, Site, Variable } from "../ir/ir";
import { Names } from "../layout/names";
import type { Plan } from "../layout/plan";
import { type Code, prefixed, primary } from "./code";
import type { Surroundings } from "./expressions";

export class Scope implements Surroundings {
  /** Those that the C names, in the order in which it first does. */
  readonly named = new Set<Variable>();
  readonly captures: readonly Variable[];
  /** Of the statement that is being printed. */
  site: Site | undefined;
  /** Some call passes this function's frame on. */
  usesFrame = false;
  private readonly names = new Names("function");
  private readonly shared: ReadonlySet<Variable>;
  private readonly endOfSites: Site | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly func: Func,
  ) {
    const made = plan.survey.closures.get(func);
    this.captures = made?.closure.captures ?? [];
    this.shared = new Set(this.captures.filter(({ role }) => role === "local"));
    this.endOfSites = made?.site?.caller;
  }

  nameOf(variable: Variable): string {
    this.named.add(variable);
    return this.names.of(variable, variable.name);
  }

  /** A name for something that is no variable of the IR. */
  newName(thing: object, description: string): string {
    return this.names.of(thing, description);
  }

  /** Does the C variable hold only its address? */
  isIndirect(variable: Variable): boolean {
    return variable.isBoxed === true || this.shared.has(variable);
  }

  variable(variable: Variable): Code {
    const name = primary(this.nameOf(variable));
    return this.isIndirect(variable) ? prefixed("*", name) : name;
  }

  addressOf(variable: Variable): Code {
    const name = primary(this.nameOf(variable));
    return this.isIndirect(variable) ? name : prefixed("&", name);
  }

  stack(): string {
    return this.plan.program.hasChecks ? `caller, ${this.siteNumber()}` : "0, 0";
  }

  /** The argument by which a callee gets the call stack. */
  frame(): string {
    this.usesFrame = true;
    return `LI_AT(${this.siteNumber()})`;
  }

  private siteNumber(): number {
    return this.plan.sites.numberOf(this.site, this.endOfSites, this.plan.parts?.homeOf(this.func) ?? 0);
  }
}
