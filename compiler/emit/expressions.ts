/** IR expressions → C. Every result is safe to use as an operand. */
import type { Expr, Place, Rep, Variable } from "../specialize/ir";
import { bare, cInteger, cName, cReal, cString } from "./c-text";
import { cOperation } from "./operators";
import type { Unit } from "./unit";

export function cVariable(unit: Unit, variable: Variable): string {
  return unit.program.captures.isBoxed(variable) ? `(*${cName(variable)})` : cName(variable);
}

export function cExpression(unit: Unit, expr: Expr): string {
  const text = (operand: Expr) => cExpression(unit, operand);
  switch (expr.kind) {
    case "variable":
      return cVariable(unit, expr.variable);
    case "global":
      unit.globals.add(expr.global);
      return cName(expr.global);
    case "field": {
      const { object, field } = expr;
      const struct = unit.structName(field.layout);
      if (object.kind === "address" && isStruct(object.place)) return `${text(object.place)}.${cName(field)}`;
      return `((${struct} *)${text(object)})->${cName(field)}`;
    }
    case "element": {
      const wrapper = unit.itemStruct(expr.rep);
      if (wrapper) return `((${wrapper} *)${text(expr.array)})[${bare(text(expr.index))}].item`;
      const cast = expr.array.kind === "null" ? `(${unit.cType({ kind: "array", element: expr.rep })})` : "";
      return `${cast ? `(${cast}0)` : text(expr.array)}[${bare(text(expr.index))}]`;
    }
    case "dereference":
      return `(*(${unit.structName(expr.layout)} *)${text(expr.pointer)})`;
    case "integer":
      return cInteger(expr.value, expr.scalar);
    case "real":
      return cReal(expr.digits, expr.scalar);
    case "text":
      return cString(expr.bytes);
    case "null":
      return "LI_NULL";
    case "zero":
      return `((${unit.cType(expr.rep)}){0})`;
    case "address":
      return `(&${text(expr.place)})`;
    case "operation": {
      // Pointers to objects of different prototypes may be compared.
      const isIdentity = expr.operator === "equal" || expr.operator === "not_equal";
      const texts = expr.operands.map((each) =>
        isIdentity && ["address", "text"].includes(each.kind) ? `(void *)${text(each)}` : text(each),
      );
      return cOperation(expr, texts);
    }
    case "cast":
      return `((${unit.cType(expr.to)})${isPointer(expr.from) === isPointer(expr.to) ? "" : "(unsigned long)"}${text(expr.value)})`;
    case "size":
      return `((int)sizeof(${unit.cType(expr.rep)}))`;
    case "sameData":
      unit.compared.add(expr.layout);
      return `li_same_${expr.layout.id}(${expr.operands.map(text).join(", ")})`;
    case "stack":
      return unit.options.hasChecks ? `caller, ${unit.siteNumber(expr.site)}` : "0, 0";
  }
}

function isStruct(place: Place): boolean {
  if (place.kind === "dereference") return true;
  const cell =
    place.kind === "variable"
      ? place.variable
      : place.kind === "global"
        ? place.global
        : place.kind === "field"
          ? place.field
          : place;
  return cell.rep.kind === "struct";
}

function isPointer(rep: Rep): boolean {
  return rep.kind !== "scalar" || rep.scalar.kind === "pointer";
}
