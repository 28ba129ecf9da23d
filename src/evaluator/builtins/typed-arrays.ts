import { checkText, onHost, toNumber, toText } from "../runtime/conversions.js";
import { spend } from "../runtime/machine.js";
import { ArrayObj, checkSize, raise } from "../runtime/objects.js";
import { inherits } from "../runtime/properties.js";
import { giveUp } from "../runtime/signals.js";
import { force, Obj, PROTOTYPES, type Fn, type Slot, type Value } from "../runtime/values.js";
import { BufferObj, TypedArrayObj, type HostArray } from "../runtime/views.js";
import { listFrom } from "./array.js";
import { optionalNumbers, VIEW_MEMBERS } from "./buffers.js";
import { addMembers, constructor, native, receiver, type Native } from "./define.js";

interface HostConstructor {
  new (source: number | number[] | ArrayBuffer, ...range: (number | undefined)[]): HostArray;
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
}

const HOSTS = [
  ...[Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array],
  ...[Int8Array, Int16Array, Int32Array, Float32Array, Float64Array],
] as unknown as readonly HostConstructor[];

function numbersOf(items: readonly Slot[]): number[] {
  return items.map((item) => toNumber(force(item)));
}

const subarray: Native = (self, args) => {
  const { view, proto } = receiver(self, TypedArrayObj);
  return new TypedArrayObj(view.subarray(...optionalNumbers(args)), proto);
};

/** An array's methods on a prototype of its own, since a typed array is no `instanceof Array`. */
const typedPrototype = new Obj(PROTOTYPES.object);
typedPrototype.counterpart = Object.getPrototypeOf(Uint8Array.prototype) as object;
for (const [key, member] of PROTOTYPES.array.props) {
  if (key in typedPrototype.counterpart) typedPrototype.defineHidden(key, member);
}
addMembers(typedPrototype, {
  ...VIEW_MEMBERS,
  subarray,
  set(self, [source, offset]) {
    const [{ view }, items, start] = [
      receiver(self, TypedArrayObj),
      numbersOf(listFrom(source)),
      toNumber(offset ?? 0),
    ];
    return onHost(() => void view.set(items, start));
  },
});

function hostArray(host: HostConstructor, [source, ...range]: Value[]): HostArray {
  if (source instanceof BufferObj) {
    const bounds = optionalNumbers(range);
    return onHost(() => new host(source.bytes, ...bounds));
  }
  const contents = source instanceof Obj ? numbersOf(listFrom(source)) : checkSize(toNumber(source ?? 0));
  return onHost(() => new host(contents));
}

function typedConstructor(host: HostConstructor): Fn {
  const { name, BYTES_PER_ELEMENT } = host;
  const prototype = addMembers(new Obj(typedPrototype), { [Symbol.toStringTag]: name, BYTES_PER_ELEMENT });
  const make = (items: readonly Slot[]): Obj => new TypedArrayObj(new host(numbersOf(items)), prototype);
  return constructor({
    counterpart: host,
    prototype,
    create: (args) => new TypedArrayObj(hostArray(host, args), prototype),
    statics: {
      BYTES_PER_ELEMENT,
      from: (_, [source, mapper]) => make(listFrom(source, mapper)),
      of: (_, args) => make(args),
    },
  });
}

export const TYPED_ARRAYS = new Map(HOSTS.map((host) => [host.name, typedConstructor(host)]));

function hostBytes(value: Value): Buffer {
  if (!(value instanceof TypedArrayObj && value.view instanceof Uint8Array)) {
    raise("TypeError", "the argument must be a Buffer or Uint8Array");
  }
  const { buffer, byteOffset, length } = value.view;
  spend(length >> 5);
  return Buffer.from(buffer, byteOffset, length);
}

function encodingOf(value: Value): BufferEncoding {
  const name = toText(value ?? "utf8");
  return Buffer.isEncoding(name) ? name : giveUp("an unknown encoding");
}

const bufferPrototype = addMembers(new Obj(TYPED_ARRAYS.get("Uint8Array")?.stored("prototype") as Obj), {
  equals: (self, [other]) => hostBytes(self).equals(hostBytes(other)),
  compare: (self, [other, ...range]) =>
    range.length > 0 ? giveUp("a range") : hostBytes(self).compare(hostBytes(other)),
  slice: subarray,
  toString: native((self, [encoding, ...range]) =>
    checkText(hostBytes(self).toString(encodingOf(encoding), ...optionalNumbers(range))),
  ),
});
bufferPrototype.counterpart = Buffer.prototype as object;

function toBuffer(bytes: ArrayLike<number>): Obj {
  return new TypedArrayObj(Uint8Array.from(bytes), bufferPrototype);
}

export const BufferConstructor = constructor({
  counterpart: Buffer,
  prototype: bufferPrototype,
  statics: {
    from(_, args) {
      const [source, encoding] = args;
      if (typeof source === "string") return toBuffer(Buffer.from(source, encodingOf(encoding)));
      if (!(source instanceof ArrayObj || source instanceof BufferObj)) giveUp("a Buffer of something else than bytes");
      return new TypedArrayObj(hostArray(Uint8Array, args), bufferPrototype);
    },
    alloc: (_, [size, fill]) => {
      const byte = fill === undefined || typeof fill === "number" ? fill : giveUp("a Buffer filled with text");
      const length = checkSize(toNumber(size));
      return toBuffer(onHost(() => Buffer.alloc(length, byte)));
    },
    compare: (_, [a, b]) => Buffer.compare(hostBytes(a), hostBytes(b)),
    isBuffer: (_, [value]) => inherits(value, bufferPrototype),
  },
});
