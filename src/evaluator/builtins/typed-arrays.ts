import { checkText, toNumber, toText } from "../runtime/conversions.js";
import { ArrayObj, raise } from "../runtime/objects.js";
import { getValue, invoke } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, Obj, PROTOTYPES, type Fn, type Slot, type Value } from "../runtime/values.js";
import { listFrom, ofLength } from "./array.js";
import { addMembers, constructor, getter, namespace, receiver, native } from "./define.js";

type HostConstructor = (new (items: number[]) => ArrayLike<number>) & {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
};

const HOSTS: readonly HostConstructor[] = [
  ...[Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array],
  ...[Int8Array, Int16Array, Int32Array, Float32Array, Float64Array],
];

/** An array's methods on a prototype of its own, since a typed array is no `instanceof Array`. */
const typedPrototype = new Obj(PROTOTYPES.object);
typedPrototype.counterpart = Object.getPrototypeOf(Uint8Array.prototype) as object;
for (const [key, member] of PROTOTYPES.array.props) {
  if (key in typedPrototype.counterpart) typedPrototype.defineHidden(key, member);
}
addMembers(typedPrototype, {
  // A copy stands for the view, which holds as long as neither is written to.
  byteLength: getter((self) => receiver(self, ArrayObj).items.length * toNumber(getValue(self, "BYTES_PER_ELEMENT"))),
  subarray: (self, args) => invoke(self, "slice", args),
  set(self, [source, offset]) {
    const [target, start, items] = [receiver(self, ArrayObj), toNumber(offset ?? 0), listFrom(source)];
    if (start + items.length > target.items.length) raise("RangeError", "offset is out of bounds");
    items.forEach((item, index) => target.put(start + index, item));
    return undefined;
  },
});

function maker(host: HostConstructor, proto: Obj): (items: Slot[]) => ArrayObj {
  const convert = (slot: Slot): Slot => new host([toNumber(force(slot))])[0];
  return (items) => Object.assign(new ArrayObj(items.map(convert)), { proto, convert });
}

function typedConstructor(host: HostConstructor): Fn {
  const prototype = addMembers(new Obj(typedPrototype), {
    [Symbol.toStringTag]: host.name,
    BYTES_PER_ELEMENT: host.BYTES_PER_ELEMENT,
  });
  const make = maker(host, prototype);
  return constructor({
    counterpart: host,
    prototype,
    create: ([source]) => make(source instanceof Obj ? listFrom(source) : ofLength(toNumber(source ?? 0)).items),
    statics: { from: (_, [source, mapper]) => make(listFrom(source, mapper)), of: (_, args) => make(args) },
  });
}

export const TYPED_ARRAYS = new Map(HOSTS.map((host) => [host.name, typedConstructor(host)]));

function hostBytes(value: Value): Buffer {
  if (!(value instanceof ArrayObj) || !value.convert) raise("TypeError", "the argument must be a Buffer or Uint8Array");
  return Buffer.from(value.items.map((item) => toNumber(force(item))));
}

function encodingOf(value: Value): BufferEncoding {
  const name = toText(value ?? "utf8");
  return Buffer.isEncoding(name) ? name : giveUp("an unknown encoding");
}

const bufferPrototype = addMembers(new Obj(TYPED_ARRAYS.get("Uint8Array")?.props.get("prototype") as Obj), {
  equals: (self, [other]) => hostBytes(self).equals(hostBytes(other)),
  compare: (self, [other, range]) =>
    range === undefined ? hostBytes(self).compare(hostBytes(other)) : giveUp("a range"),
  toString: native((self, [encoding]) => checkText(hostBytes(self).toString(encodingOf(encoding)))),
});
bufferPrototype.counterpart = Buffer.prototype as object;
const makeBuffer = maker(Uint8Array, bufferPrototype);

export const BufferConstructor = constructor({
  counterpart: Buffer,
  prototype: bufferPrototype,
  statics: {
    from: (_, [source, encoding]) =>
      makeBuffer(typeof source === "string" ? [...Buffer.from(source, encodingOf(encoding))] : listFrom(source)),
    alloc: (_, [size]) => makeBuffer(ofLength(toNumber(size)).items),
    compare: (_, [a, b]) => Buffer.compare(hostBytes(a), hostBytes(b)),
    isBuffer: (_, [value]) => value instanceof Obj && value.proto === bufferPrototype,
  },
});

export const ArrayBufferNamespace = constructor({
  counterpart: ArrayBuffer,
  prototype: namespace(ArrayBuffer.prototype, {}),
  statics: { isView: (_, [value]) => value instanceof ArrayObj && value.convert !== undefined },
});
