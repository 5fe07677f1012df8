// As much of KWin's scripting interface as we use. What some versions lack is optional.

export interface Signal<Arguments extends unknown[] = []> {
  connect(handler: (...values: Arguments) => void): void;
}

export interface QRect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface QTimer {
  singleShot: boolean;
  readonly active: boolean;
  readonly timeout: Signal;
  start(milliseconds: number): void;
}

/** After any of these a window may need another description. */
export const WINDOW_SIGNALS = [
  'frameGeometryChanged',
  'stackingOrderChanged',
  'minimizedChanged',
  'hiddenChanged',
  'windowShown',
  'windowHidden',
  'opacityChanged',
  'fullScreenChanged',
  'maximizedChanged',
  'tileChanged',
  'activitiesChanged',
  'x11DesktopIdsChanged',
  'desktopsChanged',
  'outputChanged',
  'keepAboveChanged',
  'transientChanged',
] as const;

export const POPUP_KINDS = [
  'popupWindow',
  'popupMenu',
  'dropdownMenu',
  'comboBox',
  'tooltip',
  'notification',
  'criticalNotification',
  'onScreenDisplay',
  'appletPopup',
  'inputMethod',
] as const;

export interface KWinWindow
  extends
    Partial<Record<(typeof WINDOW_SIGNALS)[number], Signal>>,
    Partial<Record<(typeof POPUP_KINDS)[number], boolean>> {
  /** A QUuid. */
  readonly internalId: { toString(): string };
  /** These two are byte arrays before 5.27. */
  readonly resourceName: { toString(): string };
  readonly resourceClass: { toString(): string };
  readonly frameGeometry: QRect;
  readonly stackingOrder: number;
  /** Empty for all of them. */
  readonly activities: ArrayLike<string>;
  readonly opacity: number;
  readonly managed: boolean;
  readonly deleted: boolean;
  readonly minimized: boolean;
  readonly fullScreen: boolean;
  readonly desktopWindow: boolean;
  readonly dock: boolean;
  readonly dndIcon: boolean;
  readonly outline: boolean;
  readonly keepAbove: boolean;
  readonly transient: boolean;
  readonly skipTaskbar: boolean;
  readonly skipPager: boolean;
  readonly moveableAcrossScreens: boolean;
  /** It has drawn something. */
  readonly damaged?: Signal;
  readonly shadowChanged?: Signal;
  readonly layer?: number;
  readonly hidden?: boolean;
  readonly tile?: object | null;
  readonly maximizeMode?: number;
}

export interface Window5 extends KWinWindow {
  readonly x11DesktopIds: ArrayLike<number>;
}

export interface Window6 extends KWinWindow {
  readonly desktops: ArrayLike<VirtualDesktop>;
  readonly output: KWinOutput | null;
}

export interface VirtualDesktop {
  readonly id: string;
}

export interface KWinOutput {
  readonly name: string;
}

interface AnyWorkspace {
  readonly currentActivity: string;
  readonly currentActivityChanged: Signal;
  readonly currentDesktopChanged: Signal;
  readonly virtualScreenGeometryChanged: Signal;
}

export interface Workspace5 extends AnyWorkspace {
  readonly currentDesktop: number;
  readonly numScreens: number;
  readonly clientAdded: Signal<[Window5]>;
  readonly clientRemoved: Signal<[Window5]>;
  readonly numberScreensChanged: Signal;
  readonly screenResized: Signal;
  clientList(): ArrayLike<Window5>;
  clientArea(option: number, screen: number, desktop: number): QRect;
}

export interface Workspace6 extends AnyWorkspace {
  readonly currentDesktop: VirtualDesktop;
  readonly screens: ArrayLike<KWinOutput>;
  readonly windowAdded: Signal<[Window6]>;
  readonly windowRemoved: Signal<[Window6]>;
  readonly screensChanged: Signal;
  windowList(): ArrayLike<Window6>;
  clientArea(option: number, screen: KWinOutput, desktop: VirtualDesktop): QRect;
  /** Those that would take a click there, were nothing in front. A count of -1 gives all. */
  windowAt?(place: Pick<QRect, 'x' | 'y'>, count: number): ArrayLike<Window6>;
  /** Where each screen can show a desktop of its own. */
  currentDesktopForScreen?(screen: KWinOutput): VirtualDesktop | null;
}

export interface PointerWorkspace {
  readonly cursorPos?: Pick<QRect, 'x' | 'y'>;
  readonly cursorPosChanged?: Signal;
}

export interface AreaOptions {
  readonly ScreenArea: number;
  readonly MaximizeArea: number;
}

/** `onReply` is never called if the call fails. */
export type CallDBus = (
  destination: string,
  path: string,
  interfaceName: string,
  member: string,
  argument: string,
  onReply?: (value?: unknown) => void,
) => void;
