import { checkText, toText } from "../runtime/conversions.js";
import { ERROR_PROTOTYPES } from "../runtime/objects.js";
import { get, getValue, has } from "../runtime/properties.js";
import { Obj, PROTOTYPES, type Fn } from "../runtime/values.js";
import { addMembers, constructor, native, unmodelled } from "./define.js";

function errorConstructor(name: string, prototype: Obj): Fn {
  return constructor({
    counterpart: { name },
    prototype: addMembers(prototype, { name, message: "" }),
    create([message, options]) {
      const error = new Obj(prototype);
      if (message !== undefined) error.defineHidden("message", toText(message));
      if (options instanceof Obj && has(options, "cause")) error.defineHidden("cause", get(options, "cause"));
      return error;
    },
    statics: { captureStackTrace: () => undefined },
  });
}

addMembers(PROTOTYPES.error, {
  stack: unmodelled("the stack of an error"),
  toString: native((self) => {
    const parts = ["name", "message"].map((key) => toText(getValue(self, key)));
    return checkText(parts.filter(Boolean).join(": "));
  }),
});

export const ERRORS = Object.fromEntries(
  Object.entries(ERROR_PROTOTYPES).map(([name, prototype]) => [name, errorConstructor(name, prototype)]),
);
