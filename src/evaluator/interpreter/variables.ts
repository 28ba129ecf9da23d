import ts from "typescript";
import type { Project } from "../../utils/project.js";
import { symbolAt } from "../../utils/symbols.js";
import { machine } from "../runtime/machine.js";
import { giveUp } from "../runtime/signals.js";
import type { Slot } from "../runtime/values.js";
import { ArgumentsObj } from "../runtime/views.js";
import { outerReader } from "./compilers.js";
import { locationOf, type Code, type Scope } from "./scope.js";

export type Store = (scope: Scope, slot: Slot) => void;

export function compileRead(project: Project, name: ts.Identifier): Code {
  if (name.text === "undefined") return () => undefined;
  if (name.text === "arguments") {
    return ({ frame }) =>
      frame.isDetached ? giveUp("the arguments of an enclosing function") : new ArgumentsObj(frame.args.slice());
  }
  const symbol = symbolAt(project.checker, name);
  const declaration = symbol?.valueDeclaration;
  const readOutside = outerReader(symbol, name);
  if (!declaration) return readOutside;
  const { container, index } = locationOf(project, declaration);
  if (ts.isSourceFile(container)) return readOutside;
  const isLexical = (symbol.flags & (ts.SymbolFlags.BlockScopedVariable | ts.SymbolFlags.Class)) !== 0;
  return (scope) => {
    const holder = scope.find(container);
    if (!holder) return readOutside();
    const slot = holder.slots[index];
    return slot === undefined && isLexical && !(index in holder.slots) ? giveUp("a use before the declaration") : slot;
  };
}

export function compileWrite(project: Project, name: ts.Identifier): Store {
  const declaration = symbolAt(project.checker, name)?.valueDeclaration;
  if (!declaration) return () => giveUp("an assignment to an undeclared variable");
  const { container, index } = locationOf(project, declaration);
  return (scope, slot) => {
    const holder = scope.find(container);
    if (holder?.frame !== scope.frame || index in holder.slots || !ts.isVariableDeclaration(name.parent))
      machine.changes++;
    if (holder) holder.slots[index] = slot;
    else {
      machine.trace.drawsIdentity ||= typeof slot === "number";
      machine.outer.set(declaration, slot);
    }
  };
}
