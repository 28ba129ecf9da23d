import { cached } from "../../utils/caches.js";
import { onHost, toNumber, toNumeric } from "../runtime/conversions.js";
import { machine, spend } from "../runtime/machine.js";
import { checkSize, raise } from "../runtime/objects.js";
import type { Value } from "../runtime/values.js";
import { BufferObj, DataViewObj, TypedArrayObj } from "../runtime/views.js";
import { constructor, getter, namespace, receiver, type Members, type Native } from "./define.js";

/** Offsets and lengths, of which those left out keep their defaults. */
export function optionalNumbers(args: readonly Value[]): (number | undefined)[] {
  return args.slice(0, 2).map((arg) => (arg === undefined ? undefined : toNumber(arg)));
}

/** Views of one buffer give one and the same object for it. */
const wrapped = cached((bytes: ArrayBuffer): BufferObj => {
  spend(bytes.byteLength >> 5);
  return new BufferObj(bytes, bufferPrototype);
});

const bufferPrototype = namespace(ArrayBuffer.prototype, {
  [Symbol.toStringTag]: "ArrayBuffer",
  byteLength: getter((self) => receiver(self, BufferObj).bytes.byteLength),
  slice: (self, args) => wrapped(receiver(self, BufferObj).bytes.slice(...optionalNumbers(args))),
});

export const ArrayBufferConstructor = constructor({
  counterpart: ArrayBuffer,
  prototype: bufferPrototype,
  create([size]) {
    const length = checkSize(toNumber(size));
    return wrapped(onHost(() => new ArrayBuffer(length)));
  },
  statics: { isView: (_, [value]) => value instanceof TypedArrayObj || value instanceof DataViewObj },
});

function viewOf(self: Value): ArrayBufferView<ArrayBuffer> {
  return self instanceof TypedArrayObj ? self.view : receiver(self, DataViewObj).view;
}

export const VIEW_MEMBERS: Members = {
  buffer: getter((self) => wrapped(viewOf(self).buffer)),
  byteLength: getter((self) => viewOf(self).byteLength),
  byteOffset: getter((self) => viewOf(self).byteOffset),
};

function access(name: string): Native {
  const method = Reflect.get(DataView.prototype, name) as (...args: (number | bigint | boolean)[]) => Value;
  const numberCount = name.startsWith("set") ? 2 : 1;
  return (self, args) => {
    if (name.startsWith("setFloat")) machine.surroundings.noticeFloatBits();
    const { view } = receiver(self, DataViewObj);
    const operands = args.map((arg, index) => (index < numberCount ? toNumeric(arg) : Boolean(arg)));
    return onHost(() => method.apply(view, operands));
  };
}

const ELEMENT_KINDS = "Int8 Uint8 Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64".split(" ");
const ACCESSORS = ELEMENT_KINDS.flatMap((kind) => [`get${kind}`, `set${kind}`]);

const dataViewPrototype = namespace(DataView.prototype, {
  ...VIEW_MEMBERS,
  ...Object.fromEntries(ACCESSORS.map((name) => [name, access(name)])),
  [Symbol.toStringTag]: "DataView",
});

export const DataViewConstructor = constructor({
  counterpart: DataView,
  prototype: dataViewPrototype,
  create([buffer, ...range]) {
    if (!(buffer instanceof BufferObj)) raise("TypeError", "a DataView needs an ArrayBuffer");
    const bounds = optionalNumbers(range);
    return new DataViewObj(
      onHost(() => new DataView(buffer.bytes, ...bounds)),
      dataViewPrototype,
    );
  },
});
