import type { Choice } from "../samples/choice.js";
import { recipeKey, type Option, type Recipe } from "../samples/address.js";
import { unbuiltIn } from "./runner.js";
import type { Call } from "./probe.js";
import { alternativesOf, varied, type Sample } from "./sample.js";

/** A sample, and the call on it that failed because some part of it could not be built. */
export interface Attempt {
  readonly sample: Sample;
  readonly failure: Call | undefined;
}

const SUSPECTS = 3;

/**
 * Looks for the nearest sample that the constructors accept. It changes what they read last before they refused,
 * and follows first any change that gets them further.
 */
export function findAcceptedSample(
  start: Attempt,
  attempt: (recipe: Recipe) => Attempt | undefined,
): Sample | undefined {
  const tried = new Set<string>();
  const pending = changesFor(start);
  for (let next = pending.shift(); next; next = pending.shift()) {
    const key = recipeKey(next.recipe);
    if (tried.has(key)) continue;
    tried.add(key);
    const result = attempt(next.recipe);
    if (!result) return undefined;
    if (!result.failure) return result.sample;
    if (progressOf(result) > next.progress) pending.unshift(...changesFor(result));
  }
  return undefined;
}

function progressOf({ failure }: Attempt): number {
  return unbuiltIn(failure?.trace).reduce(
    (total, { making }) => total + (making?.reads.length ?? 0),
    failure?.trace.reads.length ?? 0,
  );
}

function changesFor(attempt: Attempt): { recipe: Recipe; progress: number }[] {
  const { recipe } = attempt.sample;
  const unbuilt = unbuiltIn(attempt.failure?.trace).reverse();
  const lastRead = ((unbuilt[0]?.making?.reads ?? []) as Choice[]).slice(-SUSPECTS).reverse();
  const suspects = [...lastRead, ...unbuilt].filter(({ address }) => !address.isContext);
  const progress = progressOf(attempt);
  return suspects.flatMap((choice) => {
    // What the recipe asks for stays.
    if (recipe.has(choice.address.path)) return [];
    const isFirstOfFormat = ({ format, id }: Option): boolean => !format || id === JSON.stringify(format[0]);
    return alternativesOf(recipe, choice, choice.options)
      .filter(isFirstOfFormat)
      .map((option) => ({
        recipe: varied(recipe, choice, option),
        progress,
      }));
  });
}
