import { createHash } from 'node:crypto';
import { setFlagsFromString } from 'node:v8';
import { BYTECODE_FILE, compile, PROGRAM_FILE, stampOf } from '../../src/cli/bytecode.ts';

export function programWithBytecode(bundle: string): Record<string, string | Buffer> {
  const source = `// ${createHash('sha256').update(bundle).digest('hex')}\n${bundle}`;
  // V8 would leave each function until its first call. The flag must be back before it saves.
  setFlagsFromString('--no-lazy');
  const script = compile(source, PROGRAM_FILE);
  setFlagsFromString('--lazy');
  return {
    [PROGRAM_FILE]: source,
    [BYTECODE_FILE]: Buffer.concat([Buffer.from(stampOf(source)), script.createCachedData()]),
  };
}
