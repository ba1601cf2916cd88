/** A test for the names that hold what was typed, in any letter case. */
export function matcherOf(typed: string): (name: string) => boolean {
  const part = typed.normalize().toLowerCase();
  return (name) => name.toLowerCase().includes(part);
}

/** The vertex of this name, else the first that matches, else −1. */
export function findVertex(names: readonly string[], typed: string): number {
  const exact = names.indexOf(typed.normalize());
  return exact >= 0 ? exact : names.findIndex(matcherOf(typed));
}
