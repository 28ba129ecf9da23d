import ts from "typescript";
import { RECORD_LISTERS, type Content } from "../../libraries/collection-methods.js";
import { asMethodCall } from "../../utils/expressions.js";
import type { Project } from "../../utils/project.js";
import { goTo, ITEM, reads, type Key, type Trace } from "./trace.js";

const PARTS_OF_ENTRY: Readonly<Record<string, Content>> = { 0: "key", 1: "value" };

/** One step back from the entries of a collection, or the values of a record, to the part of it that is being read. */
export function sourceOfListed({ checker }: Project, trace: Trace, node: ts.Expression): Trace | undefined {
  const [item, position, ...rest] = trace.path;
  if (!reads(item, "item")) return undefined;
  const part = position && "member" in position && Number(position.member) < 2 && PARTS_OF_ENTRY[position.member];
  const from = (holder: ts.Expression, path: Key[]): Trace =>
    goTo(trace, holder, { kind: "element", node: holder }, path);
  const { call, receiver, method } = asMethodCall(node) ?? {};

  const lists = receiver && ts.isIdentifier(receiver) && RECORD_LISTERS.get(`${receiver.text}.${method}`);
  const record = call?.arguments[0];
  if (lists === "values" && record) return from(record, [ITEM, ...trace.path.slice(1)]);
  if (lists) return record && part === "value" ? from(record, [ITEM, ...rest]) : undefined;
  if (!part) return undefined;

  if (receiver && method === "entries") {
    const isPosition = part === "key" && checker.isArrayLikeType(checker.getTypeAtLocation(receiver));
    return isPosition ? undefined : from(receiver, [{ content: part }, ...rest]);
  }
  const type = checker.getTypeAtLocation(node);
  const isMap = type.getProperty("get") !== undefined && type.getProperty("entries") !== undefined;
  return isMap ? goTo(trace, node, undefined, [{ content: part }, ...rest]) : undefined;
}
