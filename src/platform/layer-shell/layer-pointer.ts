// Collects the presses, drags and releases on our surfaces, by mouse or by finger. Wayland tells
// where the mouse is only while it is over them.

import type { Point, Rect } from '../../common/geometry.ts';
import type { PointerInput } from '../../common/scene.ts';
import type { Pointer } from '../contracts/pointer.ts';
import type { Proxy } from '../wayland/proxy.ts';
import { loadCursor, type Cursor } from './cursor.ts';
import type { LayerDisplay } from './display.ts';

const NO_INPUT: readonly PointerInput[] = [];
const HAS_POINTER = 1;
const HAS_TOUCH = 4;
const FIRST_VERSION_WITH_RELEASE = 3;

/** A mouse or a finger, with the area of the surface that it is on, and its place in the layout. */
interface Contact {
  area: Rect | undefined;
  x: number;
  y: number;
}

export class LayerPointer implements Pointer {
  private readonly inputs: PointerInput[] = [];
  /** A second button or finger must not drop a held toon. `id` tells which is the first. */
  private press: { readonly contact: Contact; readonly id: number } | null = null;
  private mouse: Contact | null = null;
  private cursor: Cursor | null | undefined;

  constructor(
    private readonly display: LayerDisplay,
    private readonly env: NodeJS.ProcessEnv,
    private readonly onInput: () => void,
  ) {
    display.connection.follow('wl_seat', (seat) => this.useSeat(seat));
  }

  take(): readonly PointerInput[] {
    // Not as it leaves: in a drag, KWin passes the pointer from one of our surfaces to another.
    if (this.press && !this.press.contact.area) this.letGo(this.press.contact);
    return this.inputs.length > 0 ? this.inputs.splice(0) : NO_INPUT;
  }

  locate(): Point | null {
    return this.mouse?.area ? { x: this.mouse.x, y: this.mouse.y } : null;
  }

  private useSeat(seat: Proxy<'wl_seat'>): () => void {
    let dropMouse: (() => void) | undefined;
    let dropTouch: (() => void) | undefined;
    const capabilities = (has: number): void => {
      dropMouse = has & HAS_POINTER ? (dropMouse ?? this.useMouse(seat)) : void dropMouse?.();
      dropTouch = has & HAS_TOUCH ? (dropTouch ?? this.useTouch(seat)) : void dropTouch?.();
    };
    if (seat.version >= FIRST_VERSION_WITH_RELEASE) seat.on({ capabilities });
    return () => {
      capabilities(0);
      seat.forget();
    };
  }

  private useMouse(seat: Proxy<'wl_seat'>): () => void {
    const contact: Contact = { area: undefined, x: 0, y: 0 };
    const mouse: Proxy<'wl_pointer'> = seat.create('getPointer', 'wl_pointer').on({
      enter: (serial, surface, x, y) => {
        this.mouse = contact;
        contact.area = this.display.areas.get(surface);
        this.move(contact, x, y);
        if (this.cursor === undefined) this.cursor = loadCursor(this.display, this.env);
        if (this.cursor)
          mouse.send('setCursor', serial, this.cursor.surface, this.cursor.tipX, this.cursor.tipY);
      },
      leave: () => {
        contact.area = undefined;
        if (this.press?.contact === contact) this.onInput();
      },
      motion: (_time, x, y) => this.move(contact, x, y),
      button: (_serial, _time, button, isDown) => {
        if (isDown) this.push(contact, button);
        else if (button === this.press?.id) this.letGo(contact);
      },
    });
    return () => {
      this.letGo(contact);
      contact.area = undefined;
      mouse.end('release');
    };
  }

  private useTouch(seat: Proxy<'wl_seat'>): () => void {
    const contact: Contact = { area: undefined, x: 0, y: 0 };
    const touch = seat.create('getTouch', 'wl_touch').on({
      down: (_serial, _time, surface, finger, x, y) => {
        if (this.press !== null) return;
        contact.area = this.display.areas.get(surface);
        this.move(contact, x, y);
        this.push(contact, finger);
      },
      motion: (_time, finger, x, y) => finger === this.press?.id && this.move(contact, x, y),
      up: (_serial, _time, finger) => finger === this.press?.id && this.letGo(contact),
      cancel: () => this.letGo(contact),
    });
    return () => {
      this.letGo(contact);
      touch.end('release');
    };
  }

  private move(contact: Contact, x: number, y: number): void {
    const { area } = contact;
    if (area === undefined) return;
    contact.x = Math.floor(area.x + x * this.display.zoom);
    contact.y = Math.floor(area.y + y * this.display.zoom);
    if (this.press?.contact !== contact) return;
    if (this.inputs.at(-1)?.type === 'moved') this.inputs.pop();
    this.add('moved', contact);
  }

  private push(contact: Contact, id: number): void {
    if (this.press !== null || contact.area === undefined) return;
    this.press = { contact, id };
    this.add('pressed', contact);
  }

  private letGo(contact: Contact): void {
    if (this.press?.contact !== contact) return;
    this.press = null;
    this.add('released', contact);
  }

  private add(type: PointerInput['type'], { x, y }: Contact): void {
    this.inputs.push({ type, x, y });
    this.onInput();
  }
}
