import { checkText, onHost, toText } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, raise } from "../runtime/objects.js";
import { enumerableNames, getValue, methodOf } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Fn, force, Obj, plainObject, type Value } from "../runtime/values.js";
import { isArray } from "../runtime/views.js";
import { forceAll, namespace } from "./define.js";

const DEEPEST = 16;

/** One call of `JSON.stringify`. */
class Serializer {
  private readonly ancestors: Obj[] = [];
  private readonly names: string[] | undefined;

  constructor(private readonly replacer: Value) {
    const isName = (item: Value): boolean => typeof item === "string" || typeof item === "number";
    if (isArray(replacer)) this.names = [...new Set(forceAll(replacer.items).filter(isName).map(toText))];
  }

  member(holder: Obj, key: string): string | undefined {
    let value = getValue(holder, key);
    const toJson = value instanceof Obj ? methodOf(value, "toJSON") : undefined;
    if (toJson) value = force(toJson.call(value, [key]));
    if (this.replacer instanceof Fn) value = force(this.replacer.call(holder, [key, value]));
    if (value instanceof Fn) return undefined;
    const text = value instanceof Obj ? this.object(value) : onHost((): string | undefined => JSON.stringify(value));
    return text && checkText(text);
  }

  private object(value: Obj): string {
    if (this.ancestors.includes(value)) raise("TypeError", "cannot convert a circular structure to JSON");
    if (this.ancestors.push(value) > DEEPEST) giveUp("deeply nested JSON");
    const text = isArray(value)
      ? `[${value.items.map((_, index) => this.member(value, String(index)) ?? "null").join(",")}]`
      : `{${(this.names ?? enumerableNames(value)).flatMap((key) => this.property(value, key)).join(",")}}`;
    this.ancestors.pop();
    return text;
  }

  private property(holder: Obj, key: string): string | [] {
    const text = this.member(holder, key);
    return text === undefined ? [] : checkText(`${JSON.stringify(key)}:${text}`);
  }
}

function fromHost(parsed: unknown): Value {
  spend();
  if (Array.isArray(parsed)) return new ArrayObj(parsed.map(fromHost));
  if (typeof parsed !== "object" || parsed === null) return parsed as Value;
  return plainObject(Object.entries(parsed).map(([key, value]) => [key, fromHost(value)]));
}

export const JsonNamespace = namespace(JSON, {
  stringify: (_, [value, replacer, indent]) =>
    indent ? giveUp("indented JSON") : new Serializer(replacer).member(plainObject([["", value]]), ""),
  parse(_, [source, reviver]) {
    const text = checkText(toText(source));
    if (!/^\s*[[{"\d]/.test(text)) machine.trace.missed = true;
    return reviver === undefined ? fromHost(onHost((): unknown => JSON.parse(text))) : giveUp("a reviver");
  },
});
