import { machine } from "../runtime/machine.js";
import { ArrayObj, indexOfKey } from "../runtime/objects.js";
import type { Absent, Accessor, Key, Slot, Value } from "../runtime/values.js";
import { TypedArrayObj } from "../runtime/views.js";
import type { Shape } from "./shape.js";
import type { Address } from "./address.js";

// Arrays that tell the search whether the code looks at their length.

const LONGEST_FIXED_LENGTH = 32;
const FIXED_LENGTHS = [1, 2, 3, 4, 16, LONGEST_FIXED_LENGTH];

export class MadeUpArray extends ArrayObj {
  private readonly shape: Shape;

  constructor(
    items: Slot[],
    private readonly place: Address,
  ) {
    super(items);
    this.shape = place.sandbox.shapeOf(place);
  }

  override get items(): Slot[] {
    this.shape.isMeasured = true;
    return this.elements;
  }

  override onLengthTest(length: Value): void {
    learnFromTest(this.place, length);
  }

  override onMissing(key: Key): void {
    learnFromMiss(this.place, key);
  }
}

export class MadeUpTypedArray extends TypedArrayObj {
  constructor(
    model: TypedArrayObj,
    private readonly place: Address,
  ) {
    super(model.view, model.proto);
  }

  override own(key: Key): Slot | Accessor | Absent {
    if (typeof key === "string" && indexOfKey(key) === undefined)
      this.place.sandbox.shapeOf(this.place).isMeasured = true;
    return super.own(key);
  }

  override onLengthTest(length: Value): void {
    learnFromTest(this.place, length);
  }

  override onMissing(key: Key): void {
    learnFromMiss(this.place, key);
  }
}

/** Code that indexes without looking at the length knows the length, as that of a vector or a matrix. */
function learnFromMiss(place: Address, key: Key): void {
  const shape = place.sandbox.shapeOf(place);
  const index = indexOfKey(key);
  // A captured array is as long as the indices that are sorted by it require.
  if (index !== undefined && shape.isMeasured && !place.isContext) return;
  machine.trace.missed = true;
  if (place.isContext && typeof key === "string" && index === undefined && Number(key)) machine.trace.isDoubtful = true;

  const length = FIXED_LENGTHS.find((each) => index !== undefined && each > index);
  const isWrongGuess =
    typeof key === "string" && index === undefined && machine.trace.isGuessed && !shape.members.has(key);
  if (isWrongGuess) shape.members.add(key);
  else if (length !== undefined && length > shape.leastLength) shape.leastLength = length;
  else return;
  place.sandbox.restart(place);
}

/** A constructor that asks for one length takes lists of no other. */
function learnFromTest(place: Address, length: Value): void {
  const shape = place.sandbox.shapeOf(place);
  const isSmall =
    typeof length === "number" && Number.isInteger(length) && length > 1 && length <= LONGEST_FIXED_LENGTH;
  if (!isSmall || place.sandbox.constructions === 0 || shape.leastLength > 0) return;
  shape.leastLength = length;
  place.sandbox.restart(place);
}
