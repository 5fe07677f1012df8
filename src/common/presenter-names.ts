/** The ways to draw that the user can ask for. */
export const PRESENTER_NAMES = [
  'overlay',
  'root',
  'shaped',
  'toon-overlays',
  'layer-shell',
] as const;
export type PresenterName = (typeof PRESENTER_NAMES)[number];
export type X11PresenterName = Exclude<PresenterName, 'layer-shell'>;
