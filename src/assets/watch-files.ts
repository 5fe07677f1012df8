// Tells when files change, however they are saved. While nothing happens, nothing runs.

import { statSync, watch, type FSWatcher } from 'node:fs';
import { say } from '../common/terminal.ts';
import { foldName } from './locate-file.ts';
import { planWatches } from './watch-plan.ts';

/** One save is several events, so wait for a lull; but not for ever under a steady writer. */
const LULL_MS = 30;
const LONGEST_WAIT_MS = 120;

/** Files are stamped by a clock that ticks at least this often. */
const FILE_CLOCK_LAG_MS = 10;

/** No file can be called this. */
const ANY_NAME = '\0';

/** A path to watch that stands for every entry of the folder. */
export const anyFileIn = (folder: string): string => `${folder}/${ANY_NAME}`;

let hasWarnedOfLimit = false;

/**
 * Calls `onChange` once for each burst of changes, until the returned function is called. To change
 * the paths, start the new watch before stopping the old: it then inherits the unread events.
 * `hasMissedChange` is asked once the watch stands.
 */
export function watchFiles(
  paths: readonly string[],
  onChange: () => void,
  hasMissedChange = (): boolean => false,
): () => void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | null = null;
  let deadline = 0;

  const notice = (): void => {
    if (!timer) {
      timer = setTimeout(settle, LULL_MS);
      deadline = Date.now() + LONGEST_WAIT_MS - LULL_MS;
    } else if (Date.now() < deadline) {
      timer.refresh();
    }
  };
  const replaceWatchers = (next: FSWatcher[]): void => {
    for (const watcher of watchers) watcher.close();
    watchers = next;
  };
  const arm = (): void =>
    replaceWatchers(
      [...planWatches(paths)].flatMap(
        ([folder, names]) => watchFolder(folder, names, notice) ?? [],
      ),
    );
  const settle = (): void => {
    timer = null;
    // Folders may be new. Watching them before the caller reads leaves no gap for a write.
    arm();
    onChange();
  };

  arm();
  if (hasMissedChange()) notice();
  return () => {
    if (timer) clearTimeout(timer);
    replaceWatchers([]);
  };
}

/** Whether one of the files may have changed since `time`, which is from `Date.now`. */
export function hasChangedSince(paths: readonly string[], time: number): boolean {
  return paths.some((path) => {
    try {
      return statSync(path).ctimeMs >= time - FILE_CLOCK_LAG_MS;
    } catch {
      return false;
    }
  });
}

/** As `watchFiles`, for any entry that comes to these folders or goes. They need not exist. */
export function watchFolders(folders: readonly string[], onChange: () => void): () => void {
  return watchFiles(folders.map(anyFileIn), onChange);
}

function watchFolder(
  folder: string,
  names: ReadonlySet<string>,
  notice: () => void,
): FSWatcher | null {
  try {
    // Node names an event of the folder itself after the path's last part, so make that ".".
    return watch(`${folder}/.`, { persistent: false }, (_event, name) => {
      if (name === null || name === '.' || names.has(ANY_NAME) || names.has(foldName(name)))
        notice();
    }).on('error', notice);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // It went away since the plan was made.
    if (code === 'ENOENT' || code === 'ENOTDIR') notice();
    if ((code === 'ENOSPC' || code === 'EMFILE') && !hasWarnedOfLimit) {
      hasWarnedOfLimit = true;
      const limit = code === 'ENOSPC' ? 'max_user_watches' : 'max_user_instances';
      say(`themes will not reload when saved: raise the sysctl fs.inotify.${limit}`);
    }
    return null;
  }
}
