import type { PresenterName, Settings } from '../../../settings/settings.ts';

export interface Circumstances {
  readonly insideWindow: boolean;
  readonly isXwayland: boolean;
  readonly passesClicksThrough: boolean;
  readonly hasCompositor: boolean;
  readonly hasAlphaVisual: boolean;
  readonly canBufferRoot: boolean;
  readonly hasBackdrop: boolean;
}

export interface PresenterChoice {
  readonly name: PresenterName;
  readonly reason: string;
}

export function needsCompositor(name: PresenterName): boolean {
  return name === 'overlay' || name === 'toon-overlays';
}

export function choosePresenter(
  { presenter, grab, doublebuffer }: Pick<Settings, 'presenter' | 'grab' | 'doublebuffer'>,
  now: Circumstances,
): PresenterChoice {
  if (now.insideWindow) return { name: 'shaped', reason: '--id puts the toons inside a window' };
  if (presenter !== null && (!needsCompositor(presenter) || now.hasAlphaVisual)) {
    return { name: presenter, reason: '--presenter asks for it' };
  }
  if (now.isXwayland || now.hasCompositor) {
    if (!now.hasAlphaVisual) return { name: 'shaped', reason: 'the display has no alpha visual' };
    if (!now.passesClicksThrough) {
      return {
        name: 'toon-overlays',
        reason: 'on this Xwayland one overlay would catch every click',
      };
    }
    return { name: 'overlay', reason: now.isXwayland ? 'this is Xwayland' : 'a compositor runs' };
  }
  if (now.hasBackdrop) {
    return { name: 'shaped', reason: 'no compositor runs, and windows cover the root window' };
  }
  if (grab) {
    return { name: 'shaped', reason: 'no compositor runs, and --grab carries toons over windows' };
  }
  if (doublebuffer && !now.canBufferRoot) {
    return { name: 'shaped', reason: 'the display lacks the Composite extension' };
  }
  return { name: 'root', reason: 'no compositor runs, and the root window shows' };
}
