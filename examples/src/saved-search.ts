export interface Search {
  readonly city: string;
  readonly amenities: ReadonlySet<string>;
}

export function hasUnsavedChanges(draft: Search, saved: Search): boolean {
  return JSON.stringify(draft) !== JSON.stringify(saved);
}
