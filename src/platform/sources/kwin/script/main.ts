// Runs inside KWin, whose engine knows ES2016 and its library. It only reads, and never a title.

import type { Orders } from './report.ts';
import { tellOfPointer } from './tell-pointer.ts';
import { tellOfWindows } from './tell-windows.ts';

declare const XPENGUINS: Orders;

if (XPENGUINS.job === 'Pointer') tellOfPointer();
else tellOfWindows();
