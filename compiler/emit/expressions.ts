/** IR expressions → C. Every result is safe to use as an operand. */
import type { Expr, Field, Place, Rep, Variable } from "../specialize/ir";
import { bare, cInteger, cName, cReal, cString } from "./c-text";
import { cOperation } from "./operators";
import type { Unit } from "./unit";

export function cVariable(unit: Unit, variable: Variable): string {
  return unit.isBoxed(variable) ? `(*${cName(variable)})` : cName(variable);
}

export function cExpression(unit: Unit, expr: Expr): string {
  const text = (operand: Expr) => cExpression(unit, operand);
  switch (expr.kind) {
    case "variable":
      return cVariable(unit, expr.variable);
    case "global":
      unit.globals.add(expr.global);
      return cName(expr.global);
    case "field":
      return cField(unit, expr.object, expr.field);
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
    case "cast": {
      // A C compiler warns of a cast between a pointer and an integer of another size.
      const bridge = isPointer(expr.from) === isPointer(expr.to) ? "" : "(unsigned long)";
      return `((${unit.cType(expr.to)})${bridge}${text(expr.value)})`;
    }
    case "size":
      return `((int)sizeof(${unit.cType(expr.rep)}))`;
    case "sameData":
      unit.compared.add(expr.layout);
      return `li_same_${expr.layout.id}(${expr.operands.map(text).join(", ")})`;
    case "stack":
      return unit.options.hasChecks ? `caller, ${unit.siteNumber(expr.site)}` : "0, 0";
  }
}

function cField(unit: Unit, object: Expr, field: Field): string {
  const struct = unit.structName(field.layout);
  if (object.kind === "address" && isStruct(object.place)) return `${cExpression(unit, object.place)}.${cName(field)}`;
  const pointer = cExpression(unit, object);
  if (!unit.commonParents.has(field)) return `((${struct} *)${pointer})->${cName(field)}`;
  unit.tagged.add(field.layout);
  return `LI_AFTER_TAG(${unit.cType(field.rep)}, ${pointer})`;
}

function isStruct(place: Place): boolean {
  switch (place.kind) {
    case "dereference":
      return true;
    case "variable":
      return place.variable.rep.kind === "struct";
    case "global":
      return place.global.rep.kind === "struct";
    case "field":
      return place.field.rep.kind === "struct";
    case "element":
      return place.rep.kind === "struct";
  }
}

function isPointer(rep: Rep): boolean {
  return rep.kind !== "scalar" || rep.scalar.kind === "pointer";
}
