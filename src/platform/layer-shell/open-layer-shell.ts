// The layer shell's part for each of the platform's jobs, on one connection.

import type { Platform, PlatformListener } from '../contracts/platform.ts';
import { LayerDisplay } from './display.ts';
import { loadPixman } from './image.ts';
import { LayerPointer } from './layer-pointer.ts';
import { LayerPresenter } from './layer-presenter.ts';
import { OutputSource } from './output-source.ts';

export function openLayerShell(
  env: NodeJS.ProcessEnv,
  listener: PlatformListener,
): Omit<Platform, 'presence'> {
  // Its absence is told before anything is opened.
  loadPixman();
  const display = new LayerDisplay(env, listener.changed);
  return {
    source: new OutputSource(display),
    presenter: new LayerPresenter(display, listener),
    pointer: new LayerPointer(display, env, listener.changed),
    events: display,
  };
}
