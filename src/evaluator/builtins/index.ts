import path from "node:path";
import type ts from "typescript";
import { getOrCreate } from "../../utils/caches.js";
import { packageOf } from "../../utils/packages.js";
import { toText } from "../runtime/conversions.js";
import { machine } from "../runtime/machine.js";
import { ABSENT, Obj, plainObject, PROTOTYPES, type Absent, type Slot, type Value } from "../runtime/values.js";
import { ArrayConstructor } from "./array.js";
import { ArrayBufferConstructor, DataViewConstructor } from "./buffers.js";
import { clone } from "./clone.js";
import { COLLECTIONS } from "./collections.js";
import { DateConstructor } from "./date.js";
import { addMembers, borrowAll, borrowStatics, constructor, getter, namespace, native } from "./define.js";
import { ERRORS } from "./errors.js";
import { JsonNamespace } from "./json.js";
import { LIBRARY_MEMBERS } from "./libraries.js";
import { BigIntConstructor, BooleanConstructor, MathNamespace, NUMBER_FUNCTIONS, NumberConstructor } from "./number.js";
import { ObjectConstructor, ReflectNamespace } from "./object.js";
import { RegExpConstructor } from "./regexp.js";
import { IntlNamespace, StringConstructor } from "./string.js";
import { merging } from "./synonyms.js";
import { BufferConstructor, TYPED_ARRAYS } from "./typed-arrays.js";

const { iterator, asyncIterator, hasInstance, toPrimitive, toStringTag, species } = Symbol;
const URI_FUNCTIONS = "encodeURI encodeURIComponent decodeURI decodeURIComponent";
const promise = (): Obj => new Obj(PROTOTYPES.promise);
const nothing = (): undefined => undefined;

const GLOBALS = new Map<string, Value>(
  Object.entries({
    ...NUMBER_FUNCTIONS,
    ...COLLECTIONS,
    ...ERRORS,
    ...Object.fromEntries(TYPED_ARRAYS),
    ...Object.fromEntries(
      Object.entries(borrowStatics(globalThis, URI_FUNCTIONS)).map(([name, call]) => [
        name,
        native(name.startsWith("decode") ? merging(call, "%61") : call),
      ]),
    ),
    structuredClone: native((_, [value]) => clone(value)),
    NaN,
    Infinity,
    Array: ArrayConstructor,
    ArrayBuffer: ArrayBufferConstructor,
    BigInt: BigIntConstructor,
    Boolean: BooleanConstructor,
    Buffer: BufferConstructor,
    DataView: DataViewConstructor,
    Date: DateConstructor,
    Intl: IntlNamespace,
    JSON: JsonNamespace,
    Math: MathNamespace,
    Number: NumberConstructor,
    Object: ObjectConstructor,
    Reflect: ReflectNamespace,
    RegExp: RegExpConstructor,
    String: StringConstructor,
    // It can be named, for `instanceof`, but makes nothing: no text becomes code.
    Function: constructor({ counterpart: Function, prototype: PROTOTYPES.function }),
    Promise: constructor({
      counterpart: Promise,
      prototype: addMembers(PROTOTYPES.promise, { then: promise, catch: promise, finally: promise }),
      create: promise,
      statics: { resolve: promise, reject: promise, all: promise },
    }),
    Symbol: constructor({
      counterpart: Symbol,
      prototype: addMembers(PROTOTYPES.symbol, {
        ...borrowAll(Symbol.prototype, "toString valueOf"),
        description: getter((self) => (typeof self === "symbol" ? self.description : undefined)),
      }),
      call(_, [description]) {
        machine.trace.drawsIdentity = true;
        return Symbol(description === undefined ? undefined : toText(description));
      },
      statics: {
        ...{ iterator, asyncIterator, hasInstance, toPrimitive, toStringTag, species },
        dispose: Symbol.for("nodejs.dispose"),
        asyncDispose: Symbol.for("nodejs.asyncDispose"),
        for: (_, [key]) => Symbol.for(toText(key)),
      },
    }),
    console: namespace(console, { log: nothing, warn: nothing, error: nothing, info: nothing, debug: nothing }),
  }),
);

/** The model of a global, or of a library's export, that the linted code sees only as a declaration or not at all. */
export function builtinFor(name: string, declaration: ts.Node | undefined): Slot | Absent {
  if (name === "globalThis") return getOrCreate(machine.outer, GLOBALS, () => plainObject(GLOBALS));
  const file = declaration?.getSourceFile();
  const from = declaration && packageOf(declaration);
  const isGlobal = !file || from === "node" || machine.project.program.isSourceFileDefaultLibrary(file);
  if (isGlobal && GLOBALS.has(name)) return GLOBALS.get(name);
  const module = path.posix.basename(file?.fileName ?? "", ".d.ts");
  return LIBRARY_MEMBERS[`${from} ${module}.${name}`] ?? LIBRARY_MEMBERS[`${from} ${name}`] ?? ABSENT;
}
