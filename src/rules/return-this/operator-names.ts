import { wordsOf } from "../../utils/text.js";

const BASIC = "add|plus|sub|subtract|minus|mul|mult|multiply|times|div|divide|scale";
const ARITHMETIC = `${BASIC}|increment|decrement|mod|rem|pow|neg|negate|premultiply|translate|rotate|normalize|normalise|invert|transpose|conjugate|lerp|cross|clamp|floor|ceil|round|abs`;
const OPERATION = `${ARITHMETIC}|and|or|xor|not|shl|shr|shift|union|intersect|merge|concat|append|sort|reverse|transform|map|filter|push|extend|insert|apply|shuffle|trim|project|reflect`;

const ARITHMETIC_NAME = new RegExp(`^(${ARITHMETIC})( (by|scalars?|scaled|vec|vectors?|matrix|matrices|[xyz]+|\\d))*$`);
const BASIC_NAME = new RegExp(`^(${BASIC})$`);
const IN_PLACE_NAME = new RegExp(
  [
    `^i ?(add|sub|mul|div|mod|pow|neg|abs|and|or|xor|shl|shr)n?$`,
    `^(${OPERATION})( \\w+)* (in ?place|mut)( \\w+)*$`,
    `^in ?place (${OPERATION})\\b`,
    `^(${BASIC}|mod|rem|pow|and|or|xor|shl|shr)( scalar)? (assign|equals?|eq)$`,
    `^(${ARITHMETIC})( scalar)? self$`,
  ].join("|"),
);

// These spare nearly all names the split into words.
const MAY_BE_ARITHMETIC = new RegExp(`^[\\W_]*(${ARITHMETIC})`, "i");
const MAY_BE_IN_PLACE = /^[\W_]*i|place|mut|assign|eq|self/i;

/** `iadd`, `addInPlace`, `mulAssign`, `addSelf`. */
export function isInPlaceName(name: string): boolean {
  return MAY_BE_IN_PLACE.test(name) && IN_PLACE_NAME.test(wordsOf(name).join(" "));
}

/** `add`, `multiplyScalar`, `rotateX`, but not `addListener`. */
export function isArithmeticName(name: string): boolean {
  return MAY_BE_ARITHMETIC.test(name) && ARITHMETIC_NAME.test(wordsOf(name).join(" "));
}

/** The four operations, which a class either does all in place or all on copies. */
export function isBasicArithmeticName(name: string): boolean {
  return BASIC_NAME.test(name);
}

/** A name under which a method looks something up or may decline, so that no result is an answer too. */
export function isQueryName(name: string): boolean {
  return /^(get|find|try|maybe|match|lookup|search|resolve|pick|hit|closest|as|is|has|can)$/.test(
    wordsOf(name)[0] ?? "",
  );
}
