/** The methods by which the DOM, Node.js, RxJS and their kin let code listen to an object. */
export const LISTENING_METHODS: readonly string[] = ["addEventListener", "addListener", "off", "subscribe"];

/** The methods that end an object's life. */
export const DISPOSING_METHODS: readonly string[] = ["dispose", "destroy"];

/** wasm-bindgen gives this method to every object, also to those that are plain values. */
export const FREEING_METHOD = "free";
