/** IR expressions → C. */
import { repOfPlace, showRep } from "../ir/build";
import type { Expr, Field, Global, Layout, Place, Rep, Variable } from "../ir/ir";
import type { Plan } from "../layout/plan";
import { cInteger, cReal, cString, pointerTo } from "./c-text";
import { called, castTo, type Code, prefixed, primary, suffixed } from "./code";
import { cOperation } from "./operators";
import { cType, OWN_TYPE, structType } from "./types";

/** What only the function around an expression knows. */
export interface Surroundings {
  variable(variable: Variable): Code;
  addressOf(variable: Variable): Code;
  /** The two arguments by which the runtime is told of the call stack. */
  stack(): string;
}

export class ExpressionPrinter {
  constructor(
    private readonly plan: Plan,
    private readonly around?: Surroundings,
  ) {}

  readonly code = (expr: Expr): Code => {
    const { plan } = this;
    switch (expr.kind) {
      case "variable":
        return this.surroundings().variable(expr);
      case "global":
      case "field":
      case "element":
      case "dereference":
        return this.isInterrupted(expr) ? this.asVolatile(expr) : this.place(expr);
      case "version":
        return primary(`${expr.id}`);
      case "integer":
        return primary(cInteger(expr.value, expr.scalar));
      case "real":
        return primary(cReal(expr.digits, expr.scalar));
      case "text":
        return primary(cString(expr.bytes));
      case "null":
        return primary("LI_NULL");
      case "address":
        return this.address(expr.place);
      case "operation":
        return cOperation(
          expr,
          expr.operator === "equal" || expr.operator === "not_equal" ? this.compared : this.operand,
        );
      case "cast": {
        // A C compiler warns of a cast between a pointer and an integer of another size.
        const value = this.operand(expr.value);
        return castTo(
          cType(plan, expr.to),
          isPointer(expr.from) === isPointer(expr.to) ? value : castTo("unsigned long", value),
        );
      }
      case "size":
        return castTo("int", called("sizeof", [cType(plan, expr.rep)]));
      case "sameData":
        return called(plan.nameOf(expr.layout, "same"), expr.operands.map(this.code));
      case "within":
        return called("LI_WITHIN", [...expr.operands.map(this.code), `sizeof(${structType(plan, expr.layout)})`]);
      case "stack":
        return primary(this.surroundings().stack());
      case "function":
        return primary(plan.nameOf(expr.func));
    }
  };

  /** The variable itself, which for an object on the heap holds its address. */
  variableOf(global: Global): Code {
    const { plan } = this;
    return primary(
      plan.environmentVariables.has(global) ? `((${OWN_TYPE} *)li_own)->${plan.nameOf(global)}` : plan.nameOf(global),
    );
  }

  private place(place: Exclude<Place, Variable>): Code {
    switch (place.kind) {
      case "global":
        return this.plan.isOnHeap(place) ? prefixed("*", this.variableOf(place)) : this.variableOf(place);
      case "field":
        return this.field(place.object, place.field);
      case "element":
        return this.item(place.array, this.code(place.index).text, place.rep);
      case "dereference":
        return prefixed("*", castTo(pointerTo(cType(this.plan, place.rep)), this.code(place.pointer)));
    }
  }

  private isInterrupted(place: Exclude<Place, Variable>): boolean {
    const cells = this.plan.interruptedCells;
    if (cells.size === 0 || place.kind === "dereference" || repOfPlace(place).kind === "struct") return false;
    return cells.has(place.kind === "field" ? place.field : place.kind === "element" ? showRep(place.rep) : place);
  }

  private asVolatile(place: Exclude<Place, Variable>): Code {
    return prefixed("*", castTo(`${cType(this.plan, repOfPlace(place))} volatile *`, prefixed("&", this.place(place))));
  }

  private surroundings(): Surroundings {
    if (!this.around) throw new Error("static data holds only constants");
    return this.around;
  }

  /** A `char` is signed in Lisaac, where the end of input is -1. In C it is unsigned on some machines, such as ARM. */
  private readonly operand = (expr: Expr): Code =>
    isPlainChar(expr) ? castTo("signed char", this.code(expr)) : this.code(expr);

  /** Pointers to objects of different prototypes may be compared. */
  private readonly compared = (expr: Expr): Code =>
    expr.kind === "address" || expr.kind === "text" ? castTo("void *", this.code(expr)) : this.operand(expr);

  private address(place: Place): Code {
    if (place.kind === "variable") return this.surroundings().addressOf(place);
    return place.kind === "global" && this.plan.isOnHeap(place)
      ? this.variableOf(place)
      : prefixed("&", this.place(place));
  }

  private field(object: Expr, field: Field): Code {
    const { plan } = this;
    if (plan.structs.takesNoRoom(field)) {
      return prefixed("*", castTo(pointerTo(cType(plan, field.rep)), this.code(object)));
    }
    const name = plan.memberName(field);
    const rep = object.kind === "address" ? repOfPlace(object.place) : undefined;
    const way = rep?.kind === "struct" ? this.wayTo(rep.layout, field.layout) : undefined;
    if (object.kind === "address" && way !== undefined) return suffixed(this.code(object.place), `${way}.${name}`);
    return suffixed(castTo(pointerTo(structType(plan, field.layout)), this.code(object)), `->${name}`);
  }

  /** The members that lead from an object to the base that has this layout. */
  private wayTo(from: Layout, goal: Layout): string | undefined {
    if (from === goal) return "";
    const { base } = from;
    const rest = base?.rep.kind === "struct" ? this.wayTo(base.rep.layout, goal) : undefined;
    return base && rest !== undefined ? `.${this.plan.memberName(base)}${rest}` : undefined;
  }

  item(array: Expr, index: string, rep: Rep): Code {
    const { plan } = this;
    const subscript = `[${index}]`;
    if (plan.viewOf(rep) !== "plain") {
      return suffixed(castTo(`struct ${plan.itemName(rep)} *`, this.code(array)), `${subscript}.item`);
    }
    const isUntyped = array.kind === "null" || array.kind === "text";
    return suffixed(isUntyped ? castTo(pointerTo(cType(plan, rep)), this.code(array)) : this.code(array), subscript);
  }
}

function isPointer(rep: Rep): boolean {
  return rep.kind === "scalar" ? rep.scalar.kind === "pointer" : rep.kind !== "struct";
}

function isPlainChar(expr: Expr): boolean {
  const isChar = (rep: Rep) => rep.kind === "scalar" && rep.scalar.cType === "char";
  switch (expr.kind) {
    case "variable":
    case "global":
    case "field":
    case "element":
    case "dereference":
      return isChar(repOfPlace(expr));
    case "cast":
      return isChar(expr.to);
    case "operation":
      return expr.scalar?.cType === "char";
    default:
      return false;
  }
}
