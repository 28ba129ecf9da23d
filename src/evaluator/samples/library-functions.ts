import ts from "typescript";
import { libraryFunctionOf } from "../../analysis/library-calls.js";
import { cached } from "../../utils/caches.js";
import { cachedFact } from "../../utils/project.js";
import { syntaxIndexOf } from "../../utils/syntax-index.js";
import { calleeName } from "../../utils/syntax.js";
import { DATE_FNS } from "../builtins/date-fns.js";
import type { LibraryModel, LibraryModels } from "../builtins/define.js";
import { LODASH } from "../builtins/lodash.js";
import { constantOf } from "../interpreter/literals.js";
import { DAYJS, LUXON, MOMENT } from "./instants.js";

const MODELS = new Map<string, LibraryModels>([
  ["lodash", LODASH],
  ["lodash-es", LODASH],
  ["date-fns", DATE_FNS],
  ["dayjs", DAYJS],
  ["moment", MOMENT],
  ["moment-timezone", { ...MOMENT, "moment-timezone": MOMENT.moment as LibraryModel }],
  ["luxon", LUXON],
]);

/** What a call of a well-known library does, whether or not its types are installed. */
export const modelOf = cachedFact((project, call: ts.CallExpression): LibraryModel | undefined => {
  const found = libraryFunctionOf(project, call.expression);
  const models = found && MODELS.get(found.package);
  const model = models && Object.hasOwn(models, found.name) ? models[found.name] : undefined;
  // A path that comes from elsewhere can name any field, which a made-up function stands for better than a made-up path.
  const hasOpenPath = model === LODASH.get && !(call.arguments[1] && constantOf(call.arguments[1]));
  return model && !hasOpenPath && !importsCurriedForms(call.getSourceFile()) ? model : undefined;
});

/** `lodash/fp` and `date-fns/fp` have the same names, and take their arguments in another order. */
const importsCurriedForms = cached((file: ts.SourceFile): boolean => {
  const imported = file.statements.filter(ts.isImportDeclaration).map(({ moduleSpecifier }) => moduleSpecifier);
  const required = syntaxIndexOf(file).calls.flatMap((call) => (calleeName(call) === "require" ? call.arguments : []));
  return [...imported, ...required].some((path) => ts.isStringLiteralLike(path) && path.text.split("/")[1] === "fp");
});
