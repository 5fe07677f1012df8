// Picks the cheapest presenter that the evidence shows to be harmless.

import type { X11PresenterName } from '../../../common/presenter-names.ts';
import type { PresenterOptions } from '../../contracts/presenter.ts';
import type { Trust } from '../evidence/compositor-trust.ts';
import { SURFACE_KINDS } from './surface-kinds.ts';

interface Circumstances {
  readonly insideWindow: boolean;
  /** X has no screen of its own, so nothing shows what becomes of a window or a click. */
  readonly isRootless: boolean;
  /** The compositor lets every click through a window that asks for it. */
  readonly passesClicks: boolean;
  /** It gives a window just the clicks that fall within its input shape, as X does. */
  readonly heedsInputShapes: boolean;
  /** `null` while no compositor runs. */
  readonly trust: Trust | null;
  readonly hasAlphaVisual: boolean;
  readonly canBufferRoot: boolean;
  readonly hasBackdrop: boolean;
  readonly rootHasInk: boolean;
  /** Each would take the other's toons on the root for a drawing, and try to keep it. */
  readonly hasSibling: boolean;
}

export interface PresenterChoice {
  readonly name: X11PresenterName;
  readonly reason: string;
  /** The harm that a presenter may do which the user has insisted on. */
  readonly danger?: string;
  /** Its windows must ask the compositor to let clicks through. */
  readonly isClickThrough?: boolean;
}

const UNDER_A_COMPOSITOR: Readonly<Record<Trust, PresenterChoice>> = {
  untried: { name: 'overlay', reason: 'a compositor runs, if it passes a test' },
  blends: { name: 'overlay', reason: 'a compositor runs, and a clear window changes nothing' },
  keepsToShapes: { name: 'shaped', reason: 'this compositor changes what a clear window covers' },
  spills: { name: 'toon-overlays', reason: 'this compositor draws around our windows' },
  unseen: { name: 'toon-overlays', reason: 'what this compositor draws cannot be checked' },
};

export function choosePresenter(
  { name: asked, drawsOverWindows, doubleBuffer, takesClicks }: PresenterOptions,
  now: Circumstances,
): PresenterChoice {
  if (now.insideWindow) return { name: 'shaped', reason: '--id puts the toons inside a window' };
  const needsAlpha = asked !== null && SURFACE_KINDS[asked].needsAlpha;
  const isClickThrough = now.isRootless && now.passesClicks && now.hasAlphaVisual && !takesClicks;
  if (isClickThrough && (asked === null || SURFACE_KINDS[asked].needsBlending)) {
    return { name: 'overlay', reason: 'the compositor lets clicks through it', isClickThrough };
  }
  if (asked !== null && (!needsAlpha || now.hasAlphaVisual)) {
    return { name: asked, reason: '--presenter asks for it', danger: dangerOf(asked, now) };
  }
  if (now.isRootless && now.heedsInputShapes && now.hasAlphaVisual) {
    return {
      name: 'overlay',
      reason: 'these versions of GNOME and Xwayland let clicks through it',
    };
  }
  if (now.isRootless) {
    return { name: 'toon-overlays', reason: 'on Xwayland one large window may catch every click' };
  }
  if (now.trust !== null) {
    if (!now.hasAlphaVisual) return { name: 'shaped', reason: 'the display has no alpha visual' };
    return UNDER_A_COMPOSITOR[now.trust];
  }
  if (now.hasBackdrop) {
    return { name: 'shaped', reason: 'no compositor runs, and windows cover the root window' };
  }
  if (now.hasSibling) return { name: 'shaped', reason: 'other toons run on this screen' };
  if (now.rootHasInk) {
    return { name: 'shaped', reason: 'another program draws on the root window' };
  }
  if (drawsOverWindows) {
    return { name: 'shaped', reason: 'no compositor runs, and --grab carries toons over windows' };
  }
  if (doubleBuffer && !now.canBufferRoot) {
    return { name: 'shaped', reason: 'the display lacks the Composite extension' };
  }
  return { name: 'root', reason: 'no compositor runs, and the root window shows' };
}

function dangerOf(
  name: X11PresenterName,
  { isRootless, heedsInputShapes, trust }: Circumstances,
): string | undefined {
  const { coversMonitor, needsBlending } = SURFACE_KINDS[name];
  if (isRootless && !heedsInputShapes && coversMonitor) {
    return `on Xwayland --presenter ${name} may catch every click`;
  }
  const isBlack = needsBlending && !isRootless && trust === null;
  return isBlack ? 'with no compositor the overlay is black' : undefined;
}
