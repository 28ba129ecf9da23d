import { recognising } from "./convention.js";

export const namesChangeTest = recognising({
  name: "change-test",
  reason: "A function of two like values that is named after a change or a match compares them field by field.",
  examples: ["hasChanged", "differsFrom", "compareStats", "legsMatch"],
  read: (phrase) => /\b(changed|differs|different|compare)\b|\bmatch(es)?$/.test(phrase),
});
