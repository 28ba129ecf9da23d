import type ts from "typescript";
import { cached, getOrCreate } from "./caches.js";
import { groupBy } from "./lists.js";
import { sourceFilesOf, type Project } from "./project.js";

const FILES_PER_SHELF = 64;

/** The index of a few neighbouring files. */
interface Shelf<Item> {
  readonly files: readonly ts.SourceFile[];
  readonly byName: ReadonlyMap<string, readonly Item[]>;
}

/**
 * Looks up by name what syntax alone shows in the project's files, in the order of the files.
 * The index is kept in parts, so that an edit rebuilds only the part that holds its file.
 */
export function projectIndex<Item>(
  itemsIn: (file: ts.SourceFile) => readonly Item[],
  nameOf: (item: Item) => string | undefined,
): (project: Project, name: string) => readonly Item[] {
  const byFirstFile = new WeakMap<ts.SourceFile, Shelf<Item>>();

  function shelfOf(files: readonly ts.SourceFile[]): Shelf<Item> {
    const first = files[0] as ts.SourceFile;
    const known = byFirstFile.get(first);
    if (known?.files.length === files.length && known.files.every((file, index) => file === files[index])) return known;
    const shelf = { files, byName: groupBy(files.flatMap(itemsIn), nameOf) };
    byFirstFile.set(first, shelf);
    return shelf;
  }

  const lookUpIn = cached((project: Project) => {
    const shelves = inPartsOf(FILES_PER_SHELF, sourceFilesOf(project)).map(shelfOf);
    const found = new Map<string, readonly Item[]>();
    const gather = (name: string): readonly Item[] => {
      let items: readonly Item[] = [];
      for (const { byName } of shelves) {
        const more = byName.get(name);
        if (more) items = items.concat(more);
      }
      return items;
    };
    return (name: string) => getOrCreate(found, name, gather);
  });
  return (project, name) => lookUpIn(project)(name);
}

function inPartsOf<Item>(size: number, items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, part) =>
    items.slice(part * size, (part + 1) * size),
  );
}
