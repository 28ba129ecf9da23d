import type { ParserServices, TSESLint, TSESTree } from "@typescript-eslint/utils";
import ts from "typescript";

/** The tree that TypeScript parsed for the linted file. Svelte's parser puts nodes of its own above the script's. */
export function parsedFileOf(
  { ast, visitorKeys }: TSESLint.SourceCode,
  services: ParserServices,
): ts.SourceFile | undefined {
  const pending: unknown[] = [ast];
  for (const each of pending) {
    const node = each as TSESTree.Node & Record<string, unknown>;
    if (services.esTreeNodeToTSNodeMap.has(node)) return services.esTreeNodeToTSNodeMap.get(node).getSourceFile();
    for (const child of (visitorKeys[node.type] ?? []).flatMap((key) => node[key] ?? []))
      if (child) pending.push(child);
  }
  return undefined;
}

/** The script of a Vue or Svelte component. TypeScript sees it cut out, rearranged, or with generated code around it. */
export class EmbeddedScript {
  constructor(
    private readonly script: ts.SourceFile,
    private readonly component: TSESLint.SourceCode,
    private readonly services: ParserServices,
  ) {}

  /** Where a stretch of the script stands in the component. Generated code stands nowhere. */
  rangeOf([start, end]: Readonly<TSESTree.Range>): TSESTree.Range | undefined {
    for (let node = this.innermostAround(start, end); !ts.isSourceFile(node); node = node.parent) {
      const [from, to] = (this.services.tsNodeToESTreeNodeMap.get(node) as TSESTree.Node | undefined)?.range ?? [0, 0];
      if (this.component.text.slice(from, to) === node.getText())
        return [from + start - node.getStart(), from + end - node.getStart()];
    }
    return undefined;
  }

  private innermostAround(start: number, end: number): ts.Node {
    const ifAround = (child: ts.Node): ts.Node | undefined =>
      child.getStart() <= start && end <= child.end ? child : undefined;
    let innermost: ts.Node = this.script;
    for (let node = ts.forEachChild(innermost, ifAround); node; node = ts.forEachChild(node, ifAround))
      innermost = node;
    return innermost;
  }
}

/** Whether a component has no script, so that its parser never called TypeScript. */
export function isMarkupOnly({ ast, text }: TSESLint.SourceCode): boolean {
  const isComponent = "templateBody" in ast || ast.body.some(({ type }) => type.startsWith("Svelte"));
  return isComponent && !/<script\b/i.test(text);
}
