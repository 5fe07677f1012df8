// Every bundled theme is a valid classic theme: Debian's XPenguins, 2.2 or 3.2.3, runs it without complaint.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { until } from '../support/processes.ts';
import { Session } from '../support/session.ts';

const CLASSIC = '/usr/bin/xpenguins';
/** The menu of 3.2.3 would pass for toons, and it complains if it has no settings to read. */
const PLAIN = IS_DEBIAN_12 ? [] : ['--defaults', '--nomenu'];
/** What 3.2.3 says with any theme. */
const CHATTER = /^(Cannot create a transparent|Using |Drawing in window|Thank you).*/gm;

let session: Session;
beforeEach(async () => {
  session = await Session.withXvfb('400x300');
});
afterEach(() => session.close());

const coloursOnScreen = () =>
  Number(session.run('import', '-window', 'root', '-format', '%k', 'info:'));

test.each(readdirSync(join(packageRoot(), 'themes')))(
  "Debian's XPenguins runs %s",
  async (name) => {
    const options = [...PLAIN, '-c', packageRoot(), '-t', name];
    expect(session.run(CLASSIC, ...options, '-i')).toContain(join(packageRoot(), 'themes', name));
    expect(coloursOnScreen()).toBeLessThan(3);

    // Without -q, which would silence its warnings too.
    const classic = session.start(CLASSIC, [...options, '-m', '10']);
    await until('toons on screen', () => coloursOnScreen() > 20);
    classic.child.kill('SIGINT');

    expect(await classic.exited).toBe(0);
    expect((classic.stdout() + classic.stderr()).replaceAll(CHATTER, '').trim()).toMatch(
      /^Interrupt received: Exiting\.*\s*(Done\.)?\s*$/,
    );
  },
);
