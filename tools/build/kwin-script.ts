import { build } from 'esbuild';

/** The script that runs inside KWin. Qt 5's engine, in Plasma 5, knows no later syntax. */
export async function kwinScript(root: string): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['src/platform/sources/kwin/script/main.ts'],
    write: false,
    bundle: true,
    target: 'es2016',
    format: 'iife',
  });
  return outputFiles[0].text;
}
