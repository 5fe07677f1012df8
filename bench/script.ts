import { parseArgs } from 'node:util';
import { watchStandardOutput } from '../src/cli/failure.ts';

/** Runs a script that takes `--name NUMBER` options and some known words. A failure is one line. */
export async function runScript<Name extends string>(
  defaults: Record<Name, number>,
  knownWords: readonly string[],
  main: (numbers: Record<Name, number>, words: string[]) => Promise<void>,
): Promise<void> {
  watchStandardOutput();
  const names = Object.keys(defaults) as Name[];
  const usage = [...names.map((name) => `--${name} NUMBER`), ...knownWords].join(', ');
  try {
    const options = Object.fromEntries(names.map((name) => [name, { type: 'string' } as const]));
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const numbers = { ...defaults };
    for (const name of names) {
      numbers[name] = Number(values[name] ?? defaults[name]);
      if (!(numbers[name] >= 1)) throw new Error(`--${name} needs a number, 1 or more`);
    }
    const unknown = positionals.find((word) => !knownWords.includes(word));
    if (unknown !== undefined) throw new Error(`"${unknown}" is unknown; use ${usage}`);
    await main(numbers, positionals);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
