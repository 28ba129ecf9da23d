import ts from "typescript";
import type { Key, Obj } from "../runtime/values.js";
import { ELIDED, type Address, type Style } from "./address.js";
import type { Choice } from "./choice.js";
import { printKey, printObject } from "./containers.js";

/** An object that is made field by field. */
interface Fields extends Obj {
  readonly address: Address;
  readonly type: ts.Type | undefined;
  readonly fields: ReadonlyMap<Key, Choice>;
}

/** The fields that matter to a counterexample, in the order of their declaration, and a mark for those that its type also needs. */
export function printStruct(struct: Fields, style: Style, needsAll: boolean = true): string {
  const revealed = revealedKeysOf(struct);
  for (const key of revealed) struct.own(key);
  const order = struct.type?.getProperties().map(({ name }): Key => name) ?? [];
  const fields = [...struct.fields]
    .filter(([key, choice]) => typeof key === "string" && (choice.isDecided || revealed.includes(key)))
    .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));

  const differing = fields.filter(([, choice]) => choice.differs);
  const shown = style === "brief" && differing.length > 0 ? differing : fields;
  const members = shown.map(([key, choice]) => `${printKey(String(key))}: ${choice.print(style)}`);
  const isLeftOut = ({ name, flags }: ts.Symbol): boolean =>
    !(flags & ts.SymbolFlags.Optional) && !shown.some(([key]) => key === name);
  const isPartial = shown.length < fields.length || (needsAll && struct.type?.getProperties().some(isLeftOut));
  if (!isPartial) return printObject(members);
  return style === "code" ? `partial(${printObject(members)})` : printObject([...members, ELIDED]);
}

/** The fields that were read or varied in another operand, so that all operands show the same ones. */
function revealedKeysOf({ address, type }: Fields): Key[] {
  const { revealed, differing, project } = address.sandbox;
  const prefix = `${address.path}/`;
  const steps = revealed
    .filter((path) => path.startsWith(prefix))
    .map((path) => path.slice(prefix.length).replace(/\/.*/s, ""));
  // Of two members of a union, nothing may have been read but which one it is.
  const properties = differing.includes(address.place.path) ? (type?.getProperties() ?? []) : [];
  const tag =
    properties.find((property) => project.checker.getTypeOfSymbol(property).isStringLiteral()) ??
    (steps.length === 0 ? properties.find(({ flags }) => !(flags & ts.SymbolFlags.Optional)) : undefined);
  return [...steps.filter((step) => !step.endsWith(")")), ...(tag ? [tag.name] : [])];
}
