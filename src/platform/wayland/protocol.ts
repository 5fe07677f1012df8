// The interfaces that we use. Messages are in the order of their opcodes, with libwayland's
// signatures: int, uint, fixed, string, object, new id, file handle, and ? for what may be null.
// Requests past the last that we send are left out; every event of `version` must be here.

export interface Interface {
  /** The highest that we bind. */
  readonly version: number;
  readonly requests: Readonly<Record<string, string>>;
  readonly events: Readonly<Record<string, string>>;
}

export const PROTOCOL = {
  wl_display: { version: 1, requests: { sync: 'n', getRegistry: 'n' }, events: {} },
  wl_registry: {
    version: 1,
    requests: { bind: 'usun' },
    events: { global: 'usu', globalRemove: 'u' },
  },
  wl_callback: { version: 1, requests: {}, events: { done: 'u' } },
  wl_compositor: { version: 4, requests: { createSurface: 'n', createRegion: 'n' }, events: {} },
  wl_surface: {
    version: 4,
    requests: {
      destroy: '',
      attach: '?oii',
      damage: 'iiii',
      frame: 'n',
      setOpaqueRegion: '?o',
      setInputRegion: '?o',
      commit: '',
      setBufferTransform: 'i',
      setBufferScale: 'i',
      damageBuffer: 'iiii',
    },
    events: { enter: 'o', leave: 'o' },
  },
  wl_subcompositor: { version: 1, requests: { destroy: '', getSubsurface: 'noo' }, events: {} },
  wl_subsurface: {
    version: 1,
    requests: {
      destroy: '',
      setPosition: 'ii',
      placeAbove: 'o',
      placeBelow: 'o',
      setSync: '',
      setDesync: '',
    },
    events: {},
  },
  wl_region: { version: 1, requests: { destroy: '', add: 'iiii' }, events: {} },
  wl_shm: { version: 1, requests: { createPool: 'nhi' }, events: { format: 'u' } },
  wl_shm_pool: { version: 1, requests: { createBuffer: 'niiiiu', destroy: '' }, events: {} },
  wl_buffer: { version: 1, requests: { destroy: '' }, events: { release: '' } },
  wl_output: {
    version: 4,
    requests: { release: '' },
    events: {
      geometry: 'iiiiissi',
      mode: 'uiii',
      done: '',
      scale: 'i',
      name: 's',
      description: 's',
    },
  },
  wl_seat: {
    version: 3,
    requests: { getPointer: 'n', getKeyboard: 'n', getTouch: 'n' },
    events: { capabilities: 'u', name: 's' },
  },
  wl_pointer: {
    version: 3,
    requests: { setCursor: 'u?oii', release: '' },
    events: { enter: 'uoff', leave: 'uo', motion: 'uff', button: 'uuuu', axis: 'uuf' },
  },
  wl_touch: {
    version: 3,
    requests: { release: '' },
    events: { down: 'uuoiff', up: 'uui', motion: 'uiff', frame: '', cancel: '' },
  },
  zxdg_output_manager_v1: { version: 2, requests: { destroy: '', getXdgOutput: 'no' }, events: {} },
  zxdg_output_v1: {
    version: 2,
    requests: { destroy: '' },
    events: { logicalPosition: 'ii', logicalSize: 'ii', done: '', name: 's', description: 's' },
  },
  zwlr_layer_shell_v1: { version: 1, requests: { getLayerSurface: 'no?ous' }, events: {} },
  zwlr_layer_surface_v1: {
    version: 1,
    requests: {
      setSize: 'uu',
      setAnchor: 'u',
      setExclusiveZone: 'i',
      setMargin: 'iiii',
      setKeyboardInteractivity: 'u',
      getPopup: 'o',
      ackConfigure: 'u',
      destroy: '',
    },
    events: { configure: 'uuu', closed: '' },
  },
  ext_idle_notifier_v1: {
    version: 2,
    requests: { destroy: '', getIdleNotification: 'nuo', getInputIdleNotification: 'nuo' },
    events: {},
  },
  ext_idle_notification_v1: {
    version: 2,
    requests: { destroy: '' },
    events: { idled: '', resumed: '' },
  },
  org_kde_kwin_idle: { version: 1, requests: { getIdleTimeout: 'nou' }, events: {} },
  org_kde_kwin_idle_timeout: {
    version: 1,
    requests: { release: '' },
    events: { idle: '', resumed: '' },
  },
  wp_viewporter: { version: 1, requests: { destroy: '', getViewport: 'no' }, events: {} },
  wp_viewport: {
    version: 1,
    requests: { destroy: '', setSource: 'ffff', setDestination: 'ii' },
    events: {},
  },
} as const satisfies Record<string, Interface>;

export type InterfaceName = keyof typeof PROTOCOL;
export type RequestOf<Name extends InterfaceName> = keyof (typeof PROTOCOL)[Name]['requests'] &
  string;

type EventsOf<Name extends InterfaceName> = (typeof PROTOCOL)[Name]['events'];
type ValueOf<Type> = Type extends 's' ? string : Type extends 'o' ? bigint : number;
type ValuesOf<Signature> = Signature extends `${infer First}${infer Rest}`
  ? [ValueOf<First>, ...ValuesOf<Rest>]
  : [];

/** An object arrives as its proxy's address, or as 0 if we have destroyed it. */
export type HandlersOf<Name extends InterfaceName> = {
  readonly [Event in keyof EventsOf<Name>]?: (...values: ValuesOf<EventsOf<Name>[Event]>) => void;
};
