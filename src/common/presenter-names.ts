const X11_PRESENTERS = ['overlay', 'root', 'shaped', 'toon-overlays'] as const;
/** The ways to draw that the user can ask for. */
export const PRESENTER_NAMES = [...X11_PRESENTERS, 'layer-shell'] as const;
export type PresenterName = (typeof PRESENTER_NAMES)[number];
export type X11PresenterName = (typeof X11_PRESENTERS)[number];

/** Whether it draws through an X server, which on Wayland is Xwayland. */
export const drawsThroughX11 = (name: PresenterName | null): name is X11PresenterName =>
  X11_PRESENTERS.some((each) => each === name);
