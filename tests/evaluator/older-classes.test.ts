import { describe } from "vitest";
import { finds, JS, spares } from "./messages.js";

const SYMMETRY = "symmetric-equals";
const LOPSIDED = "function (other) { return this.low <= other.low; }";
const BUILD = "function (low) { this.low = low; }";

describe("a constructor on a namespace", () => {
  finds(
    "in nested literals",
    SYMMETRY,
    "new app.geo.Span(",
    `
    const app = { geo: {} };
    app.geo.Span = ${BUILD};
    app.geo.Span.prototype.equals = function (other) { return other instanceof app.geo.Span && this.low <= other.low; };`,
    JS,
  );
  finds(
    "that is never declared",
    SYMMETRY,
    "new geo.Span(",
    `
    goog.provide("geo.Span");
    geo.Span = ${BUILD};
    geo.Span.prototype.equals = function (other) { return other instanceof geo.Span && this.low <= other.low; };`,
    JS,
  );
  finds(
    "that a wrapper is given",
    SYMMETRY,
    "new geo.Span(",
    `
    (function (geo) {
      geo.Span = ${BUILD};
      geo.Span.prototype = { equals: function (other) { return other instanceof geo.Span && this.low <= other.low; } };
    })((window.geo = window.geo || {}));`,
    JS,
  );
  finds(
    "and in a variable at once",
    SYMMETRY,
    "new Span(",
    `
    var Span = (geo.Span = ${BUILD});
    geo.Span.prototype.equals = function (other) { return other instanceof Span && this.low <= other.low; };`,
    JS,
  );
  finds(
    "with its base and a helper in other scripts",
    SYMMETRY,
    "new geo.Span(",
    `
    geo.Span = function (low) { geo.Mark.call(this, low); };
    goog.inherits(geo.Span, geo.Mark);
    geo.Span.prototype.equals = function (other) { return geo.util.atMost(this.start(), other.start()); };`,
    {
      ...JS,
      files: {
        "mark.js": `geo.Mark = ${BUILD}; geo.Mark.prototype.start = function () { return this.low; };`,
        "util.js": "geo.util.atMost = function (a, b) { return a <= b; };",
      },
    },
  );
  spares(
    "is one class, however code reaches it",
    "reflexive-equals",
    `
    const app = { geo: {} };
    app.geo.Span = ${BUILD};
    const geo = app.geo;
    app.geo.Span.prototype.equals = function (other) { return other instanceof geo.Span && this.low === other.low; };`,
    JS,
  );
});

describe("a helper that links two constructors", () => {
  finds(
    "that is in view",
    SYMMETRY,
    "new Span(",
    `
    function derive(Base, Heir, members) { Heir.prototype = Object.create(Base.prototype, Object.getOwnPropertyDescriptors(members)); }
    function Span(low) { this._low = low; }
    derive(Object, Span, { get low() { return this._low; }, equals: ${LOPSIDED} });`,
    JS,
  );
  finds(
    "that is required inside a module wrapper",
    SYMMETRY,
    "new Span(",
    `
    define(function (require) {
      var inherit = require("core/inherit");
      function Span(low) { this.low = low; }
      return inherit(Object, Span, { equals: ${LOPSIDED} }, { ZERO: 0 });
    });`,
    JS,
  );
  finds(
    "whose result is exported",
    SYMMETRY,
    "new Span(",
    `
    import inherit from "not-installed";
    function Span(low) { this.low = low; }
    export default inherit(Object, Span, { equals: ${LOPSIDED} });`,
    JS,
  );
  finds(
    "sets the heir against its base",
    SYMMETRY,
    "new Dated(",
    `
    var link = require("not-installed");
    function Note(text) { this.text = text; }
    Note.prototype.equals = function (other) { return other instanceof Note && this.text === other.text; };
    function Dated(text, day) { Note.call(this, text); this.day = day; }
    link(Dated, Note);
    Dated.prototype.equals = function (other) { return other instanceof Dated && this.text === other.text && this.day === other.day; };`,
    JS,
  );
});

describe("a class factory", () => {
  finds(
    "without code",
    SYMMETRY,
    "new Span(",
    `
    var Span = Class.create({ initialize: ${BUILD}, equals: ${LOPSIDED} });`,
    JS,
  );
  finds(
    "with code, on a namespace",
    SYMMETRY,
    "new geo.Span(",
    `
    var geo = {};
    geo.Class = function (members) {
      var made = function () { this.initialize.apply(this, arguments); };
      made.prototype = members;
      return made;
    };
    geo.Span = geo.Class({ initialize: ${BUILD}, equals: function (other) { return other instanceof geo.Span && this.low <= other.low; } });`,
    JS,
  );
  finds(
    "that extends another of its classes",
    SYMMETRY,
    "new Span(",
    `
    var Mark = Base.extend({ constructor(low) { this.low = low; } });
    var Span = Mark.extend({ equals: ${LOPSIDED} });`,
    JS,
  );
  finds(
    "that is a function around a constructor",
    SYMMETRY,
    "new Span(",
    `
    define([], function () {
      var Span = ${BUILD};
      Span.LIMIT = 3;
      Span.prototype.equals = ${LOPSIDED};
      return Span;
    });`,
    JS,
  );
  finds(
    "that returns a class",
    SYMMETRY,
    "new (spanOf(…))(",
    `
    export const spanOf = (unit) => class { constructor(low) { this.low = low; } equals(other) { return this.low <= other.low; } };`,
    JS,
  );
});

describe("a function that is never called in its file", () => {
  finds(
    "is no constructor if it returns a literal",
    SYMMETRY,
    "a = span(",
    `export function span(low) { return { low, equals: ${LOPSIDED} }; }`,
    JS,
  );
});

describe("a mixin", () => {
  finds(
    "that is copied to a prototype",
    SYMMETRY,
    "new Span(",
    `
    const ranged = { equals: ${LOPSIDED} };
    export function Span(low) { this.low = low; }
    Object.assign(Span.prototype, ranged);`,
    JS,
  );
  finds(
    "that is another prototype, copied by a library",
    SYMMETRY,
    "new Span(",
    `
    function Ranged() { throw new Error("only for mixing in"); }
    Ranged.prototype.equals = ${LOPSIDED};
    function Span(low) { this.low = low; }
    _.extend(Span.prototype, Ranged.prototype);`,
    JS,
  );
  finds(
    "that is a function of a base",
    SYMMETRY,
    "new Span(",
    `
    class Mark { constructor(readonly low: number) {} }
    const Ranged = <Base extends new (...args: any[]) => Mark>(base: Base) =>
      class extends base { equals(other: Mark) { return this.low <= other.low; } };
    export class Span extends Ranged(Mark) {}`,
  );
});

describe("descriptors", () => {
  finds(
    "give getters",
    SYMMETRY,
    "new Span(",
    `
    function Span(low) { Object.defineProperty(this, "_low", { value: low }); }
    Object.defineProperties(Span.prototype, { low: { get: function () { return this._low; } } });
    Span.prototype.equals = ${LOPSIDED};`,
    JS,
  );
  finds(
    "give methods",
    SYMMETRY,
    "`Span.equals`",
    `
    function Span(low) { this.low = low; }
    Object.defineProperties(Span.prototype, { equals: { value: ${LOPSIDED} } });`,
    JS,
  );
  finds(
    "give one method",
    SYMMETRY,
    "`Span.equals`",
    `
    function Span(low) { this.low = low; }
    Object.defineProperty(Span.prototype, "equals", { writable: true, value: ${LOPSIDED} });`,
    JS,
  );
});

describe("a constructor", () => {
  finds(
    "that leaves out `super()`",
    SYMMETRY,
    "new Span(",
    `
    class Mark { constructor() { throw new Error("abstract"); } }
    export class Span extends Mark { constructor(low) { this.low = low; } equals(other) { return this.low <= other.low; } }`,
    JS,
  );
  finds(
    "that counts its arguments",
    SYMMETRY,
    "new Span(0, 1)",
    `
    function Span() { this.low = arguments.length === 2 ? arguments[0] : 1; }
    Span.prototype.equals = ${LOPSIDED};`,
    JS,
  );
  finds(
    "that lays its options over defaults",
    SYMMETRY,
    "new Span({ low: 0 })",
    `
    export class Span {
      constructor(options = {}) { this.options = { low: 0, ...options }; }
      equals(other) { return this.options.low <= other.options.low; }
    }`,
    JS,
  );
  finds(
    "that takes its options apart",
    SYMMETRY,
    "new Span({ low: 0 })",
    `
    export class Span { constructor({ low } = {}) { this.low = low; } equals(other) { return this.low <= other.low; } }`,
    JS,
  );
  finds(
    "that returns its argument",
    SYMMETRY,
    "new Code(",
    `
    function Code(text) {
      if (!(this instanceof Code)) return new Code(text);
      if (text instanceof Code) return text;
      if (typeof text !== "string" || text.length !== 4) throw new Error("four letters");
      this.text = text;
    }
    Code.prototype.equals = function (other) { return this.text <= other.text; };`,
    JS,
  );
  finds(
    "in lower case",
    SYMMETRY,
    "new span(",
    `export function span(low) { this.low = low; this.equals = ${LOPSIDED}; }`,
    JS,
  );
  finds(
    "whose equality reads a field that it never sets",
    "reflexive-equals",
    "new Label(",
    `
    function Label(options) { this.font = options.font; }
    Label.prototype.equals = function (other) { return this.font === other.family; };`,
    JS,
  );
});
