import ts from "typescript";
import { evidentKindOf } from "../../analysis/evident-kinds.js";
import { isLibraryFunction } from "../../analysis/library-calls.js";
import { originsOf } from "../../analysis/origins.js";
import { constantValueOf } from "../../analysis/variables.js";
import { COLLECTION_METHODS } from "../../libraries/collection-methods.js";
import { ID_CLASS, OWN_ID, QUERIES, SCHEMA, TYPE_OPTION } from "../../libraries/mongoose.js";
import { isLoose, type IdentityTest } from "../../model/identity/identity-tests.js";
import { isUntyped } from "../../model/identity/operands.js";
import { cached } from "../../utils/caches.js";
import { asMethodCall, chainOf } from "../../utils/expressions.js";
import { groupBy } from "../../utils/lists.js";
import { sourceFilesOf, type Project } from "../../utils/project.js";
import { initializerOf } from "../../utils/symbols.js";
import { callsNamed, syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName, findAll, isAccess, nameText } from "../../utils/syntax.js";

/** An operand without a type that is an id of a Mongoose document, and the schema or its field that says so. */
interface DocumentId {
  readonly operand: ts.Expression;
  readonly source: ts.Node;
}

/** One id is enough where a query loaded it. Beside its schema, a field is only taken for an id against another such field. */
export function documentIdIn(project: Project, test: IdentityTest): DocumentId | undefined {
  const sides = [test.left, test.right];
  if (fieldsIn(project).size === 0 || sides.some((side) => isConstantValue(constantValueOf(side)))) return undefined;
  const ids = sides.flatMap((operand) => idAt(project, operand) ?? []);
  const loaded = ids.filter(({ operand }) => isLoaded(project, operand));
  // `==` turns an id into its text, so it only fails between two objects.
  if (loaded.length >= (isLoose(test) ? 2 : 1)) return loaded[0];
  const declared = ids.filter(
    ({ source }) => ts.isPropertyAssignment(source) && source.getSourceFile() === test.node.getSourceFile(),
  );
  return ids.length === 2 && declared.length >= (isLoose(test) ? 2 : 1) ? declared[0] : undefined;
}

function isConstantValue(value: ts.Expression): boolean {
  return ts.isLiteralExpression(value) || ts.isTypeOfExpression(value) || evidentKindOf(value) === "nullish";
}

function idAt(project: Project, operand: ts.Expression): DocumentId | undefined {
  const access = constantValueOf(operand);
  if (!ts.isPropertyAccessExpression(access)) return undefined;
  const fields = fieldsIn(project).get(access.name.text) ?? [];
  const [first] = access.name.text === OWN_ID && fields.length === 0 ? schemasIn(project) : fields;
  if (!first || !fields.every(({ initializer }) => definesId(initializer)) || !isUntyped(project, operand))
    return undefined;
  return { operand, source: fields.find((field) => field.getSourceFile() === operand.getSourceFile()) ?? first };
}

/** Whether the object that an id is read from is always the result of a query, or a part of one. */
function isLoaded(project: Project, operand: ts.Expression): boolean {
  const access = constantValueOf(operand);
  if (!isAccess(access)) return false;
  const stopAt = (node: ts.Node): boolean => ts.isCallExpression(node) && isQuery(node);
  return originsOf(project, access.expression, { stopAt }).every(({ node }) => {
    // `Post.findById(id).then((post) => …)` and `Post.findById(id, (error, post) => …)`.
    const call = ts.isParameter(node) ? node.parent.parent : node;
    return ts.isCallExpression(call) && isQuery(call);
  });
}

function isQuery(call: ts.CallExpression): boolean {
  const first = chainOf(call).findLast(ts.isCallExpression) ?? call;
  const method = asMethodCall(first)?.method ?? "";
  // Arrays and lodash have a `find` too, which takes no filter and gives no promise.
  const takesFilter =
    first.arguments.slice(0, 1).every(ts.isObjectLiteralExpression) || ts.isAwaitExpression(call.parent);
  return QUERIES.has(method) && (takesFilter || !COLLECTION_METHODS.has(method));
}

/** `ObjectId`, `Schema.Types.ObjectId` or `{ type: ObjectId }`. */
function definesId(definition: ts.Expression): boolean {
  const value = constantValueOf(definition);
  if (!ts.isObjectLiteralExpression(value))
    return [value, definition].some(
      (each) => nameText(ts.isPropertyAccessExpression(each) ? each.name : each) === ID_CLASS,
    );
  const option = value.properties.find(({ name }) => name && nameText(name) === TYPE_OPTION);
  const type = option && initializerOf(option);
  return type !== undefined && !ts.isObjectLiteralExpression(constantValueOf(type)) && definesId(type);
}

const schemasIn = cached((project: Project): readonly ts.ObjectLiteralExpression[] =>
  sourceFilesOf(project)
    .flatMap((file) => [
      ...syntaxIndexOf(file).constructions,
      ...callsNamed(file, (name) => SCHEMA.names.includes(name)),
    ])
    .filter(
      (call) => SCHEMA.names.includes(calleeName(call) ?? "") && isLibraryFunction(project, call.expression, SCHEMA),
    )
    .flatMap((call) => call.arguments?.slice(0, 1).map(constantValueOf).filter(ts.isObjectLiteralExpression) ?? []),
);

/** The fields of all schemas by name, with those of nested records. */
const fieldsIn = cached((project: Project): ReadonlyMap<string, readonly ts.PropertyAssignment[]> =>
  groupBy(
    schemasIn(project).flatMap((schema) => findAll(schema, ts.isPropertyAssignment)),
    ({ name }) => (nameText(name) === TYPE_OPTION ? undefined : nameText(name)),
  ),
);
