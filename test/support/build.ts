import { execFileSync } from 'node:child_process';

/** End-to-end tests run the built program, as users do. */
export default function build(): void {
  execFileSync('npm', ['run', '--silent', 'build'], { stdio: 'inherit' });
}
