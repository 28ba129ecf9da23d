import { toText } from "../runtime/conversions.js";
import { ERROR_PROTOTYPES } from "../runtime/objects.js";
import { getValue } from "../runtime/properties.js";
import { Obj, PROTOTYPES, type Fn } from "../runtime/values.js";
import { addMembers, constructor, native } from "./define.js";

function errorConstructor(name: string, prototype: Obj): Fn {
  return constructor({
    counterpart: { name },
    prototype: addMembers(prototype, { name, message: "" }),
    create([message]) {
      const error = new Obj(prototype);
      if (message !== undefined) error.defineHidden("message", toText(message));
      return error;
    },
    statics: { captureStackTrace: () => undefined },
  });
}

addMembers(PROTOTYPES.error, {
  toString: native((self) =>
    ["name", "message"]
      .map((key) => toText(getValue(self, key)))
      .filter(Boolean)
      .join(": "),
  ),
});

export const ERRORS = Object.fromEntries(
  Object.entries(ERROR_PROTOTYPES).map(([name, prototype]) => [name, errorConstructor(name, prototype)]),
);
