import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { IS_DEBIAN_12 } from './test/support/debian.ts';

/** These need desktops that Debian 12 lacks. */
const DEBIAN_13_TESTS = 'test/e2e/debian-13/**';
/** Each may hold a whole GNOME or Plasma desktop in memory. */
const MOST_WORKERS = 4;

export default defineConfig({
  test: {
    // Each end-to-end file has desktops of its own, and spends about half of its time waiting on them.
    maxWorkers: Math.min(MOST_WORKERS, availableParallelism() + 1),
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          testTimeout: 60_000,
          // `npm run test:quick` leaves these out.
          tags: [
            { name: 'packages', description: 'Needs a program or themes from test/packages.txt.' },
            { name: 'slow', description: 'Takes many seconds.' },
          ],
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          exclude: IS_DEBIAN_12 ? [DEBIAN_13_TESTS] : [],
          globalSetup: 'test/support/build.ts',
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
