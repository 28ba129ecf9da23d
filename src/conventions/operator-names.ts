import { wordsOf } from "../utils/text.js";
import { recognising, type Phrase } from "./convention.js";

const BASIC = "add|sub|subtract|mul|mult|multiply|div|divide|scale";
const INFIX = "plus|minus|times";
const LOGICAL = "and|or|xor|shl|shr|union|intersect";
const ARITHMETIC = `${BASIC}|${INFIX}|${LOGICAL}|increment|decrement|mod|rem|pow|neg|negate|premultiply|translate|rotate|normalize|normalise|invert|transpose|conjugate|lerp|cross|clamp|floor|ceil|round|abs`;
const OPERATION = `${ARITHMETIC}|not|shift|merge|concat|append|sort|reverse|transform|map|filter|push|extend|insert|apply|shuffle|trim|project|reflect`;

const ARITHMETIC_NAME = new RegExp(
  `^(${ARITHMETIC})( (by|with|scalars?|scaled|vec|vectors?|matrix|matrices|[xyz]+|\\d))*$`,
);
const BASIC_NAME = new RegExp(`^(${BASIC})$`);
const OPERATION_NAME = new RegExp(`^(${OPERATION})\\b`);

/** In each, the first group is the operation without the mark. */
const IN_PLACE_NAMES = [
  /^i ?((?:add|sub|mul|div|mod|pow|neg|abs|and|or|xor|shl|shr)n?)$/,
  new RegExp(`^((?:${OPERATION})(?: \\w+)*?) (?:in ?place|mut)(?: \\w+)*$`),
  new RegExp(`^in ?place ((?:${OPERATION})(?: \\w+)*)$`),
  new RegExp(`^((?:${BASIC}|${INFIX}|mod|rem|pow|and|or|xor|shl|shr)(?: scalar)?) (?:assign|equals?|eq)$`),
  new RegExp(`^((?:${ARITHMETIC})(?: scalar)?) self$`),
];
const BINARY_OPERATION = new RegExp(`^(${BASIC}|mod|and|or|xor|shl|shr)$`);

export const inPlaceName = recognising({
  name: "in-place-name",
  reason:
    "An operation with `i`, `InPlace`, `Assign`, `Mut` or `Self` in its name changes its receiver and returns it.",
  examples: ["iadd", "__imul__", "addInPlace", "mulAssign", "addSelf"],
  read(phrase) {
    const operation = IN_PLACE_NAMES.map((pattern) => pattern.exec(phrase)?.[1]).find(Boolean);
    // Without an operand, `iadd` is an instruction of a machine and `addSelf` joins a list.
    return operation !== undefined && { operation, needsOperand: BINARY_OPERATION.test(operation) };
  },
});

export const arithmeticName = recognising({
  name: "arithmetic-name",
  reason: "A method with the name of an operation on numbers, bits or sets is an operator.",
  examples: ["add", "multiplyScalar", "rotateX", "normalize", "unionWith"],
  read: (phrase) =>
    ARITHMETIC_NAME.test(phrase) && {
      /** A class does the four operations either all in place or all on copies. */
      isBasic: BASIC_NAME.test(phrase),
      /** Containers have a method of that name too. */
      isAmbiguous: phrase === "add",
    },
});

export const cloneName = recognising({
  name: "clone-name",
  reason: "`clone` returns a copy of its receiver.",
  examples: ["clone", "deepClone"],
  read: (phrase) => /^((deep|shallow) )?clone$/.test(phrase),
});

export const internalName = recognising({
  name: "internal-method",
  reason: "A method whose name starts with one underscore has no callers outside the project.",
  examples: ["_draw"],
  read: (_, name) => /^_(?!_)/.test(name),
});

/** The operations that a name can be the copying form of. */
const copiedOperations = recognising({
  name: "copying-name",
  reason: "Beside a method that is named with a verb, one named with its participle returns a changed copy.",
  examples: ["normalized", "dividedBy", "toSorted", "flipped", "normalizeToNew"],
  read(phrase): Phrase[] | false {
    const marked = /^(.+) (?:to new|copy|cloned|immutable)$/.exec(phrase)?.[1];
    const [, stem, rest = ""] = /^(?:to )?(\w{2,})ed( .*)?$/.exec(phrase) ?? [];
    const verbs = stem ? [`${stem}e`, stem, stem.replace(/(.)\1$/, "$1"), stem.replace(/i$/, "y")] : [];
    return marked ? [marked] : verbs.length > 0 && [...new Set(verbs)].map((verb) => verb + rest);
  },
});

/** Two names for one operation: on a copy, and in place. */
interface TwinNames {
  readonly copying: string;
  readonly inPlace: string;
  /** False where the verb is no known operation, so that the pair may be a command and a state: `select` and `selected`. */
  readonly isOperation: boolean;
}

export function twinsAmong(names: readonly string[]): TwinNames[] {
  if (!names.some((name) => inPlaceName(name) ?? copiedOperations(name))) return [];
  const byPhrase = new Map(names.map((name) => [wordsOf(name).join(" "), name]));
  return names.flatMap((name): TwinNames | TwinNames[] => {
    const copying = byPhrase.get(inPlaceName(name)?.operation ?? "?");
    if (copying) return { copying, inPlace: name, isOperation: true };
    return (copiedOperations(name) ?? []).flatMap((verb) => {
      const inPlace = byPhrase.get(verb);
      return inPlace ? { copying: name, inPlace, isOperation: OPERATION_NAME.test(verb) } : [];
    });
  });
}

const OPPOSITE_VERBS = [
  "add remove delete",
  "append prepend",
  "attach detach",
  "enable disable",
  "increment decrement",
  "include exclude",
  "on off",
  "show hide",
].map((verbs) => verbs.split(" "));

const pairingKey = recognising({
  name: "opposite-name",
  reason: "Methods with opposite verbs, or bulk methods whose names end alike, are meant to be used in the same way.",
  examples: ["addClass", "removeClass", "deleteEach", "show"],
  read(phrase) {
    const [verb = "", ...rest] = phrase.split(" ");
    if (/^\w+ (all|each|many)$/.test(phrase) && verb !== "for") return rest.join(" ");
    const family = OPPOSITE_VERBS.find((verbs) => verbs.includes(verb));
    return family && [family[0], ...rest].join(" ");
  },
});

export function areOppositeNames(a: string, b: string): boolean {
  return a !== b && pairingKey(a) !== undefined && pairingKey(a) === pairingKey(b);
}
