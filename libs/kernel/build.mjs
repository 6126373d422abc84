import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const flags = ['--enable', 'simd', '--runtime', 'stub', '--noAssert', '--optimizeLevel', '3', '--use', 'abort='];

/** A call in a hot loop spills every vector register, and Node 20 inlines no WebAssembly by itself. */
const inlineSmallFunctions = {
  afterCompile(module) {
    binaryen.setAlwaysInlineMaxSize(300);
    module.runPasses(['inlining']);
  },
};

let binary;
const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', here, '--outFile', 'k.wasm', ...flags], {
  transforms: [inlineSmallFunctions],
  writeFile: (_name, contents) => void (binary = contents),
});
if (error) {
  console.error(stderr.toString());
  process.exit(1);
}

// As JSON the module loads the same way in jest and in a bundle, which then needs no file beside it.
mkdirSync(`${here}generated`, { recursive: true });
writeFileSync(`${here}generated/kernel.json`, JSON.stringify({ wasm: Buffer.from(binary).toString('base64') }));
