// A program that ends only if promises go on after each kind of callback that koffi makes.

import { spawnSync } from 'node:child_process';
import { openSync, writeSync } from 'node:fs';
import { watchDescriptor } from '../../src/platform/os/descriptor-watch.ts';
import { openTimer } from '../../src/platform/os/timer.ts';

/** Settles on the third tick, which then does `next` to the timer. */
function thirdTick(next) {
  return new Promise((resolve) => {
    let ticks = 0;
    const timer = openTimer(() => {
      if (++ticks !== 3) return;
      next(timer);
      resolve(timer);
    });
    timer.setPeriod(5);
  });
}

async function main() {
  // Keeps the loop alive and silent, as the control socket does.
  spawnSync('mkfifo', ['silent', 'readable']);
  watchDescriptor(openSync('silent', 'r+'), () => {});

  await thirdTick((timer) => timer.close());
  await thirdTick((timer) => timer.setPeriod(0));
  (await thirdTick(() => {})).close();

  const readable = openSync('readable', 'r+');
  writeSync(readable, 'x');
  await new Promise((resolve) => watchDescriptor(readable, resolve));
  process.exit(0);
}

void main();
