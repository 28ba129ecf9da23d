import ts from "typescript";
import { callersOf } from "../../analysis/callers.js";
import { placeOf } from "../../analysis/places.js";
import { constantValueOf } from "../../analysis/variables.js";
import { namesRequest } from "../../conventions/request-names.js";
import { NUMERIC_MEMBERS, TEXT_METHODS, TEXT_READERS } from "../../libraries/built-in-results.js";
import { ROUTE_MEMBERS, ROUTE_METHODS, URL_PART_HOOKS, URL_PARTS } from "../../libraries/routers.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import {
  accessedName,
  calleeName,
  isAccess,
  isFunctionWithBody,
  nameText,
  parametersOf,
  unwrap,
} from "../../utils/syntax.js";

// Values that are text although they may have no type.

export function isEvidentText(project: Project, expression: ts.Expression): boolean {
  const value = constantValueOf(expression);
  const call = asMethodCall(value);
  if (!call) return isPartOfTexts(value) || isUrlPart(project, expression);
  const { receiver, method } = call;
  const holder = isAccess(receiver) ? accessedName(receiver) : ts.isIdentifier(receiver) ? receiver.text : "";
  return TEXT_METHODS.has(method) || TEXT_READERS.get(method)?.includes(holder) === true;
}

/** `element.dataset.id`, or `line.split(",")[0]`. */
function isPartOfTexts(value: ts.Expression): boolean {
  if (!isAccess(value) || NUMERIC_MEMBERS.has(accessedName(value))) return false;
  const whole = constantValueOf(value.expression);
  if (ts.isCallExpression(whole))
    return (
      ts.isElementAccessExpression(value) &&
      calleeName(whole) === "split" &&
      whole.arguments.some(ts.isStringLiteralLike)
    );
  return (
    isAccess(whole) &&
    isAccess(whole.expression) &&
    TEXT_READERS.get(accessedName(whole))?.includes(accessedName(whole.expression)) === true
  );
}

export const mayReadUrlParts = cached((file: ts.SourceFile): boolean => {
  const { accesses, calls } = syntaxIndexOf(file);
  return accesses.some(({ name }) => URL_PARTS.has(name.text)) || calls.some(isHookCall);
});

/** A route or query parameter: `req.params.id`, or a constant that holds one. */
export function isUrlPart(project: Project, expression: ts.Expression): boolean {
  const place = mayReadUrlParts(expression.getSourceFile()) ? placeOf(project, expression) : undefined;
  if (!place) return false;
  const { root, path } = place;
  if (path.length === 1)
    return ts.isVariableDeclaration(root) && !!root.initializer && isHookCall(unwrap(root.initializer));
  const [record, holder] = [path.at(-2), path.at(-3)];
  if (typeof record !== "string" || !URL_PARTS.has(record)) return false;
  return holder ? typeof holder === "string" && ROUTE_MEMBERS.has(holder) : isRequest(project, root);
}

function isHookCall(node: ts.Node): boolean {
  return ts.isCallExpression(node) && URL_PART_HOOKS.has(calleeName(node) ?? "");
}

function isRequest(project: Project, parameter: ts.Node): boolean {
  const fn = parameter.parent;
  if (!ts.isParameter(parameter) || !isFunctionWithBody(fn) || parametersOf(fn)[0] !== parameter) return false;
  // An anonymous callback is known by the route that it is given to, and no name is read.
  const routes = ts.isCallExpression(fn.parent) ? [fn.parent] : callersOf(project, fn).handOvers;
  return routes.some(isPlainRoute) || (!ts.isCallExpression(fn.parent) && !!namesRequest(nameText(parameter.name)));
}

/** `app.get("/users/:id", handler)`. Options in between can hold a schema, by which Fastify converts the text. */
function isPlainRoute(call: ts.CallExpression): boolean {
  const [path] = call.arguments;
  const hasPath = path !== undefined && ts.isStringLiteralLike(path) && path.text.startsWith("/");
  return hasPath && ROUTE_METHODS.has(calleeName(call) ?? "") && !call.arguments.some(ts.isObjectLiteralExpression);
}
