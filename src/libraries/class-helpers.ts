// The names under which libraries offer classes and mixins to code that has no `class`.

/** They link two constructors and add nothing else that code reads: in Node, Closure, OpenLayers, PhET and tslib. */
export const INHERITING_FUNCTIONS: ReadonlySet<string> = new Set(["inherits", "inherit", "__extends"]);

/** They copy the members of their other arguments to the first: in the language, lodash, Underscore, jQuery and MobX. */
export const COPYING_FUNCTIONS: ReadonlySet<string> = new Set([
  "assign",
  "assignIn",
  "extend",
  "extendObservable",
  "merge",
  "mixin",
]);

/** The member that a class factory calls for `new`: in Dojo and Ext, Backbone and Leaflet, Resig's `Class`, and Cocos. */
export const INITIALIZERS: readonly string[] = ["constructor", "initialize", "init", "ctor"];

/** The functions of `Object` that take property descriptors, with the position of those among the arguments. */
export const DESCRIPTOR_POSITIONS: ReadonlyMap<string, number> = new Map([
  ["create", 1],
  ["defineProperties", 1],
  ["defineProperty", 2],
]);

/** They give a prototype to an object. */
export const PROTOTYPE_SETTERS: ReadonlySet<string> = new Set(["create", "setPrototypeOf"]);
