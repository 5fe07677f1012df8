import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

export const PROGRAM_FILE = 'program.cjs';
export const BYTECODE_FILE = 'program.bytecode';

/** Both files start with this line, a hash of the program: V8 itself compares only the length. */
export const stampOf = (source: string): string => source.slice(0, source.indexOf('\n') + 1);

export function compile(source: string, filename: string, cachedData?: Buffer): Script {
  return new Script(`(function (require, __filename, __dirname) {${source}\n})`, {
    filename,
    cachedData,
  });
}

export function compileProgram(folder: string): Script {
  const [program, bytecode] = [join(folder, PROGRAM_FILE), join(folder, BYTECODE_FILE)];
  const source = readFileSync(program, 'utf8');
  const stamp = stampOf(source);
  const saved = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const matches = saved?.toString('latin1', 0, stamp.length) === stamp;
  return compile(source, program, matches ? saved.subarray(stamp.length) : undefined);
}
