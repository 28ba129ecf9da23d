import path from "node:path";
import type ts from "typescript";
import type { Edit } from "./code-templates.js";
import { failuresOf, forEachSafely, type Failure } from "./failures.js";
import { lineOf } from "./layout.js";
import type { Project } from "./project.js";
import { syntaxIndexOf, type SyntaxIndex } from "./syntax-index.js";
import { excerpt } from "./text.js";

export type Range = readonly [start: number, end: number];

/** Why a finding may be no bug. */
export interface Doubt {
  /** Completes the sentence "This is a bug unless …". */
  readonly unless: string;
  /** The convention that raised it. A doubt that comes from facts has none. */
  readonly convention?: string;
}

export interface Suggestion<MessageId extends string> {
  readonly messageId: MessageId;
  readonly data: Readonly<Record<string, unknown>>;
  readonly edits: readonly Edit[];
}

export interface Finding<MessageId extends string = string> {
  readonly node: ts.Node;
  /** Where the report ends, if that is before the end of the node. */
  readonly end?: number;
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, unknown>>;
  readonly suggest?: readonly Suggestion<MessageId>[];
  /** With a doubt the finding is potential, and without one it is certain. */
  readonly doubt?: Doubt;
}

export interface CheckedFile {
  readonly project: Project;
  readonly sourceFile: ts.SourceFile;
  /** For a component, whose lines differ from those that TypeScript sees. */
  readonly lineOf?: (node: ts.Node) => number;
}

/** What a rule works with. It holds nothing of ESLint, so a program and a file are enough to ask a rule. */
export interface RuleContext<MessageId extends string> {
  readonly project: Project;
  readonly sourceFile: ts.SourceFile;
  readonly syntax: SyntaxIndex;
  /** For messages: `line 12`, or `cart.ts:12` for a node of another file. */
  readonly locationOf: (node: ts.Node) => string;
  /** Checks items one by one, so that an exception in one loses no report on the others. */
  readonly each: <Item extends object>(items: Iterable<Item>, check: (item: Item) => void) => void;
  readonly report: (finding: Finding<MessageId>) => void;
}

export type Check<Options, MessageId extends string> = (context: RuleContext<MessageId>, options: Options) => void;

/** A finding's suggestions: one if there is an edit, and none otherwise. */
export function suggestion<MessageId extends string>(
  messageId: MessageId,
  edit: Edit | readonly Edit[] | undefined,
  data: Record<string, unknown> = {},
): Suggestion<MessageId>[] {
  return edit ? [{ messageId, data, edits: [edit].flat() }] : [];
}

/** Runs a rule's check on a file, and gives the findings that `settings.comparison.report` asks for. */
export function runCheck<Options, MessageId extends string>(
  check: Check<Options, MessageId>,
  file: CheckedFile,
  options: Options,
): { findings: Finding<MessageId>[]; failures: Failure[] } {
  const { project, sourceFile } = file;
  const findings: Finding<MessageId>[] = [];
  const context: RuleContext<MessageId> = {
    project,
    sourceFile,
    syntax: syntaxIndexOf(sourceFile),
    locationOf(node) {
      const home = node.getSourceFile();
      if (home === sourceFile) return `line ${(file.lineOf ?? lineOf)(node)}`;
      return `${excerpt(path.basename(home.fileName))}:${lineOf(node)}`;
    },
    each: forEachSafely,
    report(finding) {
      if (!finding.doubt || project.settings.report === "potential") findings.push(finding);
    },
  };
  return { findings, failures: failuresOf(sourceFile, () => check(context, options)) };
}

/** A finding's message, as ESLint would fill it in. */
export function messageOf(messages: Readonly<Record<string, string>>, finding: Finding): string {
  const data = dataOf(finding);
  return (messages[finding.messageId] ?? "").replace(/\{\{(\w+)\}\}/g, (_, name: string) => String(data[name]));
}

/** The values of a finding's placeholders. Every message ends with `{{doubt}}`. */
export function dataOf({ data, doubt }: Finding): Record<string, unknown> {
  return { ...data, doubt: doubt ? ` This is a bug unless ${doubt.unless}.` : "" };
}
