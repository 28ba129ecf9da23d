import path from "node:path";
import ts from "typescript";
import { getOrCreate } from "../../utils/caches.js";
import { isTooDeep, LARGEST_FILE_BYTES, TOO_DEEP, TOO_LARGE } from "../../utils/limits.js";
import type { Batch } from "../discovery/batches.js";
import { isBundle, isComponent, isDeclarationFile, sizeOf } from "../file-kinds.js";
import { resolvingComponents } from "./component-imports.js";
import { scriptOf } from "./components.js";

interface LoadedProgram {
  readonly program: ts.Program;
  /** The files that pass a limit, each with the way in which it does. */
  readonly refusals: ReadonlyMap<string, string>;
  /** The components with a script in another language. */
  readonly unreadable: ReadonlySet<string>;
}

type ParseOptions = ts.ScriptTarget | ts.CreateSourceFileOptions;

const NODE_TYPES = "/node_modules/@types/node/";
const PARSE_NONE: ts.JSDocParsingMode = 1;

/** TypeScript's own library is the same for every project, and parsing it is most of the cost of a small one. */
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

export function loadProgram({ files, rootNames, options: given, references }: Batch): LoadedProgram {
  const hasComponents = rootNames.some(isComponent);
  const options = hasComponents ? { ...given, allowNonTsExtensions: true } : given;
  const host = ts.createCompilerHost(options);
  const libraryFolder = path.dirname(host.getDefaultLibFileName(options));
  const refusals = new Map<string, string>();
  const unreadable = new Set<string>();

  function parse(name: string, how: ParseOptions): ts.SourceFile | undefined {
    const text = host.readFile(name);
    if (text === undefined) return undefined;
    if (!isComponent(name)) return ts.createSourceFile(name, text, how);
    const script = scriptOf(name, text);
    if (script.kind !== ts.ScriptKind.Unknown) return ts.createSourceFile(name, script.text, how, false, script.kind);
    unreadable.add(path.resolve(name));
    return emptyFile(name, how);
  }

  /** One file that is too deep would overflow the stack as the program is bound, so an empty one takes its place. */
  function parseWithinLimits(name: string, how: ParseOptions): ts.SourceFile | undefined {
    try {
      const file = parse(name, how);
      if (!file || file.isDeclarationFile || !isTooDeep(file)) return file;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    refusals.set(path.resolve(name), TOO_DEEP);
    return emptyFile(name, how);
  }

  host.getSourceFile = (name, how) =>
    path.dirname(name) === libraryFolder
      ? getOrCreate(libraryFiles, name, () => parse(name, withoutComments(how)))
      : parseWithinLimits(name, name.includes(NODE_TYPES) ? withoutComments(how) : how);
  // As in an editor, a referenced project is read from its sources and need not have been built.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
  if (hasComponents) Object.assign(host, resolvingComponents(host, options));

  // A large file or a bundle is still loaded for its types if another file imports it.
  const checked = new Set(files);
  for (const name of rootNames) {
    if (!isDeclarationFile(name) && sizeOf(name) > LARGEST_FILE_BYTES) refusals.set(name, TOO_LARGE);
  }
  const roots = rootNames.filter((name) => !refusals.has(name) && (checked.has(name) || !isBundle(name)));
  const program = ts.createProgram({ rootNames: roots, options, projectReferences: references, host });
  return { program, refusals, unreadable };
}

/** No rule reads the doc comments of the platform, which are most of its text. TypeScript before 5.3 ignores the option. */
function withoutComments(how: ParseOptions): ts.CreateSourceFileOptions {
  return { ...(typeof how === "object" ? how : { languageVersion: how }), jsDocParsingMode: PARSE_NONE };
}

function emptyFile(name: string, how: ParseOptions): ts.SourceFile {
  return ts.createSourceFile(name, "", how, false, ts.ScriptKind.TS);
}
