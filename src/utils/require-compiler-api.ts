import ts from "typescript";
import { SetupError } from "./setup-error.js";

// TypeScript 7 exports only its version, so every module that reads the compiler API fails as it loads.
// An entry point imports this one before them.
if (!("createProgram" in ts)) {
  const { version } = ts as { version: string };
  throw new SetupError(
    `eslint-plugin-comparison needs the compiler API of TypeScript 5 or 6, which TypeScript ${version} does not have, ` +
      "so install both side by side: " +
      "npm i -D typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@^7",
  );
}
