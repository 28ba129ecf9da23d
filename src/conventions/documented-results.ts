import ts from "typescript";
import { recognising } from "./convention.js";

const SAYS_RECEIVER =
  /^\W*(returns )?((a |the )?reference to )?(this|self|itself|the same (instance|object))\b(?!( \w+)?'s)|\b(for|allows?|enables?) (method |call )?chaining\b|\bchainable\b/i;
const DESCRIBES_RECEIVER = /(^|[.;] |and )returns `?(this|itself)`?(\.|$| (for|so|to) )/im;
const SAYS_OTHERWISE = /\b(undefined|null|nothing|void|if|otherwise|or)\b/i;
const SAYS_COPY = /\b(new|copy|clone|fresh)\b/;

const resultText = recognising({
  name: "documented-result",
  reason: "The text of `@returns` says whether a method returns its receiver or something else.",
  examples: ["this path", "the builder, for chaining", "a child", "this lock, or nothing"],
  read(phrase, text) {
    if (SAYS_OTHERWISE.test(phrase) || SAYS_COPY.test(phrase)) return "other";
    return SAYS_RECEIVER.test(text) ? "receiver" : /^(an?|another) /.test(phrase) && "other";
  },
});

const description = recognising({
  name: "documented-operation",
  reason: "A method's doc comment says whether it returns its receiver, works in place or makes a copy.",
  examples: ["Moves it. Returns `this` for chaining.", "Scales the vector in place.", "Makes a new vector."],
  read(phrase, text) {
    const says = {
      returnsReceiver: DESCRIBES_RECEIVER.test(text) && !SAYS_OTHERWISE.test(phrase),
      isInPlace: /\b(in ?place|mutates|modifies)\b/.test(phrase),
      copies: SAYS_COPY.test(phrase),
    };
    return Object.values(says).includes(true) && says;
  },
});

/** What a doc comment says in words that a method returns. */
export function documentedResultOf(signature: ts.SignatureDeclaration): "receiver" | "other" | undefined {
  if (ts.getJSDocTags(signature).some(({ tagName }) => tagName.text === "chainable")) return "receiver";
  const text = returnsTextOf(signature);
  return text ? resultText(text) : description(descriptionOf(signature))?.returnsReceiver ? "receiver" : undefined;
}

export function documentsCopy(signature: ts.SignatureDeclaration): boolean {
  return [descriptionOf(signature), returnsTextOf(signature)].some((text) => description(text)?.copies);
}

export function documentsChange(signature: ts.SignatureDeclaration): boolean {
  return description(descriptionOf(signature))?.isInPlace === true || documentedResultOf(signature) === "receiver";
}

/** The name that `@function`, `@method` or `@name` gives. Such a comment can stand alone, before another method. */
export function documentedNameOf(signature: ts.SignatureDeclaration): string | undefined {
  const tag = ts.getJSDocTags(signature).findLast(({ tagName }) => /^(function|method|name)$/.test(tagName.text));
  return /^(?:\S+[.#])?([\w$]+)/.exec(ts.getTextOfJSDocComment(tag?.comment) ?? "")?.[1];
}

function returnsTextOf(signature: ts.SignatureDeclaration): string | undefined {
  return ts.getTextOfJSDocComment(ts.getJSDocReturnTag(signature)?.comment);
}

function descriptionOf(signature: ts.SignatureDeclaration): string | undefined {
  return ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(signature).findLast(ts.isJSDoc)?.comment);
}
