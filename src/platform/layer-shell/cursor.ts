// The arrow to show over a toon. Over a surface that sets none, a compositor may hide the pointer.

import * as koffi from 'koffi';
import type { Address } from '../os/load-library.ts';
import type { Proxy } from '../wayland/proxy.ts';
import type { LayerDisplay } from './display.ts';

export interface Cursor {
  readonly surface: Proxy<'wl_surface'>;
  readonly tipX: number;
  readonly tipY: number;
}

const USUAL_SIZE = 24;
const LARGEST_SIZE = 256;
const CURSOR = koffi.struct({ imageCount: 'unsigned int', images: 'void *' });

/** `null` without libwayland-cursor. The theme stays loaded, as it holds the buffer. */
export function loadCursor(
  { shm, shell, zoom }: LayerDisplay,
  env: NodeJS.ProcessEnv,
): Cursor | null {
  let library: koffi.LibraryHandle;
  try {
    library = koffi.load('libwayland-cursor.so.0');
  } catch {
    return null;
  }
  const loadTheme = library.func('void *wl_cursor_theme_load(const char *, int, void *)');
  const findCursor = library.func('void *wl_cursor_theme_get_cursor(void *, const char *)');
  const bufferOf = library.func('void *wl_cursor_image_get_buffer(void *)');

  const asked = Number.parseInt(env.XCURSOR_SIZE ?? '');
  const size = asked > 0 && asked <= LARGEST_SIZE ? asked : USUAL_SIZE;
  const theme: Address | null = loadTheme(
    env.XCURSOR_THEME ?? null,
    size * Math.ceil(zoom),
    shm.address,
  );
  const cursor: Address | null =
    theme && (findCursor(theme, 'default') ?? findCursor(theme, 'left_ptr'));
  if (!cursor) return null;
  const image: Address = koffi.decode(koffi.decode(cursor, CURSOR).images, 'void *');
  const [width, height, tipX, tipY]: number[] = koffi.decode(image, 'uint32_t', 4);
  // A buffer that its scale does not divide is an error, and a theme may lack the size.
  const scale =
    width % Math.ceil(zoom) === 0 && height % Math.ceil(zoom) === 0 ? Math.ceil(zoom) : 1;

  const surface = shell.compositor.create('createSurface', 'wl_surface');
  surface.send('setBufferScale', scale);
  surface.send('attach', { address: bufferOf(image) }, 0, 0);
  surface.send('damageBuffer', 0, 0, width, height);
  surface.send('commit');
  return { surface, tipX: tipX / scale, tipY: tipY / scale };
}
