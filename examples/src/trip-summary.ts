import { useEffect, useState } from "react";

/** The lines of a trip's summary. Most trips have no extras. */
export function useTripSummary(destination: string, extras: string[] = []): string[] {
  const [lines, setLines] = useState<string[]>([]);
  useEffect(() => setLines([destination, ...extras]), [destination, extras]);
  return lines;
}
