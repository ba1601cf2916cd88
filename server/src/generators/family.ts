/** A whole number that the user chooses. */
interface Parameter {
  readonly prompt: string;
  readonly initial: number;
  readonly min: number;
  /** It may depend on the values chosen before it. */
  readonly max: number | ((earlier: readonly number[]) => number);
}

export interface Family {
  /** What `fvsg.newGraph` takes as its first argument. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
  /** The lines of a file. */
  lines(values: readonly number[]): string[];
}

export function maxOf({ max }: Parameter, earlier: readonly number[]): number {
  return typeof max === 'number' ? max : max(earlier);
}

/** What is wrong with `typed` as the value that follows `earlier`, if anything. */
export function checkValue(
  parameter: Parameter,
  earlier: readonly number[],
  typed: string,
): string | undefined {
  const [min, max] = [parameter.min, maxOf(parameter, earlier)];
  const fits = /^\s*\d+\s*$/.test(typed) && Number(typed) >= min && Number(typed) <= max;
  return fits ? undefined : `Type a whole number from ${min} to ${max}.`;
}

export function generate(family: Family, values: readonly number[]): string {
  family.parameters.forEach((parameter, i) => {
    const complaint = checkValue(parameter, values.slice(0, i), String(values[i]));
    if (complaint) throw new RangeError(`${parameter.prompt}: ${complaint}`);
  });
  return `${family.lines(values).join('\n')}\n`;
}

/** 1 to `count`. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i + 1);
}
