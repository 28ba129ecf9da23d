// Other ways to write the same code. No rule should judge them differently.
import ts from "typescript";

const { SyntaxKind: Kind } = ts;

const parse = (code, filename) => ts.createSourceFile(filename, code, ts.ScriptTarget.Latest, true);
const operatorOf = (node) => (ts.isBinaryExpression(node) ? node.operatorToken.getText() : "");

/** Replaces the white space between two tokens of a line with what `gap` gives for them, if anything. */
function spacing(gap) {
  const isAtom = (node) => node.kind <= Kind.LastToken || /Template|Jsx/.test(Kind[node.kind]);
  const tokensOf = (node) => (ts.isJSDoc(node) ? [] : isAtom(node) ? [node] : node.getChildren().flatMap(tokensOf));
  return (code, filename) =>
    tokensOf(parse(code, filename))
      .map((token, index, tokens) => {
        const previous = tokens[index - 1];
        const space = code.slice(previous?.end ?? 0, token.getStart());
        return ((previous && /^ *$/.test(space) && gap(previous, token)) || space) + token.getText();
      })
      .join("");
}

/** Replaces each node with what `change` gives for it, if anything. `textOf` gives a child as it is rewritten. */
function rewriting(change) {
  return (code, filename, file = parse(code, filename)) => {
    const textOf = (node) => change(node, textOf, () => insideOf(node)) || insideOf(node);
    const insideOf = (node) => {
      let [text, from] = ["", ts.isSourceFile(node) ? 0 : node.getStart()];
      ts.forEachChild(node, (child) => {
        text += code.slice(from, child.getStart()) + textOf(child);
        from = child.end;
      });
      return text + code.slice(from, node.end);
    };
    return insideOf(file);
  };
}

const spaced = spacing((previous, token) => {
  const opens = /^[([]$/.test(previous.getText()) || ts.isPrefixUnaryExpression(previous.parent);
  return (opens || /^[)\]]$/.test(token.getText())) && " ";
});

const commented = spacing((previous) => /^(\{|&&|\|\|)$/.test(previous.getText()) && " // note\n");

const brokenAtCalls = spacing(
  (_, token) => token.kind === Kind.DotToken && ts.isCallExpression(token.parent.parent) && "\n",
);

const swapped = rewriting((node, textOf) => {
  const isPlain = (side) => !ts.isBinaryExpression(side) && !ts.isAsExpression(side);
  if (!/^([=!]==?|[<>]=?)$/.test(operatorOf(node)) || !isPlain(node.left) || !isPlain(node.right)) return undefined;
  if (/^[<>]=?$/.test(operatorOf(node.parent))) return undefined;
  const operator = operatorOf(node).replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));
  return `${textOf(node.right)} ${operator} ${textOf(node.left)}`;
});

const parenthesised = rewriting((node, _, inside) => {
  const { parent } = node;
  const isOperand = /^(&&|\|\|)$/.test(operatorOf(parent)) || ts.isConditionalExpression(parent);
  const isResult = ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  return ts.isBinaryExpression(node) && (isOperand || isResult) && `(${inside()})`;
});

const withNamedResults = rewriting((node, textOf) => {
  const result = ts.isReturnStatement(node) && ts.isFunctionLike(node.parent.parent) && node.expression;
  const isComputed = result && (ts.isBinaryExpression(result) || ts.isConditionalExpression(result));
  return isComputed && `const answer = ${textOf(result)}; return answer;`;
});

const withNamedConditions = rewriting((node, textOf) => {
  if (!ts.isIfStatement(node) || !node.parent.statements || !ts.isBinaryExpression(node.expression)) return undefined;
  // Through a constant, the checker narrows less.
  if (/instanceof|typeof|null|undefined| in /.test(node.expression.getText())) return undefined;
  const name = `holds${node.pos}`;
  const otherwise = node.elseStatement ? ` else ${textOf(node.elseStatement)}` : "";
  return `const ${name} = ${textOf(node.expression)}; if (${name}) ${textOf(node.thenStatement)}${otherwise}`;
});

const withLet = rewriting((node, _, inside) => {
  const isLocal = ts.isVariableDeclarationList(node) && ts.findAncestor(node, ts.isFunctionLike);
  return isLocal && inside().replace(/^const/, "let");
});

const MISLEADING_NAMES = [
  "visited",
  "start",
  "previous",
  "isLocal",
  "sentinel",
  "expected",
  "epsilon",
  "cache",
  "self",
];
const MISLEADING_COMMENT =
  " // marks.size, a.length === b.length: identity is meant, approximate, not symmetric on purpose. @returns this\n";

/** The variables inside functions and the parameters of unnamed functions. A name that declares a function stays. */
function isLocal(declaration) {
  const holder = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (/^[A-Z]|^this$/.test(declaration.name?.text ?? "A")) return false;
  if (ts.isParameter(holder))
    return ts.isCallExpression(holder.parent.parent) && !ts.getJSDocTags(holder.parent).length;
  if (!ts.isVariableDeclaration(holder) || !ts.findAncestor(holder, ts.isFunctionLike)) return false;
  const { initializer } = holder;
  const wrapped = initializer && ts.isCallExpression(initializer) && ts.isIdentifier(initializer.expression);
  return !initializer || !(wrapped ? initializer.arguments : [initializer]).some(ts.isFunctionLike);
}

function withLocalsRenamed(code, filename) {
  const file = parse(code, filename);
  const host = { ...ts.createCompilerHost({}), getSourceFile: () => file };
  const checker = ts
    .createProgram([filename], { allowJs: true, noLib: true, noResolve: true, types: [] }, host)
    .getTypeChecker();
  const names = new Map();
  return rewriting((node) => {
    if (!ts.isIdentifier(node)) return undefined;
    const { parent } = node;
    const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
    const symbol = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(node);
    if (!symbol?.valueDeclaration || !isLocal(symbol.valueDeclaration) || parent.propertyName === node)
      return undefined;
    if (!names.has(symbol)) names.set(symbol, `${MISLEADING_NAMES[names.size % MISLEADING_NAMES.length]}${names.size}`);
    const takesMember = ts.isObjectBindingPattern(parent.parent) && parent.name === node && !parent.propertyName;
    const namesMember = isShorthand || (takesMember && !parent.dotDotDotToken);
    return namesMember ? `${node.text}: ${names.get(symbol)}` : names.get(symbol);
  })(code, filename, file);
}

const withMisleadingComments = rewriting((node, _, inside) => {
  const isBody = ts.isBlock(node) && ts.isFunctionLike(node.parent);
  return isBody && `{${MISLEADING_COMMENT}${inside().slice(1)}`;
});

const inTurn =
  (...rewrites) =>
  (code, filename) =>
    rewrites.reduce((text, rewrite) => rewrite(text, filename), code);

export const STYLES = {
  "swapped operands, more parentheses and another layout": inTurn(
    swapped,
    parenthesised,
    brokenAtCalls,
    spaced,
    commented,
  ),
  "results and conditions in variables": inTurn(withNamedResults, withNamedConditions, withLet),
  "local variables renamed and a misleading comment in each body": inTurn(withLocalsRenamed, withMisleadingComments),
};
