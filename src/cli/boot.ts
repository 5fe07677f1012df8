// The `xpenguins` executable. It runs the program with the bytecode that the build saved, which
// spares a quarter of the start-up. Another version of Node rejects that, and compiles as usual.

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileProgram, PROGRAM_FILE } from './bytecode.ts';

const folder = import.meta.dirname;
const file = join(folder, PROGRAM_FILE);
compileProgram(folder).runInThisContext()(createRequire(file), file, folder);
