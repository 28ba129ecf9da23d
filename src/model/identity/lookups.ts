import type ts from "typescript";
import { asMethodCall, type MethodCall } from "../../utils/expressions.js";

export function asLookup(node: ts.Node): (MethodCall & { readonly key: ts.Expression }) | undefined {
  const found = asMethodCall(node);
  const key = found?.call.arguments[0];
  return found && key && { ...found, key };
}
