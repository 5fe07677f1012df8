// "Start at login". The autostart entry is the truth, whoever changes it.

import { watchFiles } from '../../assets/watch-files.ts';
import { describeError } from '../../common/system-error.ts';
import { UserError } from '../../common/user-error.ts';
import type { Widget } from '../../platform/gtk/widget.ts';
import { setStartsAtLogin, startsAtLogin } from '../launcher/autostart.ts';
import { autostartPath } from '../launcher/places.ts';
import type { Bar } from './bar.ts';

export function connectLoginSwitch(toggle: Widget, refusal: Bar): void {
  let path: string;
  try {
    path = autostartPath();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    toggle.set('sensitive', false);
    return toggle.set('tooltip-text', error.message);
  }

  const show = (): void => toggle.set('active', startsAtLogin(path));
  show();
  watchFiles([path], show);
  toggle.on('notify::active', () => {
    const isWanted = toggle.isSet('active');
    if (isWanted === startsAtLogin(path)) return;
    try {
      setStartsAtLogin(path, isWanted);
      refusal.hide();
    } catch (error) {
      refusal.tell(`cannot change ${path}: ${describeError(error)}`);
      setImmediate(show);
    }
  });
}
