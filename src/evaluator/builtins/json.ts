import { checkText, onHost, toText } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { ArrayObj, raise } from "../runtime/objects.js";
import { enumerableNames, getValue, isNullish, methodOf } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { Fn, force, Obj, plainObject, type Value } from "../runtime/values.js";
import { namespace } from "./define.js";

function stringify(given: Value, ancestors: readonly Obj[]): string | undefined {
  spend();
  const toJson = given instanceof Obj ? methodOf(given, "toJSON") : undefined;
  const value = toJson ? force(toJson.call(given, [])) : given;
  if (value instanceof Fn) return undefined;
  if (!(value instanceof Obj)) return onHost((): string | undefined => JSON.stringify(value));
  if (ancestors.includes(value)) raise("TypeError", "cannot convert a circular structure to JSON");
  if (ancestors.length > 16) giveUp("deeply nested JSON");
  const inner = (child: Value): string | undefined => stringify(child, [...ancestors, value]);
  if (value instanceof ArrayObj && !value.convert) {
    return checkText(`[${value.items.map((item) => inner(force(item)) ?? "null").join(",")}]`);
  }
  const members = enumerableNames(value).flatMap((key) => {
    const text = inner(getValue(value, key));
    return text === undefined ? [] : `${JSON.stringify(key)}:${text}`;
  });
  return checkText(`{${members.join(",")}}`);
}

function fromHost(parsed: unknown): Value {
  spend();
  if (Array.isArray(parsed)) return new ArrayObj(parsed.map(fromHost));
  if (typeof parsed !== "object" || parsed === null) return parsed as Value;
  return plainObject(Object.entries(parsed).map(([key, value]) => [key, fromHost(value)]));
}

export const JsonNamespace = namespace(JSON, {
  stringify: (_, [value, replacer, indent]) =>
    isNullish(replacer) && isNullish(indent) ? stringify(value, []) : giveUp("options of JSON.stringify"),
  parse(_, [source, reviver]) {
    const text = toText(source);
    if (!/^\s*[[{"\d]/.test(text)) machine.trace.missed = true;
    return reviver === undefined ? fromHost(onHost((): unknown => JSON.parse(text))) : giveUp("a reviver");
  },
});
