// A program that ends only if promises go on after each kind of callback that koffi makes.

import { spawnSync } from 'node:child_process';
import { openSync, writeSync } from 'node:fs';
import { watchDescriptor } from '../../src/platform/descriptor-watch.ts';
import { openMetronome } from '../../src/platform/metronome.ts';

/** Settles on the third beat, which then does `next` to the metronome. */
function thirdBeat(next) {
  return new Promise((resolve) => {
    let beats = 0;
    const metronome = openMetronome(() => {
      if (++beats !== 3) return;
      next(metronome);
      resolve(metronome);
    });
    metronome.setPeriod(5);
  });
}

async function main() {
  // Keeps the loop alive and silent, as the control socket does.
  spawnSync('mkfifo', ['silent', 'readable']);
  watchDescriptor(openSync('silent', 'r+'), () => {});

  await thirdBeat((metronome) => metronome.close());
  await thirdBeat((metronome) => metronome.setPeriod(0));
  (await thirdBeat(() => {})).close();

  const readable = openSync('readable', 'r+');
  writeSync(readable, 'x');
  await new Promise((resolve) => watchDescriptor(readable, resolve));
  process.exit(0);
}

void main();
