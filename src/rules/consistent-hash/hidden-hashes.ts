import ts from "typescript";
import { baseOf } from "../../analysis/classes/hierarchy.js";
import { isMethod, memberOf, membersIn, type Member, type Method } from "../../analysis/classes/members.js";
import { accessesOfThis } from "../../analysis/classes/receiver.js";
import { isWritten } from "../../analysis/variables.js";
import { namesInformalHash } from "../../conventions/hash-names.js";
import { meaningOfName } from "../../conventions/relation-names.js";
import { isCallee } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
import { accessedName, isAssignment, isInside, withWrappers } from "../../utils/syntax.js";

/** A hash method, and the name of a field of the instance that takes its place. */
interface HiddenHash {
  readonly method: Method;
  readonly field: ts.Node;
}

/** The hashes that are kept under their own method's name, by the constructor or by the method itself. */
export function hiddenHashesIn(project: Project, file: ts.SourceFile): HiddenHash[] {
  const isHash = ({ name }: Member): boolean =>
    namesInformalHash(name) ?? meaningOfName(name, project.settings)?.kind === "hash";
  return [...membersIn(project, file)].flatMap(([owner, members]) => {
    const hashes = members.filter(isHash);
    const base = hashes.length > 0 ? baseOf(project, owner) : undefined;
    const inherited = hashes.flatMap(
      ({ name }) =>
        (base && !hashes.some((each) => each.name === name && each.fn) && memberOf(project, base, name)) || [],
    );
    return [...new Set([...hashes, ...inherited])].filter(isMethod).flatMap((method) => {
      const field = fieldHiding(project, method, members);
      return field && field.getSourceFile() === file && (method.owner === owner || isInside(field, owner))
        ? { method, field }
        : [];
    });
  });
}

function fieldHiding({ checker }: Project, method: Method, members: readonly Member[]): ts.Node | undefined {
  const mentions = accessesOfThis(method.fn).filter((access) => accessedName(access) === method.name);
  const isTakenForData = mentions.some((access) => !isWritten(access) && !isCallee(access));
  const isData = (assignment: ts.Node): boolean => {
    const value = initializerOf(assignment);
    const type = value && checker.getTypeAtLocation(value);
    if (!type || type.getCallSignatures().length > 0) return false;
    return isTakenForData || (type.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike)) !== 0;
  };
  const field = members.find(({ name, fn, declaration }) => name === method.name && !fn && isData(declaration));
  const isFilled = (access: ts.Expression): boolean => {
    const { parent } = withWrappers(access);
    return isWritten(access) && isAssignment(parent) && isData(parent);
  };
  return field?.nameNode ?? mentions.find(isFilled);
}
