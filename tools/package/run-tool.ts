import { spawnSync } from 'node:child_process';
import { errorCode } from '../../src/common/system-error.ts';
import { UserError } from '../../src/common/user-error.ts';

/** Gives its output, or throws its last complaint as a UserError. */
export function runTool(cwd: string, tool: string, ...args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(tool, args, { cwd, encoding: 'utf8' });
  if (errorCode(error) === 'ENOENT') {
    const mend = tool.startsWith('dpkg')
      ? 'the .deb needs Debian or Ubuntu, with dpkg-dev'
      : 'install it';
    throw new UserError(`${tool} is missing; ${mend}`);
  }
  if (status !== 0)
    throw new UserError(
      `${tool} failed: ${error?.message ?? stderr.trim().split('\n').slice(-3).join('; ')}`,
    );
  return stdout.trim();
}
