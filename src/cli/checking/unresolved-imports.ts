import ts from "typescript";
import { syntaxIndexOf } from "../../utils/syntax-index.js";

/** What a bundler makes of these has no types that a rule would use. */
const ASSET =
  /\?|\.(css|s[ac]ss|less|styl|pcss|svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|mp[34]|webm|wav|ogg|pdf|txt|html|mdx?|json|ya?ml|toml|wasm|node|glsl|graphql|gql)$/;

/** The modules that a file takes something from, and for which TypeScript found no types. */
export function unresolvedImportsIn(file: ts.SourceFile, checker: ts.TypeChecker): string[] {
  const specifiers = [...file.statements.map(specifierOf), ...syntaxIndexOf(file).calls.map(loadedBy)];
  return specifiers
    .filter((specifier) => specifier !== undefined && ts.isStringLiteralLike(specifier))
    .filter((specifier) => !ASSET.test(specifier.text) && !checker.getSymbolAtLocation(specifier))
    .map(({ text }) => text);
}

function specifierOf(statement: ts.Statement): ts.Expression | undefined {
  if (ts.isImportDeclaration(statement)) return bindsNames(statement) ? statement.moduleSpecifier : undefined;
  if (ts.isExportDeclaration(statement)) return statement.moduleSpecifier;
  const reference = ts.isImportEqualsDeclaration(statement) ? statement.moduleReference : undefined;
  return reference && ts.isExternalModuleReference(reference) ? reference.expression : undefined;
}

function bindsNames({ importClause }: ts.ImportDeclaration): boolean {
  const bindings = importClause?.namedBindings;
  if (importClause?.name) return true;
  return bindings !== undefined && (ts.isNamespaceImport(bindings) || bindings.elements.length > 0);
}

/** The argument of `import()`, or of `require()` in JavaScript, if the result is used. */
function loadedBy(call: ts.CallExpression): ts.Expression | undefined {
  const { expression: callee, flags, parent } = call;
  const isRequire = flags & ts.NodeFlags.JavaScriptFile && ts.isIdentifier(callee) && callee.text === "require";
  const isLoad = isRequire || callee.kind === ts.SyntaxKind.ImportKeyword;
  return isLoad && !ts.isExpressionStatement(parent) ? call.arguments[0] : undefined;
}
