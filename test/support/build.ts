import { execFileSync } from 'node:child_process';
import { IS_DEBIAN_12 } from './debian.ts';

/** End-to-end tests run the built program, as users do. */
export default function build(): void {
  if (IS_DEBIAN_12) {
    console.log('On Debian 12, test/e2e/debian-13 is left out; tools/in-debian-13.sh can run it.');
  }
  execFileSync('npm', ['run', '--silent', 'build'], { stdio: 'inherit' });
}
