import type { Store } from '../../components/component.ts';

interface GripArrays {
  readonly pointerX: Int32Array;
  readonly pointerY: Int32Array;
  /** The offset leads from the toon's middle to the pointer. */
  readonly offsetX: Int32Array;
  readonly offsetY: Int32Array;
  /** Where the pointer was at the last step. */
  readonly lastX: Int32Array;
  readonly lastY: Int32Array;
  /** 1 once the pointer has let go. The toon still moves there, and is thrown from there. */
  readonly isDropped: Uint8Array;
}

/** How the pointer holds each toon that it has picked up. */
export const Grip: Store<GripArrays> = (size) => ({
  pointerX: new Int32Array(size),
  pointerY: new Int32Array(size),
  offsetX: new Int32Array(size),
  offsetY: new Int32Array(size),
  lastX: new Int32Array(size),
  lastY: new Int32Array(size),
  isDropped: new Uint8Array(size),
});

/** In pixels a step at scale 1. */
export const FASTEST_THROW = 60;
